using Corewalk.Api.Http;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Microsoft.Net.Http.Headers;

namespace Corewalk.Api.Graphs;

internal sealed record ExportQuery : DownloadQuery
{
    /// <summary>The file format.</summary>
    public ExportFormat Format { get; init; }

    /// <summary>The id of an experiment on this graph, whose value for each node is added as attributes.</summary>
    public string? Job { get; init; }
}

internal static class ExportEndpoints
{
    public static void MapExport(this IEndpointRouteBuilder graphs) => graphs
        .MapGet("/{id}/export", ExportAsync)
        .WithSummary("Download a graph as a file")
        .WithMetadata(new Download())
        .Produces<Stream>(contentType: "application/octet-stream");

    private static async Task ExportAsync(
        string id, Query<ExportQuery> query, GraphReader graphs, GraphInspector inspector, HttpContext http)
    {
        var graph = await graphs.FindAsync(id);
        var request = query.Value;
        if (request.Job is not null && !GraphExporter.HoldsColumns(request.Format))
        {
            var able = Enum.GetValues<ExportFormat>().Where(GraphExporter.HoldsColumns).Select(Spell);
            throw new InputException(
                $"{Spell(request.Format)} cannot hold a job's values. With job, format must be one of " +
                $"{string.Join(", ", able)}.",
                "format");
        }

        if (request.Check)
        {
            await inspector.InspectAsync(graph, request.Job, Prepare, http.RequestAborted);
            http.Response.StatusCode = StatusCodes.Status204NoContent;
            return;
        }

        await SpooledResponse.SendAsync(http, (file, stop) => inspector.InspectAsync(
            graph, request.Job, (network, columns, run) => Write(Prepare(network, columns, run), file, run), stop));

        GraphExport Prepare(Network network, IReadOnlyList<NodeColumn> columns, RunContext run) =>
            GraphExporter.Prepare(request.Format, network.Graph, network.Labels, () => network.Shells(run), columns);

        GraphExport Write(GraphExport export, Stream file, RunContext run)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName($"{FileStem(graph.Name)}{export.Extension}");
            http.Response.Headers.ContentDisposition = disposition.ToString();
            http.Response.ContentType = export.ContentType;
            export.WriteWithReports(file, run);
            return export;
        }
    }

    private static string Spell(ExportFormat format) => JsonContract.Spell(format);

    private static string FileStem(string name)
    {
        var words = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '_' ? letter : ' '));
        var stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return stem.Length > 0 ? stem : "graph";
    }
}
