using System.Text.Json.Nodes;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

internal static class Drawing
{
    public static GraphModel Read(string model, string json) =>
        ParameterReader.Read(ModelCatalog.All.Single(kind => kind.Name == model), JsonNode.Parse(json)!.AsObject());

    public static GeneratedGraph Run(this GraphModel model, long seed = 1, Graph? source = null) =>
        model.Generate(new Seed(seed), TestGraphs.OneThread, source);

    public static Graph Draw(this GraphModel model, long seed = 1, Graph? source = null) =>
        model.Run(seed, source).Graph;

    /// <summary>A loop adds 2.</summary>
    public static int[] EndCounts(this Graph graph, EdgeDirection direction = EdgeDirection.All)
    {
        var degrees = new int[graph.NodeCount];
        foreach (var (from, to) in graph.Edges())
        {
            degrees[from] += direction == EdgeDirection.In ? 0 : 1;
            degrees[to] += direction == EdgeDirection.Out ? 0 : 1;
        }

        return degrees;
    }

    /// <summary>Names a graph by its edges, whatever their order.</summary>
    public static string Outcome(this IEnumerable<(int, int)> edges, bool directed = false) =>
        string.Join(" ", (directed ? edges : edges.Select(TestGraphs.Unordered)).Order());

    public static long Triangles(this Graph graph) => graph.Clustering().Triangles;

    public static double Transitivity(this Graph graph) => graph.Clustering().Transitivity!.Value;

    public static void AssertSimple(this Graph graph)
    {
        Assert.Equal((0, 0), (graph.SelfLoops, graph.ParallelEdges));
        Assert.Equal((0, 0), graph.CountLoopsAndRepeats());
    }

    public static (int Loops, int Repeats) CountLoopsAndRepeats(this Graph graph)
    {
        var links = graph.Edges().Where(edge => edge.From != edge.To).ToList();
        var distinct = links.DistinctBy(edge => graph.IsDirected ? edge : TestGraphs.Unordered(edge));
        return (graph.EdgeCount - links.Count, links.Count - distinct.Count());
    }

    private static ClusteringResult Clustering(this Graph graph) =>
        new ClusteringExperiment().Run(graph.AsNetwork(), default, TestGraphs.OneThread);
}
