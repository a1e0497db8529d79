using System.Text.Json;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Structure;
using static Corewalk.Domain.Tests.Ensembles.EnsembleRequests;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Ensembles;

public class EnsembleTests
{
    [Theory]
    [InlineData(2, -1)]
    [InlineData(1, 0)]
    [InlineData(2, 2)]
    public void Recovers_the_growth_of_the_largest_degree(int m, double delta)
    {
        var points = Read($$"""
            {"model": "preferential-attachment", "parameters": {"m": {{m}}, "delta": {{delta}}},
             "vary": {"parameter": "n", "values": [1000, 50000]}, "replicates": 200, "measures": ["maxDegree"]}
            """).Run().Points;

        // It is degree + delta that grows as a power of n.
        var (low, high) = (points[0].Measures["maxDegree"].Mean + delta, points[1].Measures["maxDegree"].Mean + delta);
        var slope = Math.Log((high / low)!.Value) / Math.Log(50);

        // The largest degree varies by under 40% of its mean, so the slope's error is at most 0.4 × √(2/200) / ln 50.
        Assert.Equal(1 / (2 + (delta / m)), slope, 4 * 0.01);
    }

    [Fact]
    public void Finds_the_giant_component_of_a_random_graph()
    {
        var point = Assert.Single(Read("""
            {"model": "erdos-renyi", "parameters": {"n": 5000, "p": 0.0004}, "replicates": 50,
             "measures": ["largestComponent"]}
            """).Run().Points);

        // At mean degree 2 its share s solves s = 1 - exp(-2s), and its size has variance n s(1 - s) / (2s - 1)².
        const double share = 0.796812;
        var deviation = Math.Sqrt(5000 * share * (1 - share)) / ((2 * share) - 1);
        var giant = point.Measures["largestComponent"];
        Assert.Null(point.Value);
        Assert.Equal(share * 5000, giant.Mean!.Value, 4 * deviation / Math.Sqrt(50));
    }

    [Fact]
    public void Two_standard_errors_cover_the_true_mean_as_often_as_theory_says()
    {
        var ensemble = Read("""
            {"model": "erdos-renyi", "parameters": {"n": 41, "p": 0.5}, "replicates": 3, "measures": ["edges"]}
            """);

        var covered = Enumerable.Range(0, 3000)
            .Select(seed => ensemble.Run(new Seed(seed), OneThread).Points[0].Measures["edges"])
            .Count(edges => Math.Abs(edges.Mean!.Value - 410) <= 2 * edges.StdError);

        // Student's t with 2 degrees of freedom lies within 2 with this probability.
        Frequencies.AssertBinomial(covered, 3000, 2 / Math.Sqrt(6));
    }

    [Fact]
    public void A_seed_always_gives_the_same_means()
    {
        var measures = Read("""
            {"model": "chung-lu", "parameters": {"n": 500, "alpha": 1.5, "b": 3}, "replicates": 4}
            """).Run(new Seed(7), TwoThreads).Points[0].Measures;

        Assert.Equal(
            [1931.25, 125.75, 2.722765623, 7.25, 494, 0.080567594, 0],
            measures.Values.Select(measure => Math.Round(measure.Mean!.Value, 9)));
        Assert.Equal(72.65715725, measures["edges"].StdError!.Value, 1e-8);
    }

    [Fact]
    public void A_few_shortcuts_make_a_small_world()
    {
        var points = Read("""
            {"model": "watts-strogatz", "parameters": {"n": 1001, "k": 10}, "replicates": 5,
             "vary": {"parameter": "p", "values": [0, 0.02]}, "measures": ["meanDistance", "transitivity"]}
            """).Run().Points;

        // In the ring, ten nodes lie at each distance from 1 to 100.
        Assert.Equal(50.5, points[0].Measures["meanDistance"].Mean!.Value, 1e-9);
        Assert.InRange(points[1].Measures["meanDistance"].Mean!.Value, 3, 10);
        Assert.Equal(2 / 3.0 * Math.Pow(0.98, 3), points[1].Measures["transitivity"].Mean!.Value, 0.01);
    }

    [Theory]
    [InlineData(""" "cascades": {"p": 1} """, 6)]
    [InlineData(""" "cascades": {"p": 0, "seeds": 2} """, 2)]
    [InlineData(""" "cascades": {"relativeP": 0} """, 1)]
    [InlineData(""" "process": "sir", "recovery": 0.5, "cascades": {"p": 1} """, 6)]
    public void Takes_the_further_measures_of_a_star(string spreading, int corePower)
    {
        var result = Read($$"""
            {"model": "configuration", "parameters": {"degrees": [5, 1, 1, 1, 1, 1]}, {{spreading}},
             "measures": ["corePower", "meanDistance", "assortativity"]}
            """).Run();

        Assert.Equal(
            [corePower, 1.666667, -1],
            result.Points[0].Measures.Values.Select(mean => Math.Round(mean.Mean!.Value, 6)));
    }

    [Fact]
    public void Every_model_has_a_place() => Assert.All(ModelCatalog.All, kind =>
    {
        var parameters = JsonSerializer.SerializeToNode(kind.Example, kind.Type, JsonContract.Options)!.AsObject();
        if (kind.Example.NeedsGraph())
        {
            parameters["graphId"] = "g";
        }

        var ensemble = new Ensemble { Model = kind.Name, Parameters = parameters, Measures = ["edges"] };

        Assert.True(ensemble.Run(Ring(1000)).Points[0].Measures["edges"].Mean >= 1000);
    });

