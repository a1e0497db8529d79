using Corewalk.Api.Http;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Structure.Listing;

namespace Corewalk.Api.Graphs;

internal enum SortOrder
{
    Asc,
    Desc,
}

internal sealed record NodeQuery : PageQuery
{
    /// <summary>
    /// What to sort by: node, degree, shell, onionLayer, inDegree, outDegree, strength, or a column's name.
    /// columns.NAME always means the column.
    /// </summary>
    public string Sort { get; init; } = "node";

    /// <summary>Rising or falling. Nodes without a value come last either way.</summary>
    public SortOrder Order { get; init; }

    /// <summary>Only the nodes whose label contains this text, in any case.</summary>
    public string? Search { get; init; }

    /// <summary>The id of an experiment on this graph, whose value for each node is added to the columns.</summary>
    public string? Job { get; init; }
}

/// <summary>Where cascades begin to take off on a graph.</summary>
/// <param name="EpidemicThreshold">The mean-field threshold of p, or null where nothing can spread.</param>
/// <param name="ProposedP">A p at which shells differ in power, or null where there is none.</param>
internal sealed record GraphThreshold(double? EpidemicThreshold, double? ProposedP);

/// <summary>The routes that look inside a graph.</summary>
internal static class GraphContentEndpoints
{
    public static void MapGraphContents(this IEndpointRouteBuilder graphs)
    {
        graphs.MapGet("/{id}/nodes", ListNodesAsync).WithSummary("List a graph's nodes with their shells and columns");
        graphs.MapGet("/{id}/threshold", GetThresholdAsync)
            .WithSummary("Get a graph's epidemic threshold, and a p to start with");
        graphs.MapPost("/{id}/picture", SampleAsync)
            .WithSummary("Get a sample of a graph that is small enough to draw")
            .WithMetadata(new BodyShape(new PictureRequest()));
        graphs.MapExport();
    }

    private static async Task<Page<ListedNode>> ListNodesAsync(
        string id, Query<NodeQuery> query, GraphReader graphs, GraphInspector inspector, CancellationToken aborted)
    {
        var graph = await graphs.FindAsync(id);
        var page = query.Value;
        var rowBytes = (double)Math.Min(page.Limit, graph.Nodes) * ListedNode.EstimatedBytes;
        return await inspector.InspectAsync(graph, page.Job, (network, columns, run) =>
        {
            var table = new NodeTable(network, columns, run);
            var matches = table.Search(page.Search);
            var nodes = table.Slice(matches, page.Sort, page.Order == SortOrder.Desc, page.Offset, page.Limit);
            return new Page<ListedNode>(Array.ConvertAll(nodes, table.Row), matches.Length);
        }, aborted, rowBytes);
    }

    private static async Task<GraphThreshold> GetThresholdAsync(
        string id, GraphReader graphs, GraphInspector inspector, CancellationToken aborted) =>
        await inspector.InspectAsync(await graphs.FindAsync(id), (network, run) =>
        {
            var threshold = EpidemicThreshold.MeanField(network.Graph, run);
            return new GraphThreshold(threshold, EpidemicThreshold.ProposedP(threshold));
        }, aborted);

    private static async Task<NetworkPicture> SampleAsync(
        string id, GraphReader graphs, GraphInspector inspector, HttpContext http)
    {
        var request = ParameterReader.ReadOptions<PictureRequest>(await JsonBody.ReadAsync(http.Request));
        var jobId = request.Job is null ? null : PlainText.Check(request.Job, "job");
        return await inspector.InspectAsync(
            await graphs.FindAsync(id),
            jobId,
            (network, columns, run) => request.Sample(network, [.. columns.Skip(network.Columns.Count)], run),
            http.RequestAborted);
    }
}
