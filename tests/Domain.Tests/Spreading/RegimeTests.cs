using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Spreading;

/// <summary>The verdicts that follow from given powers.</summary>
public class RegimeTests
{
    // Shell 3 is 0..3, shell 2 is 4..9, shell 1 is 10..15, and node 16 is isolated. Σk is 38 and Σk(k - 1) is 100.
    private static readonly Graph ThreeShells = TestGraphs.Of(
        17,
        [
            .. TestGraphs.Complete(4).Edges(),
            (3, 4), (4, 5), (5, 6), (6, 7), (7, 8), (8, 9), (9, 4),
            (9, 10), (9, 11), (9, 12), (9, 13), (9, 14), (9, 15),
        ]);

    [Theory]
    [InlineData(1, 1.99, 1.99, 1.99, Regime.Dying, new int[0])]
    [InlineData(1, 1, 1, 2, Regime.Discriminating, new int[0])]
    [InlineData(1, 1, 9, 10, Regime.Discriminating, new[] { 2 })]
    [InlineData(1, 1, 8.99, 10, Regime.Discriminating, new int[0])]
    [InlineData(1, 9, 9, 10, Regime.Saturated, new[] { 1, 2 })]
    [InlineData(1, 1, 1, 14.39, Regime.Discriminating, new int[0])]
    [InlineData(1, 1, 1, 14.41, Regime.Saturated, new int[0])]
    [InlineData(4, 7, 7, 7.99, Regime.Dying, new int[0])]
    [InlineData(4, 5, 8, 8, Regime.Discriminating, new[] { 2 })]
    [InlineData(5, 9, 9, 7.99, Regime.Dying, new int[0])]
    [InlineData(5, 9, 9, 8, null, new int[0])]
    public void Each_regime_begins_where_it_should(
        int seeds, double first, double second, double core, Regime? regime, int[] pseudoCores)
    {
        var profile = Profile([1, first, second, core], seeds: seeds);

        Assert.Equal((regime, regime == Regime.Dying), (profile.Regime, profile.DiesOut));
        Assert.Equal(pseudoCores, profile.PseudoCores);
        Assert.Equal(regime == Regime.Discriminating, profile.Verdict() is null);
        Assert.Equal(profile.Verdict(), profile.Notes().FirstOrDefault(note => note.Contains("no verdict")));
    }

    [Theory]
    [InlineData(9, 10, "the pseudo-cores hold 100% of the linked nodes outside the core.")]
    [InlineData(1, 15, "cascades from the core cover 94% of all that it can reach.")]
    [InlineData(15, 15, "the pseudo-cores hold 100% of the linked nodes outside the core, and cascades from the core " +
        "cover 94% of all that it can reach.")]
    public void A_saturated_verdict_says_which_sign_holds(double others, double core, string signs) => Assert.Equal(
        "There is no verdict, since starts can hardly be told apart. At p = 0.9 (2.4 times the epidemic threshold " +
            $"of 0.38), {signs} Try p = 0.57 (1.5 times the threshold).",
        Profile([1, others, others, core], p: 0.9).Verdict());

    [Fact]
    public void A_dying_verdict_proposes_a_p() => Assert.Equal(
        "There is no verdict, since cascades die out. At p = 0.05 (0.13 times the epidemic threshold of 0.38), " +
            "those from one node of the core have a mean size of 1.25, under twice their number of seeds. Try " +
            "p = 0.57 (1.5 times the threshold).",
        Profile([1, 1, 1, 1.25], p: 0.05).Verdict());

    [Theory]
    [InlineData(0.0, 0.2, 0.3, null)]
    [InlineData(0.1, 0.2, 0.3, 0.067)]
    [InlineData(0.3, 0.2, 0.6, 0.2)]
    [InlineData(0.9, 0.2, 1.0, 0.3)]
    [InlineData(1.0, 0.2, null, 0.3)]
    [InlineData(0.6, 1.0, 0.9, 0.4)]
    [InlineData(0.9, 1.0, 1.0, 0.6)]
    [InlineData(0.3, null, 1.0, 0.2)]
    public void A_proposed_p_lies_on_the_right_side(double p, double? threshold, double? up, double? down)
    {
        var setting = new ProcessSetting(SpreadingProcess.Cascade, EdgeProbability.Uniform, null, p, threshold);

        Assert.Equal((up, down), (setting.HigherP(), setting.LowerP()));
        Assert.Null((setting with { Probability = EdgeProbability.Contacts }).HigherP());
    }