    [Fact]
    public void Takes_every_measure_of_an_edgeless_and_a_complete_graph()
    {
        var result = Read("""
            {"model": "erdos-renyi", "parameters": {"n": 6, "p": 0.5},
             "vary": {"parameter": "p", "values": [0, 1]}, "replicates": 2}
            """).Run();

        Assert.Equal(
            ["edges", "maxDegree", "exponent", "maxShell", "largestComponent", "transitivity", "pseudoCores"],
            result.Measures);
        Assert.Equal([0, 0, null, 0, 1, null, 0], result.Measures.Select(name => result.Points[0].Measures[name].Mean));
        Assert.Equal([15, 5, null, 5, 6, 1, 0], result.Measures.Select(name => result.Points[1].Measures[name].Mean));
        Assert.Contains("p is varied, so its value in parameters was not used.", result.Notes);
        Assert.Contains(
            result.Notes,
            note => note.StartsWith("transitivity is not defined on 2 of the 4", StringComparison.Ordinal));
    }

    [Fact]
    public void Counts_pseudo_cores_with_the_cascades_asked_for()
    {
        // At p = 1 every cascade covers this connected graph, so all of the shells 1..4 spread as well as the core.
        var result = Read("""
            {"model": "barabasi-albert", "parameters": {"n": 200, "m": 4, "mMin": 1}, "replicates": 3,
             "measures": ["pseudoCores"], "cascades": {"p": 1, "trials": 2}}
            """).Run();

        Assert.Equal(new MeasureMean(3, 0, 3), result.Points[0].Measures["pseudoCores"]);
    }

    [Fact]
    public void Rewires_the_source_graph()
    {
        var source = PlainGraph.HeavyTailed(nodes: 300, draws: 900);
        var ensemble = Read("""
            {"model": "rewired", "parameters": {"graphId": "g1"}, "replicates": 4,
             "measures": ["maxDegree", "transitivity"]}
            """);
        var measures = ensemble.Run(source).Points[0].Measures;

        Assert.Equal("g1", ensemble.SourceGraphId());
        Assert.Equal(source.Size, ensemble.LargestSize(source.Size));
        var maxDegree = source.NeighbourSets().Max(around => around.Count());
        Assert.Equal(new MeasureMean(maxDegree, 0, 4) { Observed = maxDegree }, measures["maxDegree"]);
        Assert.True(measures["transitivity"].StdError > 0);
    }

    [Fact]
    public void Any_split_on_any_threads_gives_the_same_result()
    {
        var ensemble = Read("""
            {"model": "chung-lu", "parameters": {"n": 400, "b": 2},
             "vary": {"parameter": "alpha", "values": [1.5, 1.5, 3]},
             "replicates": 4, "cascades": {"trials": 20}}
            """);
        double?[][] rows =
        [
            .. ensemble.RunReplicates(0, 1, new Seed(1), TwoThreads),
            .. ensemble.RunReplicates(1, 6, new Seed(1), OneThread),
            .. ensemble.RunReplicates(7, 5, new Seed(1), TwoThreads),
        ];

        Assert.Equal(Json(ensemble.Run().Points), Json(ensemble.Summarize(rows).Points));
        Assert.Equal(12, rows.DistinctBy(Json).Count());
        Assert.NotEqual(rows[0], ensemble.RunReplicates(0, 1, new Seed(2), OneThread)[0]);
    }

    [Fact]
    public void Summarises_the_replicates_on_which_a_measure_exists()
    {
        var result = Read("""
            {"model": "barabasi-albert", "parameters": {"n": 9, "m": 2},
             "vary": {"parameter": "initial", "values": ["ring", "path"]},
             "replicates": 3, "measures": ["exponent"]}
            """).Summarize([[1], [null], [5], [null], [null], [7]]);
        var tables = result.Tables().ToDictionary(table => table.Name);

        Assert.Equal(
            """{"value":"ring","measures":{"exponent":{"mean":3,"stdError":2,"count":2,"observed":null,"z":null}}}""",
            Json(result.Points[0]));
        Assert.Equal(new MeasureMean(7, null, 1), result.Points[1].Measures["exponent"]);
        Assert.Equal(["value", "exponent", "exponentStdError"], tables["points"].Columns);
        Assert.Equal([["ring", 3.0, 2.0], ["path", 7.0, null]], tables["points"].Rows);
        Assert.Equal(["path", 3, 7.0], tables["replicates"].Rows.Last());
    }

    [Fact]
    public void Sizes_come_from_the_largest_value_and_memory_from_the_graphs_held_at_once()
    {
        var ensemble = Read("""
            {"model": "barabasi-albert", "parameters": {"m": 1},
             "vary": {"parameter": "n", "values": [10, 1000000, 20]}}
            """);

        Assert.Equal(new GraphSize(1_000_000, 999_999), ensemble.LargestSize(default));
        Assert.Equal(
            4,
            ensemble.EstimateBytes(default, threads: 4) / ensemble.EstimateBytes(default, threads: 1),
            0.01);
    }
}
