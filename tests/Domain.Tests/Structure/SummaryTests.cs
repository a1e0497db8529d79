using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;
using MathNet.Numerics.Statistics;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

public class SummaryTests
{
    public static TheoryData<Experiment, bool> StructuralExperiments => new()
    {
        { new SummaryExperiment(), true },
        { new DegreesExperiment(), true },
        { new DegreesExperiment { Direction = EdgeDirection.In }, false },
        { new ClusteringExperiment(), true },
        { new ShellsExperiment(), true },
        { new ShellsExperiment { Layering = Layering.InShell }, true },
        { new LocalCorenessExperiment(), true },
    };

    [Fact]
    public void The_numbers_follow_their_definitions() => RandomGraphs.Any.ForAll(graph =>
    {
        var result = Summarize(graph);
        var distance = graph.Distances(alongArrows: false);
        var inLargest = distance.MaxBy(row => row.Count(double.IsFinite))!;
        var pairs = distance.Where((_, node) => double.IsFinite(inLargest[node]))
            .SelectMany(row => row.Where(steps => steps > 0 && double.IsFinite(steps)))
            .ToList();
        var edges = graph.Edges();
        var neighbours = graph.NeighbourSets();
        var correlation = Correlation.Pearson(
            neighbours.SelectMany(node => node.Select(_ => (double)node.Count())),
            neighbours.SelectMany(node => node.Select(other => (double)neighbours[other].Count())));
        double mutual = edges.Count(edge => edges.Contains((edge.To, edge.From)));

        Assert.Equal(inLargest.Count(double.IsFinite), result.LargestComponent);
        Assert.Equal(pairs.Count == 0 ? null : pairs.Average(), result.MeanDistance);
        Assert.Equal((pairs.DefaultIfEmpty().Max(), true), (result.Diameter, result.DistancesExact));
        Assert.Equal(correlation, result.Assortativity ?? double.NaN, 1e-9);
        Assert.Equal(graph.IsDirected && edges.Length > 0 ? mutual / edges.Length : null, result.Reciprocity);
    });

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(9)]
    public void Both_thresholds_of_a_regular_graph_are_one_over_its_degree_less_one(int nodes)
    {
        var result = Summarize(Complete(nodes));

        Assert.Equal(1.0 / (nodes - 2), result.Threshold.MeanField!.Value, 1e-12);
        Assert.Equal(1.0 / (nodes - 2), result.Threshold.NonBacktracking!.Value, 1e-12);
        Assert.Contains("assortativity is not defined", Assert.Single(result.Notes));
    }

    [Fact]
    public void A_forest_has_no_non_backtracking_threshold()
    {
        var star = Summarize(Of(5, (0, 1), (0, 2), (0, 3), (0, 4)));

        Assert.Equal((new EpidemicThresholds(8.0 / 12, null), -1), (star.Threshold, star.Assortativity));
        Assert.Contains("no cycle", Assert.Single(star.Notes));
        Assert.Equal(new EpidemicThresholds(null, null), Summarize(Of(1)).Threshold);
    }

    [Fact]
    public void A_directed_graph_gets_its_strong_components()
    {
        var result = Summarize(Graph.FromEdges(5, [(0, 1), (1, 0), (1, 2), (2, 0), (2, 3)], directed: true));

        Assert.Equal((2, 4), (result.Components, result.LargestComponent));
        Assert.Equal((3, 3, 0.4), (result.StrongComponents, result.LargestStrongComponent, result.Reciprocity));

        // Five arrows, and four paths that do not turn back: 012, 120, 123 and 201.
        Assert.Equal(new EpidemicThresholds(5.0 / 4, null), result.Threshold);
    }

    [Fact]
    public void Above_50000_nodes_the_distances_are_sampled_and_marked()
    {
        // In a hypercube every node has the same distances, so any sample gives the true mean.
        const int dimensions = 16, nodes = 1 << dimensions;
        var edges = from node in Enumerable.Range(0, nodes)
                    from bit in Enumerable.Range(0, dimensions)
                    where (node >> bit) % 2 == 0
                    select (node, node + (1 << bit));
        var result = Summarize(Graph.FromEdges(nodes, edges));

        Assert.Equal(dimensions / 2.0 * nodes / (nodes - 1), result.MeanDistance!.Value, 1e-12);
        Assert.Equal((dimensions, false), (result.Diameter, result.DistancesExact));
        Assert.Contains(result.Notes, note => note.Contains("estimated from 512 sampled nodes"));
    }

    [Theory]
    [MemberData(nameof(StructuralExperiments), DisableDiscoveryEnumeration = true)]
    public void Every_structural_experiment_says_what_it_sets_aside(Experiment experiment, bool ignoresDirections)
    {
        var graph = Graph.FromEdges(3, [(0, 1), (1, 2), (2, 0)], directed: true, weights: [1, 2, 3]);
        var notes = experiment.Run(graph.AsNetwork(), default, OneThread).Notes
            .Where(note => note.Contains("set aside"));

        Assert.Equal(ignoresDirections, notes.Any(note => note.StartsWith("Directions", StringComparison.Ordinal)));
        Assert.Contains(notes, note => note.Contains("weights are", StringComparison.OrdinalIgnoreCase));
    }

    private static SummaryResult Summarize(Graph graph) =>
        new SummaryExperiment().Run(graph.AsNetwork(), new Seed(1), TwoThreads);
}
