using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Ensembles.NullModel;
using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Models;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Ensembles.EnsembleRequests;

namespace Corewalk.Domain.Tests.Ensembles;

public class NullModelTests
{
    private const string Differs = "The network differs from its degree-preserving null model";

    [Fact]
    public void A_ring_lattice_has_more_triangles_than_its_degrees_explain()
    {
        var ring = new WattsStrogatz { N = 300, K = 6, P = 0 }.Draw();

        var result = Rewirings(20, "edges", "transitivity").Run(ring);

        var measures = result.Points[0].Measures;
        Assert.Equal(new MeasureMean(900, 0, 20) { Observed = 900 }, measures["edges"]);
        Assert.Equal(0.6, measures["transitivity"].Observed!.Value, 1e-12);
        Assert.Equal($"{Differs} (20 rewirings) in transitivity.", result.Findings[0]);
        Assert.Matches(@"^Its transitivity is 0\.6, against a mean of 0\.01\d+ .*: higher than", result.Findings[1]);
        Assert.Equal("The network and all its rewirings have the same number of edges.", result.Findings[2]);
        Assert.Equal(result.Findings[0], result.Notes[0]);
    }

    [Fact]
    public void Z_counts_standard_deviations_of_the_replicates()
    {
        var result = Summary(observed: -17, [1, 1, 3, 5, 5]);

        Assert.Equal(-10, result.Points[0].Measures["maxShell"].Z!.Value, 1e-12);
        Assert.Equal(
            "Its highest shell is -17, against a mean of 3 in the rewirings (z = -10): lower than the degrees " +
            "alone explain.",
            result.Findings[1]);
        var table = result.Tables().First();
        Assert.Equal(["value", "maxShell", "maxShellStdError", "maxShellObserved", "maxShellZ"], table.Columns);
        Assert.Equal(-17.0, table.Rows.Single()[3]);
    }

    // With 5 replicates of mean 3 and deviation 2, t = 4.604 at the 1% level puts the limit at 3 + 10.087.
    [Theory]
    [InlineData(13.0, "The network shows no clear difference")]
    [InlineData(13.2, Differs)]
    [InlineData(-7.2, Differs)]
    public void Few_replicates_need_a_larger_z(double observed, string verdict) =>
        Assert.StartsWith(verdict, Summary(observed, [1, 1, 3, 5, 5]).Findings[0]);

    [Fact]
    public void A_value_that_the_replicates_reach_is_no_difference_whatever_its_z()
    {
        var result = Summary(observed: 6, [6, 6, 6, .. Enumerable.Repeat(5.0, 97)]);

        Assert.InRange(result.Points[0].Measures["maxShell"].Z!.Value, 5, 6);
        Assert.StartsWith("The network shows no clear difference", result.Findings[0]);
    }

    [Theory]
    [InlineData(4, "With only 4 rewirings, nothing can be said")]
    [InlineData(19, "The network may differ")]
    [InlineData(20, Differs)]
    public void Replicates_that_do_not_vary_give_no_z(int replicates, string verdict)
    {
        var result = Summary(observed: 4, [.. Enumerable.Repeat(3.0, replicates)]);

        Assert.Null(result.Points[0].Measures["maxShell"].Z);
        Assert.StartsWith(verdict, result.Findings[0]);
    }

    [Fact]
    public void Rounding_error_is_neither_spread_nor_a_difference()
    {
        var comparison = new NullComparison("exponent", 0.3, [0.3, 0.1 + 0.2, 0.3, 0.3, 0.3]);

        Assert.Equal((null, NullVerdict.Same), (comparison.Z, comparison.Verdict));
    }

    [Fact]
    public void A_graph_that_is_itself_random_seldom_differs()
    {
        var ensemble = Rewirings(10, "transitivity");

        var differing = Enumerable.Range(0, 300).Count(seed =>
        {
            var source = new ErdosRenyi { N = 60, Edges = 300 }.Draw(seed);
            var result = ensemble.Run(new Seed(seed), TestGraphs.OneThread, source);
            return result.Findings[0].StartsWith(Differs, StringComparison.Ordinal);
        });

        // At 1% of 300, more than 12 happen less than once in 10,000.
        Assert.InRange(differing, 0, 12);
    }

    [Fact]
    public void Loops_and_repeats_are_no_difference_from_the_null()
    {
        var multigraph = new PreferentialAttachment { N = 100, M = 5 }.Draw();

        var result = Rewirings(20, "edges", "maxDegree").Run(multigraph);

        Assert.StartsWith("The network shows no clear difference", result.Findings[0]);
        Assert.Single(result.Notes, note => note.Contains("were dropped first"));
    }

    [Fact]
    public void Pseudo_cores_are_not_tested_where_cascades_die_out()
    {
        var result = Rewirings(20, "pseudoCores").Run(new BarabasiAlbert { N = 60, M = 3, MMin = 1 }.Draw());

        Assert.StartsWith("None of these measures can tell", result.Findings[0]);
        Assert.StartsWith("The number of pseudo-cores is not tested", result.Findings[1]);
    }

    [Fact]
    public void Too_few_swaps_do_not_pass_for_no_difference()
    {
        var result = Read("""
            {"model": "rewired", "parameters": {"graphId": "g"}, "replicates": 5, "measures": ["transitivity"],
             "vary": {"parameter": "swapsPerEdge", "values": [0, 10]}}
            """).Run(new WattsStrogatz { N = 300, K = 6, P = 0 }.Draw());

        Assert.Matches("^At swapsPerEdge = 0, the network shows no .* can hide a difference", result.Findings[0]);
        Assert.StartsWith("At swapsPerEdge = 10, the network differs", result.Findings[1]);
    }

    [Fact]
    public void Says_when_a_measure_sets_directions_aside() => Assert.Contains(
        "Directions are set aside for transitivity.",
        Rewirings(2, "edges", "transitivity").Run(Graph.FromEdges(3, [(0, 1), (1, 2)], directed: true)).Notes);

    private static Ensemble Rewirings(int replicates, params string[] measures) => Read($$"""
        {"model": "rewired", "parameters": {"graphId": "g"}, "replicates": {{replicates}},
         "measures": {{Json(measures)}}}
        """);

    private static EnsembleResult Summary(double observed, double[] values)
    {
        var batch = ReplicateBatch.Of([.. values.Select(value => new double?[] { value })]);
        return Rewirings(values.Length, "maxShell")
            .SummarizeBatches([batch with { Observed = new MeasuredGraph([observed], CascadeOutcome.NotRun, []) }]);
    }
}
