using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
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
        var (small, large) = (points[0].Measures["maxDegree"], points[1].Measures["maxDegree"]);
        var (low, high) = (small.Mean!.Value + delta, large.Mean!.Value + delta);
        var slope = Math.Log(high / low) / Math.Log(50);
        var stdError = double.Hypot(small.StdError!.Value / low, large.StdError!.Value / high) / Math.Log(50);

        Assert.InRange(stdError, 0, 0.01);
        Assert.Equal(1 / (2 + (delta / m)), slope, 4 * stdError);
    }

    [Fact]
    public void Finds_the_giant_component_of_a_random_graph()
    {
        var point = Assert.Single(Read("""
            {"model": "erdos-renyi", "parameters": {"n": 5000, "p": 0.0004}, "replicates": 50,
             "measures": ["largestComponent"]}
            """).Run().Points);

        // At mean degree 2 its share s solves s = 1 - exp(-2s).
        var giant = point.Measures["largestComponent"];
        Assert.Null(point.Value);
        Assert.Equal(0.796812 * 5000, giant.Mean!.Value, 4 * giant.StdError!.Value);
    }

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
        Assert.Equal(
            new MeasureMean(source.NeighbourSets().Max(around => around.Count()), 0, 4),
            measures["maxDegree"]);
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

        Assert.Equal(Json(ensemble.Run()), Json(ensemble.Summarize(rows)));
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
            """[{"value":"ring","measures":{"exponent":{"mean":3,"stdError":2,"count":2}}},""" +
            """{"value":"path","measures":{"exponent":{"mean":7,"stdError":null,"count":1}}}]""",
            Json(result.Points));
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
