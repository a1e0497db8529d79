using System.Text.Json.Nodes;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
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
    public static int[] EndCounts(this Graph graph)
    {
        var degrees = new int[graph.NodeCount];
        foreach (var node in graph.Ends)
        {
            degrees[node]++;
        }

        return degrees;
    }

    /// <summary>Names a graph by its edges, whatever their order.</summary>
    public static string Outcome(this IEnumerable<(int, int)> edges) =>
        string.Join(" ", edges.Select(TestGraphs.Unordered).Order());

    public static void AssertSimple(this Graph graph)
    {
        Assert.Equal((0, 0), (graph.SelfLoops, graph.ParallelEdges));
        Assert.Equal((0, 0), graph.CountLoopsAndRepeats());
    }

    public static (int Loops, int Repeats) CountLoopsAndRepeats(this Graph graph)
    {
        var links = graph.Edges().Where(edge => edge.From != edge.To).Select(TestGraphs.Unordered).ToList();
        return (graph.EdgeCount - links.Count, links.Count - links.Distinct().Count());
    }
}
