using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Models;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Processes;

/// <summary>A batch must give, trial for trial, the components that a plain search finds with the same coins.</summary>
public class DensePercolationTests
{
    [Theory]
    [InlineData(0.3)]
    [InlineData(1.0)]
    public void Small_graphs_get_the_components_of_a_plain_search(double p) =>
        Small.ForAll(graph => Assert.True(DrawAndCompare(graph, p, trials: 3)));

    [Theory]
    [InlineData(3000, 0.02, 0.07, 64)]
    [InlineData(700, 0.9, 0.002, 4)]
    public void So_do_graphs_of_many_blocks_of_edges(int n, double density, double p, int trials) =>
        Assert.True(DrawAndCompare(new ErdosRenyi { N = n, P = density }.Draw(), p, trials));

    [Fact]
    public void Two_giant_components_are_given_up_or_drawn_rightly_whichever_comes_first()
    {
        List<bool> drawn = [];
        foreach (var size in new[] { 30, 80, 92, 96, 100, 104, 108, 112, 120, 150 })
        {
            drawn.Add(DrawAndCompare(TwoCliques(size, 200), p: 0.2, trials: 20));
            drawn.Add(DrawAndCompare(TwoCliques(200, size), p: 0.2, trials: 20));
        }

        Assert.Contains(true, drawn);
        Assert.Contains(false, drawn);
    }

    [Theory]
    [InlineData(300, 20)]
    [InlineData(200, 199)]
    public void Every_node_has_the_same_power_as_when_each_trial_is_drawn_alone(int first, int second)
    {
        var network = TwoCliques(first, second).AsNetwork();
        var cascades = new CascadesExperiment { P = 0.021, Trials = 131 };

        // With so many threads, a batch would be too small to be worth its sweep.
        var alone = cascades.Run(network, new Seed(1), OneThread with { Threads = 20 });
        var inBatches = cascades.Run(network, new Seed(1), TwoThreads);

        Assert.True(DensePercolation.Suits(first + second, network.Graph.EdgeCount, 0.021));
        Assert.Equal(alone.Tables().SelectMany(part => part.Rows), inBatches.Tables().SelectMany(part => part.Rows));
    }

    private static Graph TwoCliques(int first, int second) => Of(
        first + second,
        [.. Complete(first).Edges(), .. Complete(second).Edges().Select(edge => (first + edge.From, first + edge.To))]);

    private static bool DrawAndCompare(Graph graph, double p, int trials)
    {
        var (adjacency, coin) = (graph.Adjacency(OneThread), new EdgeCoin(p));
        RandomStream[] streams = [.. Enumerable.Range(0, trials).Select(trial => new Seed(trial).Stream())];
        var batch = new DensePercolation(adjacency, coin, CancellationToken.None);
        if (!batch.TryDraw(streams))
        {
            return false;
        }

        var sample = new Percolation(adjacency, coin, CancellationToken.None);
        for (var trial = 0; trial < trials; trial++)
        {
            sample.Load(batch, trial);
            var sizes = Enumerable.Range(0, graph.NodeCount).Select(node => sample.SizeOf(sample.RootOf(node)));
            Assert.Equal(ComponentSizes(adjacency, coin, streams[trial]), sizes);
        }

        return true;
    }

    private static int[] ComponentSizes(Adjacency graph, EdgeCoin coin, RandomStream random)
    {
        var (heads, position) = (new int[graph.EdgeCount + 1], 0);
        var kept = heads[..coin.NextHeads(heads, ref position, graph.EdgeCount, ref random)];
        var live = Of(graph.NodeCount, [.. kept.Select(edge => (graph.Ends[2 * edge], graph.Ends[(2 * edge) + 1]))]);
        var search = new BreadthFirstSearch(live.Adjacency(OneThread), CancellationToken.None);
        var sizes = new int[graph.NodeCount];
        for (var start = 0; start < sizes.Length; start++)
        {
            var component = search.From(start);
            foreach (var node in component)
            {
                sizes[node] = component.Length;
            }
        }

        return sizes;
    }
}
