using System.Text;
using System.Text.Json;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;
using Microsoft.AspNetCore.Html;

namespace Corewalk.Api.Reports;

/// <summary>
/// A result as one HTML file that needs nothing else. Its words and tables can be read without scripts. Its script
/// draws the network, and puts the workbench's own charts and tables in place of the plain ones.
/// </summary>
internal static class ReportWriter
{
    // The drawing is laid out when the report is opened, so it must be small enough to settle in a second.
    private const int DrawnNodes = 1500;
    private const int DrawnEdges = 8000;

    private const string Unchecked =
        "Corewalk 1.0.0 stored this result, and did not check whether its numbers support a verdict on " +
        "pseudo-cores. Run it again to have that checked.";

    public static void Write(Stream output, Report report, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true);
        var html = new Markup(writer);
        var bundle = new ReportBundle();

        WriteHead(html, report, bundle);
        WriteFindings(html, report);
        html.Line($"""<div id="network"></div>""");
        html.Line($"""<div id="result" class="stack">""");
        PlainTables.Write(html, report.Result);
        html.Line($"</div>");
        WriteMethod(html, report);
        html.Line($"</main>");

        // The serializer escapes "<", so no label can end the element.
        writer.Write("""<script type="application/json" id="data">""");
        writer.Flush();
        JsonSerializer.Serialize(output, DataOf(report, run), JsonContract.Options);
        html.Line($"</script>\n<script>{bundle.Script}</script>\n</body>\n</html>");
    }

    private static void WriteHead(Markup html, Report report, ReportBundle bundle)
    {
        var title = report.Subject is null ? report.Title : $"{report.Title}: {report.Subject}";
        html.Line($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{new HtmlString(bundle.ContentSecurityPolicy)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="Corewalk {report.Version}">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{bundle.Styles}</style>
            </head>
            <body>
            <main class="report stack">
            <header>
            <p class="overline">Corewalk report</p>
            <h1>{title}</h1>
            """);
        if (report.Network is { Graph: var graph })
        {
            html.Line($"""<p class="lead">{Describe(graph)}</p>""");
        }

        html.Line($"</header>");
    }

    private static string Describe(Graph graph) =>
        $"The network is {(graph.IsDirected ? "directed" : "undirected")}{(graph.IsWeighted ? " and weighted" : "")}" +
        $", with {Words.Count(graph.NodeCount, "node")} and {Words.Count(graph.EdgeCount, "edge")}.";

    private static void WriteFindings(Markup html, Report report)
    {
        var findings = report.Sentences("findings");
        if (findings.Count > 0)
        {
            html.Line($"""<section class="findings"><h2>Findings</h2><ul>""");
            html.Each("li", findings);
            html.Line($"</ul></section>");
        }

        List<string> notes = [.. report.Sentences("notes").Except(findings)];
        if (report.PredatesRegimes)
        {
            notes.Insert(0, Unchecked);
        }

        if (notes.Count > 0)
        {
            html.Line($"""<div class="notes" role="note">""");
            html.Each("p", notes);
            html.Line($"</div>");
        }
    }

    private static void WriteMethod(Markup html, Report report)
    {
        var passages = Method.Of(report).ToList();
        html.Line($"""<section class="section method"><h2>Method</h2>""");
        html.Line($"<p>{string.Join(' ', passages.Select(passage => passage.Text))}</p>");
        html.Line($"<p>{Method.Settings(report)}</p></section>");

        var papers = passages.SelectMany(passage => passage.Papers).Distinct().Order(StringComparer.Ordinal);
        html.Line($"""<section class="section papers"><h2>Papers to cite</h2><ul>""");
        html.Each("li", [.. papers, $"Corewalk, version {report.Version} (software)."]);
        html.Line($"</ul></section>");
    }

    /// <summary>What src/Web/report/main.js reads.</summary>
    private static object DataOf(Report report, RunContext run) => new
    {
        Job = new { report.Kind, report.Parameters, report.Result, GraphName = report.NetworkName },
        Models = ModelCatalog.All.Select(model => new { model.Name, model.Title }),
        Picture = report.Network is null ? null : Sample(report, report.Network, run),
    };

    private static NetworkPicture Sample(Report report, Network network, RunContext run)
    {
        var layering = Report.Child(report.Parameters, "layering") is { ValueKind: JsonValueKind.String } named
            ? named.Deserialize<Layering>(JsonContract.Options)
            : Layering.Shell;
        var options = new PictureOptions
        {
            Layering = layering,
            MaxNodes = DrawnNodes,
            MaxEdges = DrawnEdges,
            Include = [.. BestSeedsOf(report).Take(DrawnNodes / 2)],
        };
        return PictureSampler.Network(network, options, run);
    }

    private static IEnumerable<string> BestSeedsOf(Report report) =>
        report.Kind == "best-seeds" ? report.Items("seeds").Select(seed => seed.GetProperty("node").GetString()!) : [];
}
