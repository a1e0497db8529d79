using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Peeling;

public class PeelerTests
{
    [Fact]
    public void Shells_and_layers_equal_literal_pruning() => Small.ForAll(AssertEqualsPruning);

    [Fact]
    public void A_graph_with_hubs_and_large_rounds_equals_literal_pruning() =>
        AssertEqualsPruning(PlainGraph.HeavyTailed(nodes: 6000, draws: 30_000));

    [Theory]
    [InlineData(256)]
    [InlineData(257)]
    [InlineData(258)]
    [InlineData(513)]
    public void A_clique_is_one_layer_where_its_degree_passes_a_byte(int nodes)
    {
        var (shell, layer) = Complete(nodes).AsNetwork().Decompose(OneThread);

        Assert.All(shell.Zip(layer), node => Assert.Equal((nodes - 1, 1), node));
    }

    [Fact]
    public void Onion_layers_are_numbered_from_one_and_refine_the_shells() => Small.ForAll(graph =>
    {
        var (shell, layer) = graph.AsNetwork().Decompose(OneThread);
        var layers = Enumerable.Range(0, graph.NodeCount)
            .GroupBy(node => layer[node])
            .OrderBy(nodes => nodes.Key)
            .ToList();
        var shellOfLayer = layers.Select(nodes => Assert.Single(nodes.Select(node => shell[node]).Distinct())).ToList();

        Assert.Equal(Enumerable.Range(1, layers.Count), layers.Select(nodes => nodes.Key));
        Assert.Equal(shellOfLayer.Order(), shellOfLayer);
    });

    [Theory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.Onion)]
    public void Layers_list_each_node_once_under_its_shell(Layering layering) => Small.ForAll(graph =>
    {
        var layers = graph.AsNetwork().Layers(layering, OneThread);
        var groups = Enumerable.Range(0, graph.NodeCount)
            .GroupBy(node => layers.ShellOf[node])
            .OrderBy(nodes => nodes.Key);

        Assert.Equal(groups.Select(nodes => nodes.Key), layers.Shells);
        Assert.All(groups, nodes => Assert.Equal(nodes, layers.Members(layers.RankOfShell(nodes.Key)).ToArray()));
        Assert.Equal(graph.NeighbourSets().Count < graph.NodeCount ? 1 : 0, layers.PeripheryRank);
    });

    [Fact]
    public void Loops_and_parallel_edges_do_not_raise_a_shell()
    {
        var graph = new Graph(3, [0, 0, 0, 1, 1, 0, 2, 2], edgeCount: 4, selfLoops: 2, parallelEdges: 1);

        Assert.Equal([1, 1, 0], graph.AsNetwork().Decompose(OneThread).Shell);
    }

    [Fact]
    public void A_cancel_stops_it_inside_a_round()
    {
        var singleRound = Ring(300_000).Adjacency(OneThread);
        using var cancel = new CancellationTokenSource();
        var furthest = 0.0;
        var run = new RunContext
        {
            Cancellation = cancel.Token,
            OnProgress = (fraction, _) =>
            {
                furthest = fraction;
                if (fraction > 0)
                {
                    cancel.Cancel();
                }
            },
        };

        Assert.Throws<OperationCanceledException>(() => Peeler.Peel(singleRound, run));
        Assert.InRange(furthest, double.Epsilon, 0.5);
    }

    private static void AssertEqualsPruning(Graph graph)
    {
        var expected = graph.Prune();
        var actual = graph.AsNetwork().Decompose(OneThread);

        Assert.Equal(expected.Shell, actual.Shell);
        Assert.Equal(expected.Layer, actual.OnionLayer);
    }
}
