using Corewalk.Domain.Graphs;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Graphs;

public class GraphTests
{
    private static readonly Gen<(int From, int To, int Weight)[]> Records =
        Gen.Select(Gen.Int[0, 5], Gen.Int[0, 5], Gen.Int[0, 3]).Array[0, 30];

    [Fact]
    public void The_constructor_counts_loops_and_repeats_whatever_it_is_told()
    {
        var graph = new Graph(3, [0, 1, 1, 2, 2, 0, 1, 0, 2, 2], edgeCount: 5, selfLoops: 0, parallelEdges: 3);

        Assert.Equal((5, 1, 1), (graph.EdgeCount, graph.SelfLoops, graph.ParallelEdges));
        Assert.Equal(1, new ClusteringExperiment().On(graph).Triangles);
    }

    [Fact]
    public void Edges_and_weights_that_no_graph_has_are_refused()
    {
        Assert.Contains("Edge 1 ends at 3", Refusal(() => new Graph(3, [0, 1, 2, 3], edgeCount: 2)));
        Assert.Contains("Edge 0 ends at -1", Refusal(() => Graph.FromEdges(3, [(-1, 1)])));
        Assert.Contains("0 nodes", Refusal(() => Graph.FromEdges(0, [(0, 0)])));
        Assert.Contains("1 edges but 2 weights", Refusal(() => Graph.FromEdges(2, [(0, 1)], weights: [1, 2])));
        Assert.All(new[] { -1, double.NaN, double.PositiveInfinity }, weight =>
            Assert.Contains("finite", Refusal(() => Graph.FromEdges(2, [(0, 1)], weights: [weight]))));

        static string Refusal(Func<Graph> build) => Assert.Throws<ArgumentException>(build).Message;
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Repeats_add_up_but_an_undirected_edge_listed_alike_both_ways_counts_once(bool directed) =>
        Records.ForAll(records =>
        {
            var graph = Build(records, directed);

            var expected = records.Where(record => record.From != record.To)
                .GroupBy(record => directed ? (record.From, record.To) : TestGraphs.Unordered((record.From, record.To)))
                .Select(repeats => (
                    Edge: (repeats.First().From, repeats.First().To),
                    Weight: repeats.GroupBy(each => each.From, (_, oneWay) => oneWay.Sum(each => each.Weight))
                        .Distinct()
                        .Sum()));
            Assert.Equal(expected, graph.Edges().Select((edge, index) => (edge, (int)graph.Weights[index])));
        });

    [Fact]
    public void Each_view_lists_its_neighbours_with_their_weights() => Records.ForAll(records =>
    {
        var graph = Build(records, directed: true);
        var arrows = graph.Edges().Select((edge, index) => (edge.From, edge.To, Weight: graph.Weights[index])).ToList();

        foreach (var direction in Enum.GetValues<EdgeDirection>())
        {
            var view = graph.View(direction, TestGraphs.OneThread);
            for (var node = 0; node < graph.NodeCount; node++)
            {
                var expected = arrows
                    .Where(arrow => (arrow.From == node && direction != EdgeDirection.In)
                        || (arrow.To == node && direction != EdgeDirection.Out))
                    .GroupBy(arrow => arrow.From + arrow.To - node)
                    .Select(both => (both.Key, both.Sum(arrow => arrow.Weight)));
                Assert.Equal(expected, graph.Neighbours(node, direction).ToArray().Zip(view.WeightsOf(node).ToArray()));
            }
        }
    });

    [Fact]
    public void The_checksum_follows_directions_and_weights()
    {
        Graph[] graphs =
        [
            Graph.FromEdges(2, [(0, 1)]),
            Graph.FromEdges(2, [(0, 1)], directed: true),
            Graph.FromEdges(2, [(0, 1)], weights: [1]),
            Graph.FromEdges(2, [(0, 1)], weights: [2]),
            Graph.FromEdges(2, [(0, 1)], directed: true, weights: [2]),
        ];

        Assert.Distinct(graphs.Select(graph => graph.Checksum()));
        Assert.Equal(TestGraphs.Path(2).Checksum(), graphs[0].Checksum());
    }

    [Fact]
    public void The_mean_field_threshold_of_mutual_arrows_is_that_of_their_edges() => TestGraphs.Small.ForAll(graph =>
    {
        var degrees = graph.Neighbours().Select(neighbours => neighbours.Count()).ToList();
        var paths = degrees.Sum(degree => degree * (degree - 1));
        var arrows = graph.Edges().SelectMany(edge => new[] { edge, (edge.To, edge.From) });

        double? expected = paths == 0 ? null : (double)degrees.Sum() / paths;
        Assert.Equal(expected, EpidemicThreshold.MeanField(graph, TestGraphs.OneThread));
        Assert.Equal(expected, EpidemicThreshold.MeanField(Graph.FromEdges(40, arrows, true), TestGraphs.OneThread));
    });

    private static Graph Build((int From, int To, int Weight)[] records, bool directed) => Graph.FromEdges(
        6, records.Select(each => (each.From, each.To)), directed, records.Select(each => (double)each.Weight));
}
