using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Models;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Graphs;

public class AdjacencyBuilderTests
{
    [Fact]
    public void Lists_neighbours_in_edge_order() => TestGraphs.Small.ForAll(AssertMatchesPlainLists);

    [Theory]
    [InlineData("barabasi-albert", """{"n": 70000, "m": 9}""")]
    [InlineData("erdos-renyi", """{"n": 1000, "p": 0.9}""")]
    [InlineData("erdos-renyi", """{"n": 300000, "p": 1e-7}""")]
    [InlineData("preferential-attachment", """{"n": 30000, "m": 5, "delta": -4.5}""")]
    public void Lists_them_in_edge_order_across_chunks_and_buckets(string model, string json) =>
        AssertMatchesPlainLists(Drawing.Read(model, json).Draw());

    [Theory]
    [InlineData("barabasi-albert", """{"n": 70000, "m": 9}""")]
    [InlineData("price", """{"n": 100000, "m": 6}""")]
    public void Several_passes_give_the_lists_of_one(string model, string json)
    {
        var graph = Drawing.Read(model, json).Draw();
        EdgeDirection[] directions = graph.IsDirected ? [EdgeDirection.In, EdgeDirection.Out] : [EdgeDirection.All];
        foreach (var direction in directions)
        {
            var whole = AdjacencyBuilder.Build(graph, direction, passes: 1, TestGraphs.OneThread);
            var inParts = AdjacencyBuilder.Build(graph, direction, passes: 4, TestGraphs.TwoThreads);

            Assert.True(whole.Offsets.SequenceEqual(inParts.Offsets) && whole.Targets.SequenceEqual(inParts.Targets));
        }
    }

    [Fact]
    public void Keeps_only_the_first_of_parallel_edges_wherever_they_stand() =>
        Gen.Select(Gen.Int[0, 5], Gen.Int[0, 5]).Array[0, 20].ForAll(edges =>
        {
            var graph = TestGraphs.Of(6, edges);
            var (loops, repeats) = graph.CountLoopsAndRepeats();

            AssertMatchesPlainLists(new Graph(6, graph.EndsBuffer, edges.Length, loops, repeats));
            Assert.Equal(edges, graph.Edges());
        });

    [Fact]
    public void Can_be_canceled()
    {
        var graph = new ErdosRenyi { N = 100, P = 0.5 }.Draw();
        var canceled = new RunContext { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => AdjacencyBuilder.Build(graph, EdgeDirection.All, canceled));
    }

    private static void AssertMatchesPlainLists(Graph graph)
    {
        var edges = graph.Edges().Where(edge => edge.From != edge.To).DistinctBy(TestGraphs.Unordered).ToArray();
        var lists = Enumerable.Range(0, graph.NodeCount).Select(_ => new List<int>()).ToArray();
        foreach (var (from, to) in edges)
        {
            lists[from].Add(to);
            lists[to].Add(from);
        }

        foreach (var run in new[] { TestGraphs.OneThread, TestGraphs.TwoThreads })
        {
            var adjacency = AdjacencyBuilder.Build(graph, EdgeDirection.All, run);

            Assert.True(edges.SequenceEqual(new Graph(graph.NodeCount, adjacency.Ends, adjacency.EdgeCount).Edges()));
            Assert.DoesNotContain(
                Enumerable.Range(0, graph.NodeCount),
                node => !adjacency.Neighbours(node).SequenceEqual([.. lists[node]]));
        }
    }
}
