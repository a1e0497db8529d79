using Corewalk.Domain.Degrees;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Degrees;

public class DegreesTests
{
    [Fact]
    public void The_histogram_and_its_bins_count_every_node() => Small.ForAll(graph =>
    {
        var degrees = Enumerable.Range(0, graph.NodeCount).Select(node => graph.Ends.Count(node)).ToList();
        var result = Measure(graph);

        Assert.Equal((degrees.Average(), degrees.Max()), (result.MeanDegree, result.MaxDegree));
        Assert.Equal(
            from k in degrees.Distinct().Order()
            select new DegreeCount(k, Count(k, k), Share(k, k), Share(k, int.MaxValue)),
            result.Histogram);
        Assert.Equal(Count(1, int.MaxValue), result.LogBins.Sum(bin => bin.Count));
        Assert.All(result.LogBins, bin => Assert.Equal(Share(bin.From, bin.To) / (bin.To - bin.From + 1), bin.Density));

        int Count(int from, int to) => degrees.Count(degree => from <= degree && degree <= to);
        double Share(int from, int to) => (double)Count(from, to) / graph.NodeCount;
    });

    [Fact]
    public void A_loop_adds_two_and_a_parallel_edge_one()
    {
        var result = Measure(new Graph(2, [0, 0, 0, 1, 1, 0], edgeCount: 3, selfLoops: 1, parallelEdges: 1));

        Assert.Equal([(2, 1), (4, 1)], result.Histogram.Select(row => (row.Degree, row.Count)));
        Assert.Contains(result.Notes, note => note.Contains("self-loop twice"));
    }

    [Fact]
    public void Hubs_of_equal_degree_share_a_row()
    {
        var twoStars = Of(5002, [.. Enumerable.Range(2, 5000).SelectMany(leaf => new[] { (0, leaf), (1, leaf) })]);

        Assert.Equal([(2, 5000), (5000, 2)], Measure(twoStars).Histogram.Select(row => (row.Degree, row.Count)));
    }

    [Fact]
    public void A_fit_takes_fifty_linked_nodes_and_two_degrees()
    {
        Assert.All([Of(100), Ring(100), Of(100, Path(49).Edges())], graph =>
        {
            var result = Measure(graph);
            Assert.Null(result.Fit);
            Assert.Contains(result.Notes, note => note.StartsWith("No power law was fitted", StringComparison.Ordinal));
        });

        Assert.Equal(50, Measure(Of(100, Path(50).Edges())).Fit!.TailSize);
    }

    [Fact]
    public void A_graph_without_a_model_has_no_theory_and_no_arrivals()
    {
        var result = Measure(Path(60));

        Assert.Equal((null, null), (result.Theory, result.ByArrival));
        Assert.Equal(["histogram", "log-bins", "fit"], result.Tables().Select(table => table.Name));
    }

    [SkippableTheory]
    [MemberData(nameof(SharedData.Networks), MemberType = typeof(SharedData))]
    public void Real_networks_match_the_fit_computed_with_SciPy(string file, string name)
    {
        var expected = SharedNetworks.Expected(name);
        var result = new DegreesExperiment().Run(SharedNetworks.Load(file), default, TwoThreads);

        Assert.Equal((int)expected["maxDegree"]!, result.MaxDegree);
        Assert.Equal((double)expected["fit"]!["xmin"]!, result.Fit!.Xmin, tolerance: 2);
        Assert.Equal((double)expected["fit"]!["exponent"]!, result.Fit.Exponent, tolerance: 0.02);
    }

    private static DegreesResult Measure(Graph graph) =>
        new DegreesExperiment().Run(graph.AsNetwork(), default, OneThread);
}
