using Corewalk.Domain.Centrality;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Centrality.Measuring;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Centrality;

/// <summary>The measures against their definitions, and against graphs whose values are known in closed form.</summary>
public class DefinitionTests
{
    [Fact]
    public void The_local_measures_follow_their_definitions()
    {
        RandomGraphs.Any.ForAll(AssertLocalMeasures, count: 100);
        AssertLocalMeasures(PlainGraph.HeavyTailed(nodes: 300, draws: 800));
    }

    [Fact]
    public void Mixed_degree_equals_literal_removal() => Small.ForAll(graph =>
    {
        var neighbours = graph.NeighbourSets();
        var left = Enumerable.Range(0, graph.NodeCount).ToHashSet();
        var levels = new double[graph.NodeCount];
        for (var level = 0.0; left.Count > 0;)
        {
            var weakest = left.MinBy(Mixed);
            levels[weakest] = level = Math.Max(level, Mixed(weakest));
            left.Remove(weakest);
        }

        AssertClose(levels, graph.Centrality(CentralityMeasure.MixedDegree));

        double Mixed(int node) => neighbours[node].Sum(other => left.Contains(other) ? 1 : 0.7);
    });

    [Theory]
    [InlineData(1, 2)]
    [InlineData(1, 3001)]
    [InlineData(40, 61)]
    public void The_eigenvector_converges_on_bipartite_graphs_that_mix_slowly(int rows, int columns)
    {
        var expected = Enumerable.Range(0, rows * columns)
            .Select(node => Wave(node / columns, rows) * Wave(node % columns, columns))
            .ToList();
        var peak = expected.Max();

        AssertClose(
            expected.Select(value => value / peak),
            PlainGraph.Grid(rows, columns).Centrality(CentralityMeasure.Eigenvector),
            floor: 1e-8);

        static double Wave(int place, int length) => Math.Sin(Math.PI * (place + 1) / (length + 1));
    }

    [Fact]
    public void The_eigenvector_of_a_very_long_path_converges_to_six_digits()
    {
        const int nodes = 10_000;
        var experiment = new CentralitiesExperiment { Measures = [CentralityMeasure.Eigenvector] };
        var found = experiment.Run(Path(nodes).AsNetwork(), default, OneThread).Measures[0];
        var wave = Enumerable.Range(1, nodes).Select(place => Math.Sin(Math.PI * place / (nodes + 1))).ToList();

        Assert.True(found.Exact);
        Assert.Equal(1, found.Sum / (wave.Sum() / wave.Max()), 1e-6);
    }

    [Fact]
    public void The_eigenvector_keeps_its_digits_far_from_its_peak()
    {
        // A tail of 60 nodes on a clique. Along it, λx(i) = x(i - 1) + x(i + 1), while x falls to 1e-57.
        var tail = Enumerable.Range(10, 60).Select(node => (node - 1, node));
        var x = Graph.FromEdges(70, [.. Complete(10).Edges(), .. tail]).Centrality(CentralityMeasure.Eigenvector);
        var eigenvalue = 8 + (x[9] / x[0]);

        Assert.InRange(x[^1], 1e-60, 1e-55);
        Assert.All(
            Enumerable.Range(10, 59), node => Assert.Equal(eigenvalue, (x[node - 1] + x[node + 1]) / x[node], 1e-7));
    }

    [Fact]
    public void Betweenness_counts_more_paths_than_a_double_holds_and_refuses_far_more()
    {
        // Each diamond doubles the paths. The joint between two halves lies on every path from one to the other.
        const int diamonds = 1100, half = 3 * diamonds / 2;
        var joint = Diamonds(diamonds).Centrality(CentralityMeasure.Betweenness)[half];

        Assert.Equal((half * half) + 1, joint, 1e-6);
        Assert.Throws<InputException>(() => Diamonds(2100).Centrality(CentralityMeasure.Betweenness));

        static Graph Diamonds(int count) => Graph.FromEdges(
            (3 * count) + 1,
            from start in Enumerable.Range(0, count).Select(diamond => 3 * diamond)
            from edge in new[] { (0, 1), (0, 2), (1, 3), (2, 3) }
            select (start + edge.Item1, start + edge.Item2));
    }

    [Theory]
    [InlineData(CentralityMeasure.Harmonic, false)]
    [InlineData(CentralityMeasure.Harmonic, true)]
    [InlineData(CentralityMeasure.Betweenness, false)]
    [InlineData(CentralityMeasure.Betweenness, true)]
    public void Estimates_from_sampled_sources_are_right_on_average(CentralityMeasure measure, bool directed)
    {
        const int samples = 400;
        var graph = Graph.FromEdges(20, PlainGraph.HeavyTailed(nodes: 20, draws: 60).Edges(), directed);
        var estimates = Enumerable.Range(0, samples).Select(seed => graph.Centrality(measure, 4, seed)).ToList();

        foreach (var (node, exact) in graph.Centrality(measure).Index())
        {
            var variance = estimates.Average(values => Math.Pow(values[node] - exact, 2));
            Assert.Equal(exact, estimates.Average(values => values[node]), 1e-12 + (4 * Math.Sqrt(variance / samples)));
        }
    }

    [Fact]
    public void Sampled_closeness_is_exact_where_all_distances_are_alike() =>
        AssertClose(Enumerable.Repeat(1.0, 12), Complete(12).Centrality(CentralityMeasure.Closeness, sources: 3));

    [Theory]
    [InlineData(false, 300)]
    [InlineData(true, null)]
    public void Every_value_is_the_same_at_any_thread_count(bool directed, int? sources)
    {
        var graph = Graph.FromEdges(2500, PlainGraph.HeavyTailed(nodes: 2500, draws: 130_000).Edges(), directed);
        var experiment = new CentralitiesExperiment { Sources = sources };

        Assert.Equal(graph.Centralities(experiment, OneThread), graph.Centralities(experiment, new() { Threads = 3 }));
    }

    private static void AssertLocalMeasures(Graph graph)
    {
        var distance = graph.Distances(alongArrows: false);
        var neighbours = graph.NeighbourSets();
        var (shell, layer) = graph.Prune();
        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[] degree = [.. nodes.Select(node => neighbours[node].Count())];
        int[] withinTwo = [.. nodes.Select(node => Within(node, 2).Count())];
        var found = graph.Centralities();

        Check("onion", node => layer[node]);
        Check("h-index", node =>
            neighbours[node].Select(u => degree[u]).OrderDescending().Where((k, i) => k > i).Count());
        Check("neighborhood-coreness", node => neighbours[node].Sum(u => neighbours[u].Sum(w => shell[w])));
        Check("local-rank", node => neighbours[node].Sum(u => neighbours[u].Sum(w => withinTwo[w])));
        Check("gravity", node => Within(node, 3).Sum(u => shell[node] * shell[u] / Math.Pow(distance[node][u], 2)));
        Check("local-gravity", node =>
            Within(node, 2).Sum(u => degree[node] * degree[u] / Math.Pow(distance[node][u], 2)));
        Check("collective-influence", node =>
            (degree[node] - 1) * Within(node, 2).Except(Within(node, 1)).Sum(u => degree[u] - 1));

        IEnumerable<int> Within(int node, int radius) => nodes.Where(u => u != node && distance[node][u] <= radius);

        void Check(string measure, Func<int, double> value) =>
            AssertClose(nodes.Select(value), found[measure], measure);
    }
}
