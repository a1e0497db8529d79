using System.Text.Json;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Rankings;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Centrality.CentralityMeasure;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Rankings;

public class RankingsTests
{
    // At p = 1 node v of this chain reaches 6 - v nodes, itself included.
    private static readonly Graph Chain = Graph.FromEdges(6, Path(6).Edges(), directed: true);

    [Fact]
    public void Certain_spreading_gives_scores_that_can_be_counted_by_hand()
    {
        var result = Run(Chain, new() { Ps = [1], Measures = [OutDegree, Pagerank, InDegree, Shell], TopShare = 0.3 });

        // Out-degree orders only the last node's five pairs, and its top two are any of the other five.
        var point = Assert.Single(result.Points);
        Assert.Equal((2, 1, 3.5), (result.TopNodes, point.SplitHalf, point.MeanPower));
        AssertScore(point.Measures[0], tauA: 1.0 / 3, tauB: Math.Sqrt(1.0 / 3), imprecision: 3.0 / 11, overlap: 0.4);
        AssertScore(point.Measures[1], tauA: 1, tauB: 1, imprecision: 0, overlap: 1);
        AssertScore(point.Measures[2], tauA: -1.0 / 3, tauB: -Math.Sqrt(1.0 / 3), imprecision: 5.0 / 11, overlap: 0.2);
        Assert.Equal((0, null, 0), (point.Measures[3].TauA, point.Measures[3].TauB, point.Measures[3].Monotonicity));
        Assert.EndsWith(
            "pagerank predicts spreading power best of the 4 measures (tau-b 1.000), ahead of out-degree (0.577). " +
            "The k-shell tells no nodes apart, since there is only one.",
            Assert.Single(result.Findings));
        Assert.DoesNotContain(result.Notes, note => note.Contains("more trials"));
    }

    [Fact]
    public void The_tables_hold_every_score_and_every_node()
    {
        var result = Run(Chain, new() { Ps = [1, 0], Measures = [OutDegree] });
        var tables = result.Tables().ToDictionary(table => table.Name);

        Assert.Equal(["node", "out-degree", "power p=1", "power p=0"], tables["nodes"].Columns);
        Assert.Equal(["2", 1.0, 4.0, 1.0], tables["nodes"].Rows.ElementAt(2));
        Assert.Equal([1.0, 0.0], tables["scores"].Rows.Select(row => row[0]));
    }

    [Theory]
    [InlineData(SpreadingProcess.Cascade, EdgeProbability.Uniform, 3)]
    [InlineData(SpreadingProcess.Sir, EdgeProbability.Uniform, 3)]
    [InlineData(SpreadingProcess.Cascade, EdgeProbability.Contacts, 1)]
    [InlineData(SpreadingProcess.Cascade, EdgeProbability.WeightedCascade, 1)]
    [InlineData(SpreadingProcess.LinearThreshold, EdgeProbability.Uniform, 1)]
    public void Every_process_with_a_power_is_ranked_alike_at_any_thread_count(
        SpreadingProcess process, EdgeProbability probability, int points)
    {
        var edges = PlainGraph.HeavyTailed(nodes: 200, draws: 900).Edges();
        var network = Graph.FromEdges(200, edges, directed: true, edges.Select(_ => 2.0)).AsNetwork();
        var experiment = new RankingsExperiment
        {
            Process = process,
            Probability = probability,
            Recovery = process == SpreadingProcess.Sir ? 0.5 : null,
            Trials = 300,
        };
        var result = experiment.Run(network, new Seed(1), OneThread);

        Assert.Equal((points, points), (result.Points.Count, result.Findings.Count));
        Assert.All(result.Points, point => Assert.True(Tau(point, "out-degree") > Tau(point, "in-degree")));
        Assert.Equal(Json(result), Json(experiment.Run(network, new Seed(1), TwoThreads)));
    }

    [Fact]
    public void Any_small_graph_gets_a_result_that_can_be_stored() => RandomGraphs.Any.ForAll(
        graph => Assert.DoesNotMatch(@"NaN|∞|\(\)|tau-b \)", Json(Run(graph, new() { Ps = [0, 0.3, 1], Trials = 4 }))),
        count: 100);