    [Theory]
    [InlineData(SpreadingProcess.Sir, EdgeProbability.Uniform, 0.5, 0.2,
        "Under SIR at p = 0.2 and recovery 0.5 (an overall chance of 0.33, 0.88 times the epidemic threshold of 0.38)")]
    [InlineData(SpreadingProcess.Cascade, EdgeProbability.WeightedCascade, null, 0, "With chances of 1/in-degree")]
    [InlineData(SpreadingProcess.LinearThreshold, EdgeProbability.Uniform, null, 0, "Under the linear threshold model")]
    public void A_sentence_names_its_process(
        SpreadingProcess process, EdgeProbability probability, double? recovery, double p, string expected)
    {
        var choice = new ProcessChoice(process, probability, recovery);

        Assert.Equal(expected, choice.SettingOn(ThreeShells.AsNetwork(), p, null, TestGraphs.OneThread).Describe());
    }

    [Theory]
    [InlineData(8.79, false)]
    [InlineData(8.81, true)]
    [InlineData(9.19, true)]
    [InlineData(9.21, false)]
    public void A_shell_within_two_standard_errors_of_the_bar_is_named(double power, bool isClose)
    {
        var profile = Profile([1, 1, power, 10]);

        Assert.Equal(isClose, profile.Notes().Any(note => note.Contains("power of shell 2 is within two")));
        Assert.Equal(isClose, Findings(profile).Any(finding => finding.Contains("power of shell 2 is within two")));
    }

    [Theory]
    [InlineData(10.59, false)]
    [InlineData(10.61, true)]
    public void A_shell_beats_the_core_only_by_three_standard_errors_of_both(double power, bool beats) =>
        Assert.Equal(beats, Findings(Profile([1, 1, power, 10])).Any(each => each.Contains("not the best place")));

    [Fact]
    public void The_nearest_shell_is_named_where_there_is_no_pseudo_core() => Assert.Contains(
        "There are no pseudo-cores: no other shell has 90% of the core's power. The nearest is shell 1, with a mean " +
            "size of 5.",
        Findings(Profile([8, 5, 3, 10])));

    [Fact]
    public void All_that_the_core_can_reach_follows_the_arrows_and_is_a_mean_over_its_nodes()
    {
        var graph = Graph.FromEdges(7, [(0, 1), (1, 0), (1, 2), (2, 3), (4, 0), (5, 4)], directed: true);
        var apart = TestGraphs.Of(7, [(0, 1), (1, 2), (3, 4)]);

        Assert.Equal((4 + 4 + 2 + 5) / 4.0, CoreReach.Of(graph, [0, 1, 2, 4], seeds: 1, TestGraphs.OneThread));
        Assert.Equal(5, CoreReach.Of(graph, [0, 1, 2, 4], seeds: 2, TestGraphs.OneThread));
        Assert.Equal(2.5, CoreReach.Of(apart, [1, 3], seeds: 1, TestGraphs.OneThread));
    }

    [Fact]
    public void Sweeps_and_best_seeds_give_no_pseudo_cores_where_cascades_die_out()
    {
        var sweep = new CascadeSweepExperiment { Ps = [0.01, 1, 0.02], Trials = 50 }.On(ThreeShells);
        var best = new BestSeedsExperiment { K = 2, P = 0.01, Trials = 50 }.On(ThreeShells);

        Assert.Equal(
            [(Regime.Dying, 0), (Regime.Saturated, 2), ((Regime?)Regime.Dying, 0)],
            sweep.Points.Select(point => (point.Regime, point.PseudoCores.Count)));
        Assert.StartsWith("There is no verdict at p = 0.02 and below, since cascades die out", sweep.Notes[0]);
        Assert.Equal("There is no verdict at p = 1, since starts can hardly be told apart.", sweep.Notes[1]);
        Assert.Equal((Regime.Dying, 0, null), (best.Regime, best.PseudoCores.Count, best.Comparison[3].Spread));
    }

    private static IEnumerable<string> Findings(PowerProfile profile) => new PowerFindings(profile, 0.9).All();

    /// <summary>Each power has a standard error of 0.1.</summary>
    private static PowerProfile Profile(double[] powers, double p = 0.5, int seeds = 1)
    {
        var (network, run) = (ThreeShells.AsNetwork(), TestGraphs.OneThread);
        var estimates = Array.ConvertAll(powers, power => new Estimate(power, 0.1, Largest: power, Trials: 1000));
        return new ShellComparison(ThreeShells, network.Layers(Layering.Shell, run), 0.9, seeds, run)
            .Compare(default(ProcessChoice).SettingOn(network, p, null, run), new Powers(estimates, true));
    }
}
