using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Connectivity;

public class ConnectivityTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_component_is_the_nodes_that_reach_each_other(bool strong) => RandomGraphs.Any.ForAll(graph =>
    {
        var distance = graph.Distances(alongArrows: strong);
        var nodes = Enumerable.Range(0, graph.NodeCount);
        var expected = nodes.Select(node =>
            nodes.Where(other => double.IsFinite(distance[node][other] + distance[other][node])).ToArray()).ToList();
        var components = strong ? Components.Strong(graph, OneThread) : Components.Weak(graph, OneThread);

        Assert.Equal(expected, components.ComponentOf.Select(components.NodesOf));
        Assert.Equal(expected.DistinctBy(members => members[0]).Count(), components.Count);
        Assert.Equal(expected.MaxBy(members => members.Length), components.NodesOf(components.Largest));
    });

    [Fact]
    public void A_very_long_cycle_is_one_strong_component() => Assert.Equal(
        200_000,
        Components.Strong(Graph.FromEdges(200_000, Ring(200_000).Edges(), directed: true), OneThread).LargestSize);

    [Fact]
    public void Searches_of_either_width_give_the_distances()
    {
        RandomGraphs.Any.ForAll(AssertDistances);
        AssertDistances(Graph.FromEdges(600, PlainGraph.HeavyTailed(nodes: 600, draws: 1500).Edges(), directed: true));
    }

    [Fact]
    public void Every_node_is_as_likely_to_be_sampled()
    {
        const int samples = 5000;
        var counts = Enumerable.Range(0, samples)
            .SelectMany(seed => Sources.Sample(nodes: 10, count: 3, new Seed(seed)))
            .CountBy(node => node)
            .ToList();

        Assert.Equal(10, counts.Count);
        Assert.All(counts, count => Assert.Equal(0.3 * samples, count.Value, 4 * Math.Sqrt(0.21 * samples)));
    }

    private static void AssertDistances(Graph graph)
    {
        var distance = graph.Distances(alongArrows: true);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        var (forward, backward) = (graph.Outgoing(OneThread), graph.Incoming(OneThread));
        var narrow = DistanceSums.From<Sources64>(nodes, forward, backward, TwoThreads);
        var wide = DistanceSums.From<Sources512>(nodes, forward, backward, OneThread);

        Assert.Equal(distance.SelectMany(row => row).Where(double.IsFinite).Max(), wide.Longest);
        Assert.Equal(wide.Longest, narrow.Longest);
        foreach (var node in nodes)
        {
            var arrivals = distance.Select(row => row[node]).Where(steps => steps is > 0 and < 1e9).ToList();
            Assert.Equal(((long)arrivals.Count, (long)arrivals.Sum()), (wide.Reaching(node), wide.Distances(node)));
            Assert.Equal(arrivals.Sum(steps => 1 / steps), wide.Reciprocals(node), 1e-11);
            Assert.Equal(
                (wide.Reaching(node), wide.Distances(node), wide.Reciprocals(node)),
                (narrow.Reaching(node), narrow.Distances(node), narrow.Reciprocals(node)));
        }
    }
}