    [Theory]
    [InlineData(0, 100, "every node had the same power")]
    [InlineData(0.3, 1, "there is no verdict: after 1 trial")]
    [InlineData(0.002, 20, "there is no verdict: after 20 trials the ranking by power is mostly noise")]
    public void Powers_that_cannot_be_ranked_give_no_verdict(double p, int trials, string reason)
    {
        var result = Run(PlainGraph.Grid(20, 20), new() { Ps = [p], Trials = trials });

        Assert.Contains(reason, Assert.Single(result.Findings));
    }

    [Fact]
    public void Measures_that_are_equally_good_are_seldom_told_apart()
    {
        const int seeds = 100;

        var close = FindingsOnTwins(seeds, ("a", 0), ("b", 1))
            .Count(finding => finding.Contains("is within the noise of 200 trials"));

        Assert.InRange(close, 0.9 * seeds, seeds);
    }

    [Fact]
    public void A_measure_has_no_lead_over_its_equal()
    {
        var findings = FindingsOnTwins(seeds: 5, ("a", 0), ("a2", 0), ("b", 1), ("b2", 1));

        Assert.All(findings, finding => Assert.Matches(", (a and a2|b and b2) jointly predict", finding));
        Assert.Contains(findings, finding => finding.Contains("but their lead over"));
    }

    [Fact]
    public void A_lead_shows_in_the_figures()
    {
        // At p = 1 the power is the length of a node's path, which orders 6,461 pairs. The second measure also
        // orders one of the tied pairs, so its tau-b is the root of 6461/6462.
        int[] lengths = [.. Enumerable.Range(2, 14).SelectMany(length => Enumerable.Repeat(length, length))];
        var steps = Enumerable.Range(1, lengths.Length - 1).Where(node => lengths[node - 1] == lengths[node]);
        var graph = Of(lengths.Length, [.. steps.Select(node => (node - 1, node))]);
        var exact = lengths.Index().ToDictionary(node => $"{node.Index}", node => (double)node.Item);
        var scores = new Dictionary<string, IReadOnlyDictionary<string, double>>
        {
            ["exact"] = exact,
            ["near"] = new Dictionary<string, double>(exact) { ["0"] = 1 },
        };

        var finding = Run(graph, new() { Ps = [1], Trials = 16, Measures = [], Scores = scores }).Findings[0];

        Assert.EndsWith("(tau-b 1.0000), ahead of near (0.9999).", finding);
    }

    [Fact]
    public void A_measure_that_nears_the_split_half_asks_for_more_trials()
    {
        var graph = PlainGraph.HeavyTailed(nodes: 300, draws: 900);
        var experiment = new RankingsExperiment { RelativePs = [1.5], Measures = [NeighborhoodCoreness, Degree] };

        Assert.Contains("Use more trials", Assert.Single(Run(graph, experiment with { Trials = 30 }).Notes));
        Assert.Empty(Run(graph, experiment with { Trials = 30_000 }).Notes);
    }

    /// <summary>A path of n nodes has the threshold (n - 1)/(n - 2), and a ring 1.</summary>
    [Theory]
    [InlineData("ring", new[] { 0.5, 1 }, "threshold is 1, and a probability ends at 1, so 1.5 times")]
    [InlineData("path", new[] { 0.75 }, "so 1 and 1.5 times the threshold could not be run")]
    [InlineData("edge", new[] { 0.5 }, "has no epidemic threshold")]
    [InlineData("pairs", new[] { 0.5 }, "so p = 0.5 was run in place of the multiples 0.5, 1 and 1.5")]
    public void The_default_points_are_those_that_the_graph_allows(string shape, double[] ps, string note)
    {
        var graph = shape switch
        {
            "ring" => Ring(9),
            "path" => Path(4),
            "edge" => Path(2),
            _ => Of(7, (0, 1), (1, 2), (3, 4), (5, 6)),
        };
        var stored = (RankingsExperiment)new RankingsExperiment { Trials = 10 }.WithDefaults();

        var result = Run(graph, (RankingsExperiment)stored.BoundTo(graph.AsNetwork(), OneThread));

        Assert.Equal(ps, result.Points.Select(point => point.P!.Value));
        Assert.Contains(note, result.Notes[0]);
        Assert.Throws<InputException>(() => Run(graph, stored with { RelativePs = [1.5] }));
    }

