using Corewalk.Domain.Graphs;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

public class LocalCorenessTests
{
    [Fact]
    public void Each_order_is_the_h_index_of_the_last_and_they_fall_to_the_shells()
    {
        Small.ForAll(AssertFollowsDefinition);
        AssertFollowsDefinition(PlainGraph.HeavyTailed(nodes: 3000, draws: 9000));
    }

    [Fact]
    public void A_path_becomes_exact_from_its_ends_inward()
    {
        var result = Measure(Path(8), orders: null);

        Assert.Equal(
            [new(0, 0.25, 0.75), new(1, 0.5, 0.5), new(2, 0.75, 0.25), new CorenessOrder(3, 1, 0)],
            result.Orders);
        Assert.Equal(3, result.ExactAt);
        Assert.Empty(result.Notes);
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(2, null)]
    [InlineData(5, 3)]
    public void Stops_at_the_order_asked_for(int orders, int? exactAt)
    {
        var result = Measure(Path(8), orders);

        Assert.Equal(Enumerable.Range(0, orders + 1), result.Orders.Select(row => row.Order));
        Assert.Equal(exactAt, result.ExactAt);
        Assert.Equal(exactAt is null, result.Notes.Count == 1);
    }

    [Fact]
    public void Only_nodes_whose_neighbours_changed_are_visited_again()
    {
        const int nodes = 2000;
        var coreness = new LocalCoreness(Path(nodes).Adjacency(OneThread));
        for (var order = 1; order < nodes / 2; order++)
        {
            coreness.Advance(OneThread);
        }

        // All nodes in the first order, and then the next one inward from each end.
        Assert.All(coreness.Values, value => Assert.Equal(1, value));
        Assert.Equal(nodes + (2 * ((nodes / 2) - 2)), coreness.Visits);
    }

    private static LocalCorenessResult Measure(Graph graph, int? orders) =>
        new LocalCorenessExperiment { Orders = orders }.Run(graph.AsNetwork(), default, TwoThreads);

    private static void AssertFollowsDefinition(Graph graph)
    {
        var neighbours = graph.NeighbourSets();
        var shells = graph.Prune().Shell;
        var nodes = Enumerable.Range(0, graph.NodeCount);
        var values = nodes.Select(node => neighbours[node].Count()).ToArray();

        var rows = Measure(graph, orders: null).Orders;
        foreach (var row in rows)
        {
            Assert.Equal(values, LocalCoreness.AtOrder(graph.Adjacency(TwoThreads), row.Order, TwoThreads));
            Assert.Equal(nodes.Average(node => values[node] == shells[node] ? 1 : 0), row.ExactShare);
            Assert.Equal(nodes.Average(node => Math.Abs(values[node] - shells[node])), row.MeanAbsoluteError);
            Assert.Equal(row == rows[^1], values.SequenceEqual(shells));
            values = [.. nodes.Select(node => HIndex(neighbours[node].Select(other => values[other])))];
        }
    }

    private static int HIndex(IEnumerable<int> values) =>
        values.OrderDescending().Where((value, i) => value > i).Count();
}
