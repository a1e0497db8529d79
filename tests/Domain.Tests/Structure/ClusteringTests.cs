using Corewalk.Domain.Graphs;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

public class ClusteringTests
{
    [Fact]
    public void Matches_a_check_of_every_pair_of_neighbours()
    {
        Small.ForAll(AssertMatchesPairs);
        AssertMatchesPairs(PlainGraph.HeavyTailed(nodes: 3000, draws: 6000));
    }

    [Fact]
    public void Loops_and_parallel_edges_make_no_triangles()
    {
        var graph = new Graph(4, [0, 1, 1, 2, 2, 0, 0, 1, 2, 2, 2, 3], edgeCount: 6, selfLoops: 1, parallelEdges: 1);
        var result = Measure(graph);

        Assert.Equal((1, 3.0 / 5), (result.Triangles, result.Transitivity));
        Assert.Equal([new(1, 1, 0), new(2, 2, 1), new DegreeClustering(3, 1, 1.0 / 3)], result.ByDegree);
    }

    [Fact]
    public void Transitivity_is_null_where_no_edges_meet()
    {
        var result = Measure(Of(3, (0, 1)));

        Assert.Equal((0, null, 0), (result.Triangles, result.Transitivity, result.AverageClustering));
        Assert.Contains("not defined", Assert.Single(result.Notes));
    }

    private static ClusteringResult Measure(Graph graph) =>
        new ClusteringExperiment().Run(graph.AsNetwork(), default, TwoThreads);

    private static void AssertMatchesPairs(Graph graph)
    {
        var edges = graph.Edges().Select(Unordered).ToHashSet();
        var pairsAtNodes = graph.NeighbourSets()
            .Select(around => (from a in around from b in around where a < b select edges.Contains((a, b))).ToList())
            .Where(pairs => pairs.Count > 0)
            .Select(pairs => (All: pairs.Count, Linked: pairs.Count(isLinked => isLinked)))
            .ToList();
        var linked = pairsAtNodes.Sum(pairs => pairs.Linked);

        var result = Measure(graph);
        Assert.Equal(linked / 3, result.Triangles);
        Assert.Equal(
            pairsAtNodes.Count == 0 ? null : (double)linked / pairsAtNodes.Sum(pairs => pairs.All),
            result.Transitivity);
        Assert.Equal(
            pairsAtNodes.Sum(pairs => (double)pairs.Linked / pairs.All) / graph.NodeCount,
            result.AverageClustering,
            1e-12);
    }
}
