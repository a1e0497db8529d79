using Corewalk.Domain.Centrality;
using Corewalk.Domain.Centrality.Measures;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Centrality.CentralityMeasure;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Centrality;

public class CentralitiesTests
{
    [Fact]
    public void The_catalog_has_every_measure() =>
        Assert.Equal(Enum.GetValues<CentralityMeasure>(), MeasureCatalog.All.Keys);

    [Fact]
    public void A_measure_is_summed_up_with_its_ten_highest_nodes()
    {
        // On a path, node v lies between v nodes and the other 12 - v.
        var result = Run(Path(13), new() { Measures = [CentralityMeasure.Betweenness] });

        var row = Assert.Single(result.Measures);
        Assert.Equal(("betweenness", 286, 36, true), (row.Measure, row.Sum, row.Max, row.Exact));
        Assert.Equal(
            new[] { 6, 5, 7, 4, 8, 3, 9, 2, 10, 1 }.Select(node => new TopNode($"{node}", node * (12 - node))),
            row.Top);
        Assert.Empty(result.Notes);
    }

    [Fact]
    public void A_small_graph_gets_every_measure_that_applies()
    {
        var rich = Run(Graph.FromEdges(3, [(0, 1), (1, 2)], directed: true, weights: [1, 2]), new());

        Assert.Equal(15, Run(Ring(5), new()).Measures.Count);
        Assert.Equal(20, rich.Measures.Count);
        Assert.Collection(
            rich.Notes,
            note => Assert.Matches("^Directions are set aside for degree, strength, shell, .* and eigenvector.$", note),
            note => Assert.Matches("^Weights are set aside for degree, .* eigenvector, closeness, harmonic and", note));
    }

    [Fact]
    public void Slow_measures_are_left_out_by_name_and_the_bound_request_gives_the_same_result()
    {
        var network = Ring(60_000).AsNetwork();
        var bound = new CentralitiesExperiment().BoundTo(network, OneThread);
        var result = new CentralitiesExperiment().Run(network, default, TwoThreads);

        Assert.Equal(
            "Left out as slow on this graph: closeness, harmonic and betweenness. To get them, name them in " +
            "measures, or give sources (such as 200) to estimate closeness, harmonic and betweenness from a sample.",
            Assert.Single(result.Notes));
        Assert.Equal(result.Notes, bound.Run(network, default, TwoThreads).Notes);
        Assert.Equal(12, ((CentralitiesExperiment)bound).Measures!.Count);
    }

    [Theory]
    [InlineData(CentralityMeasure.Closeness, 3, false, "estimates from 3 sampled nodes")]
    [InlineData(CentralityMeasure.Betweenness, 3, false, "estimates from 3 sampled nodes")]
    [InlineData(CentralityMeasure.Harmonic, 8, true, "sources covers all 8 nodes")]
    [InlineData(Pagerank, 3, true, "sources has no effect")]
    public void Estimates_are_marked(CentralityMeasure measure, int sources, bool exact, string note)
    {
        var result = Run(Ring(8), new() { Measures = [measure], Sources = sources });

        Assert.Equal(exact, result.Measures[0].Exact);
        Assert.Contains(note, Assert.Single(result.Notes));
    }

    [Fact]
    public void An_eigenvector_that_has_not_converged_says_so()
    {
        var input = new MeasureInput(Path(500).AsNetwork(), sources: null, default);
        var values = new Domain.Centrality.Measures.Eigenvector(maxSteps: 20).Compute(input, OneThread);

        Assert.False(values.Exact);
        Assert.Contains("has not converged within 20 steps", values.Note);
    }

    [Theory]
    [InlineData(new[] { InDegree }, "in-degree needs a directed graph")]
    [InlineData(new[] { CentralityMeasure.Strength }, "strength needs a weighted graph")]
    [InlineData(new[] { Onion, Onion }, "names onion more than once")]
    [InlineData(new CentralityMeasure[0], "measures is empty")]
    public void A_list_that_cannot_be_computed_is_refused(CentralityMeasure[] measures, string reason)
    {
        var error = Assert.Throws<InputException>(() => Run(Ring(4), new() { Measures = measures }));

        Assert.Contains(reason, error.Message);
        Assert.Equal("measures", error.Field);
    }

    [SkippableTheory]
    [InlineData("jazz")]
    [InlineData("netscience-giant")]
    [InlineData("email-urv")]
    [InlineData("power-grid")]
    public void Real_networks_give_their_known_sums_and_maxima(string name)
    {
        var result = new CentralitiesExperiment().Run(SharedNetworks.Load($"{name}.txt.gz"), default, TwoThreads);

        foreach (var known in SharedNetworks.Expected($"rankings-{name}")["measures"]!.AsArray())
        {
            var row = result.Measures.Single(row => row.Measure == (string)known!["measure"]!);
            double[] ratios = [row.Sum / (double)known!["sum"]!, row.Max / (double)known["max"]!];
            Measuring.AssertClose([1, 1], ratios, row.Measure, floor: 1e-6);
        }
    }

    private static CentralitiesResult Run(Graph graph, CentralitiesExperiment experiment) =>
        experiment.Run(graph.AsNetwork(), default, TwoThreads);
}
