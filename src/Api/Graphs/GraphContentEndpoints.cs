using Corewalk.Api.Http;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Structure;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace Corewalk.Api.Graphs;

internal enum SortOrder
{
    Asc,
    Desc,
}

internal sealed record NodeQuery : PageQuery
{
    /// <summary>The column to sort by.</summary>
    public NodeSort Sort { get; init; }

    /// <summary>Rising or falling.</summary>
    public SortOrder Order { get; init; }
}

internal sealed record ExportQuery
{
    /// <summary>The file format.</summary>
    public ExportFormat Format { get; init; }
}

/// <summary>The routes that look inside a graph.</summary>
internal static class GraphContentEndpoints
{
    public static void MapGraphContents(this IEndpointRouteBuilder graphs)
    {
        graphs.MapGet("/{id}/nodes", ListNodesAsync).WithSummary("List a graph's nodes with their degrees and shells");
        graphs.MapPost("/{id}/picture", SampleAsync)
            .WithSummary("Get a sample of a graph that is small enough to draw")
            .WithMetadata(new BodyShape(new PictureRequest()));
        graphs.MapGet("/{id}/export", ExportAsync)
            .WithSummary("Download a graph as a file")
            .WithMetadata(new Download())
            .Produces<Stream>(contentType: "application/octet-stream");
    }

    private static async Task<Page<NodeRow>> ListNodesAsync(
        string id, Query<NodeQuery> query, GraphReader graphs, GraphInspector inspector, CancellationToken aborted)
    {
        var graph = await graphs.FindAsync(id);
        var page = query.Value;
        var descending = page.Order == SortOrder.Desc;
        var rows = await inspector.InspectAsync(
            graph,
            (network, run) => NodeListing.Page(network, page.Sort, descending, page.Offset, page.Limit, run),
            aborted);
        return new Page<NodeRow>(rows, graph.Nodes);
    }

    private static async Task<NetworkPicture> SampleAsync(
        string id, GraphReader graphs, GraphInspector inspector, HttpContext http)
    {
        var request = ParameterReader.ReadOptions<PictureRequest>(await JsonBody.ReadAsync(http.Request));
        return await inspector.InspectAsync(await graphs.FindAsync(id), request.Sample, http.RequestAborted);
    }

    private static async Task ExportAsync(
        string id, Query<ExportQuery> query, GraphReader graphs, GraphInspector inspector, HttpContext http)
    {
        var graph = await graphs.FindAsync(id);
        var format = query.Value.Format;

        // The writers are synchronous, which is safe on the inspector's own thread.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        await inspector.InspectAsync(graph, (network, run) =>
        {
            var export = GraphExporter.Prepare(format, network.Graph, network.Labels, () => network.Shells(run));
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName($"{FileStem(graph.Name)}{export.Extension}");
            http.Response.Headers.ContentDisposition = disposition.ToString();
            http.Response.ContentType = export.ContentType;
            export.WriteTo(http.Response.Body, run.Cancellation);
            return export;
        }, http.RequestAborted);
    }

    private static string FileStem(string name)
    {
        var words = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '_' ? letter : ' '));
        var stem = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return stem.Length > 0 ? stem : "graph";
    }
}