    /// <summary>At p = 1 the power is the size of the component. The k-shell ties the triangle with the ring.</summary>
    [Theory]
    [InlineData(0, "shell predicts spreading power best of the 2 measures")]
    [InlineData(1, "ahead of shell")]
    [InlineData(2, "The k-shell comes 3rd")]
    public void The_finding_places_the_k_shell_once(int betterMeasures, string expected)
    {
        var graph = Of(9, (0, 1), (2, 3), (3, 4), (4, 2), (5, 6), (6, 7), (7, 8), (8, 5));
        double[] sizes = [2, 2, 3, 3, 3, 4, 4, 4, 4];
        var scores = new Dictionary<string, IReadOnlyDictionary<string, double>> { ["worst"] = Scores(sign: -1) };
        for (var measure = 0; measure < betterMeasures; measure++)
        {
            scores[$"size {measure}"] = Scores(sign: 1);
        }

        var finding = Run(graph, new() { Ps = [1], Trials = 16, Measures = [Shell], Scores = scores }).Findings[0];

        Assert.Contains(expected, finding);
        Assert.Equal(1, finding.AsSpan().Count("shell"));

        Dictionary<string, double> Scores(int sign) =>
            sizes.Index().ToDictionary(node => $"{node.Index}", node => sign * node.Item);
    }

    [Fact]
    public void The_top_is_not_widened_by_rounding() =>
        Assert.Equal(7, Run(Ring(100), new() { Ps = [0.5], Trials = 2, TopShare = 0.07 }).TopNodes);

    [SkippableTheory]
    [InlineData("jazz")]
    [InlineData("netscience-giant")]
    [InlineData("email-urv")]
    [InlineData("power-grid")]
    public void Real_networks_give_their_known_scores(string name)
    {
        var experiment = new RankingsExperiment { RelativePs = [1.5], Trials = 20_000 };
        var point = experiment.Run(SharedNetworks.Load($"{name}.txt.gz"), new Seed(1), TwoThreads).Points[0];

        Assert.All(SharedNetworks.Expected($"rankings-{name}")["measures"]!.AsArray(), known =>
        {
            var score = point.Measures.Single(score => score.Measure == (string)known!["measure"]!);
            Assert.Equal((double)known!["imprecision"]!, score.Imprecision, 0.02);

            // Most of the power grid's eigenvector is below 1e-16, where the reference ranks its rounding error.
            if ((name, score.Measure) != ("power-grid", "eigenvector"))
            {
                Assert.Equal((double)known["monotonicity"]!, score.Monotonicity, 1e-6);
                Assert.Equal((double)known["tauA"]!, score.TauA!.Value, 0.015);
                Assert.Equal((double)known["tauB"]!, score.TauB!.Value, 0.015);
            }
        });
    }

    private static RankingsResult Run(Graph graph, RankingsExperiment experiment, int seed = 1) =>
        experiment.Run(graph.AsNetwork(), new Seed(seed), OneThread);

    private static string Json(RankingsResult result) => JsonSerializer.Serialize(result, JsonContract.Options);

    private static double? Tau(RankingPoint point, string measure) =>
        point.Measures.Single(score => score.Measure == measure).TauB;

    private static void AssertScore(MeasureScore score, double tauA, double tauB, double imprecision, double overlap) =>
        Centrality.Measuring.AssertClose(
            [tauA, tauB, imprecision, overlap],
            [score.TauA!.Value, score.TauB!.Value, score.Imprecision, score.Overlap],
            score.Measure,
            floor: 1e-9);

    /// <summary>
    /// On two copies of one graph. Each measure knows the degrees in one copy, so by symmetry none is better.
    /// </summary>
    private static List<string> FindingsOnTwins(int seeds, params (string Name, int Copy)[] measures)
    {
        const int half = 100;
        var copy = PlainGraph.HeavyTailed(half, draws: 300);
        var graph = Of(2 * half, [.. copy.Edges(), .. copy.Edges().Select(edge => (edge.From + half, edge.To + half))]);
        var scores = measures.ToDictionary(measure => measure.Name, measure => Knows(measure.Copy));
        var experiment = new RankingsExperiment { RelativePs = [1.5], Trials = 200, Measures = [], Scores = scores };
        return [.. Enumerable.Range(0, seeds).Select(seed => Run(graph, experiment, seed).Findings[0])];

        IReadOnlyDictionary<string, double> Knows(int known) => Enumerable.Range(0, 2 * half).ToDictionary(
            node => $"{node}", node => node / half == known ? graph.Neighbours(node).Length : 4.5);
    }
}
