using System.Text.Json;
using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Wording;

namespace Corewalk.Api.Reports;

/// <summary>How a result was reached, in sentences that follow from its kind and its settings.</summary>
internal static class Method
{
    private static readonly Passage PowerLaw = new(
        "The tail of the degree distribution was fitted with a discrete power law by maximum likelihood, and tested " +
        "against exponential and log-normal tails.",
        Papers.Clauset);

    private static readonly Passage Leakage = new(
        "A shell's leakage, by Corewalk's own formula, is the number of shells that its edges climb, per node.");

    private static readonly Passage Walks = new(
        "Walks started from the periphery nodes that are two or more steps from the target and have a path to it. " +
        "Those that did not arrive count among all walks.",
        Papers.Gupta);

    private static readonly Dictionary<string, Passage[]> Kinds = new()
    {
        ["pseudo-cores"] = [Walks, Leakage, PowerLaw],
        ["degrees"] = [PowerLaw],
        ["shells"] = [Leakage],
        ["walks"] = [Walks],
        ["import"] = [new("The network was read from a file. Self-loops were dropped and repeated edges merged.")],
        ["summary"] =
        [
            new(
                "Distances are those within the largest component. The mean-field epidemic threshold follows from " +
                "the degrees, and the other from the leading eigenvalue of the non-backtracking matrix.",
                Papers.Karrer,
                Papers.NewmanMixing),
        ],
        ["clustering"] =
        [
            new(
                "Triangles were counted exactly. The mean local clustering counts nodes of degree below 2 as 0.",
                Papers.Watts),
        ],
        ["local-coreness"] =
        [
            new(
                "Order 0 is a node's degree, and each further order the h-index of its neighbours' values at the " +
                "order before.",
                Papers.LuHIndex),
        ],
        ["rankings"] =
        [
            new(
                "Each measure was scored against every node's mean outbreak size, by Kendall's tau and by the " +
                "imprecision of its top nodes.",
                Papers.Kitsak,
                Papers.LuVital),
        ],
    };

    private static readonly Dictionary<string, Passage> Layerings = new()
    {
        ["shell"] = new("Nodes were grouped by k-shell, and the core is the highest shell.", Papers.Seidman),
        ["onion"] = new("Nodes were grouped by onion layer, and the core is the last layer.", Papers.HebertDufresne),
        ["in-shell"] = new("Nodes were peeled into shells by in-degree; the core is the highest.", Papers.Batagelj),
        ["out-shell"] = new("Nodes were peeled into shells by out-degree; the core is the highest.", Papers.Batagelj),
        ["strength"] = new("Nodes were peeled into shells by strength; the core is the highest.", Papers.Eidsaa),
    };

    public static IEnumerable<Passage> Of(Report report)
    {
        if (report.Model is { } model)
        {
            yield return Drawing(report, model);
        }

        if (Layerings.TryGetValue(report.Text("layering") ?? "", out var layering))
        {
            yield return layering;
        }

        foreach (var passage in SpreadingMethod.Of(report).Concat(Kinds.GetValueOrDefault(report.Kind, [])))
        {
            yield return passage;
        }

        if (MeasuresOf(report) is { Count: > 0 } measures)
        {
            var names = report.Model is null ? measures : measures.ConvertAll(GraphMeasures.NounOf);
            yield return new Passage(
                $"The {(names.Count == 1 ? "measure was" : "measures were")} {Words.List(names)}.",
                [.. measures.SelectMany(measure => Papers.OfMeasure.GetValueOrDefault(measure, []))]);
        }
    }

    /// <summary>The parameters, the seed and the version, which are all that it takes to repeat the work.</summary>
    public static string Settings(Report report)
    {
        var settings = SettingsIn(report.Parameters, prefix: "").ToList();
        var parameters = settings.Count == 0 ? "" : $"The parameters were: {string.Join("; ", settings)}. ";
        var seed = Report.Child(report.Parameters, "seed") is { ValueKind: JsonValueKind.Number } drawn
            ? $"The random seed was {drawn.GetRawText()}, and the same seed gives the same numbers. "
            : "";
        return $"{parameters}{seed}This report was written by Corewalk {report.Version}.";
    }

    /// <summary>Those that are set. A graph's id means nothing off its server, and the title names the graph.</summary>
    private static IEnumerable<string> SettingsIn(JsonElement fields, string prefix) => fields.EnumerateObject()
        .Where(field => field.Value.ValueKind != JsonValueKind.Null)
        .Where(field => field.Name is not ("graphId" or "seed" or "name"))
        .SelectMany(field => field.Name is "parameters" or "cascades" or "vary"
            ? SettingsIn(field.Value, $"{prefix}{field.Name}.")
            : [$"{prefix}{field.Name} = {PlainTables.Line(field.Value)}"]);

    private static Passage Drawing(Report report, string model)
    {
        var source = model switch
        {
            "rewired" => "the null model that swaps the ends of edges and keeps every node's degree",
            "subgraph" => "another network, as an induced subgraph",
            _ => $"the {Report.TitleOf(model)} model",
        };
        var each = report.Text("parameter") is { } varied ? $"At each value of {varied}, each" : "Each";
        var text = report.Number("replicates") is { } replicates
            ? $"{each} measure was averaged over {Words.Count((long)replicates, "graph")} drawn from {source}. " +
                "A ± is one standard error of that mean."
            : $"The network was drawn from {source}.";
        return new Passage(text, Papers.OfModel.GetValueOrDefault(model, []));
    }

    /// <summary>An ensemble lists its measures by name, centralities as rows, and rankings under each point.</summary>
    private static List<string> MeasuresOf(Report report)
    {
        var ranked = Report.Child(report.Items("points").FirstOrDefault(), "measures");
        var rows = ranked.ValueKind == JsonValueKind.Array ? ranked.EnumerateArray() : report.Items("measures");
        return [.. rows.Select(row => (row.ValueKind == JsonValueKind.String ? row : row.GetProperty("measure"))
            .GetString()!)];
    }
}
