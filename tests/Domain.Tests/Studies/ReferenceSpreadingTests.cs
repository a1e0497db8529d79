using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Studies;

/// <summary>Regimes and processes on real networks, against their known answers.</summary>
public class ReferenceSpreadingTests
{
    private const string Facebook = "facebook_combined.txt.gz";
    private const string Karate = "../formats/karate.gml";

    [SkippableTheory]
    [InlineData(Karate, 0, 1, Regime.Dying)]
    [InlineData(Karate, 0.05, 1, Regime.Dying)]
    [InlineData(Karate, 0.22, 1, Regime.Discriminating)]
    [InlineData(Karate, 0.9, 1, Regime.Saturated)]
    [InlineData(Facebook, 0.002, 1, Regime.Dying)]
    [InlineData(Facebook, 0.05, 1, Regime.Discriminating)]
    [InlineData(Facebook, 0.5, 1, Regime.Saturated)]
    [InlineData("com-dblp.ungraph.txt.gz", 0.03, 1, Regime.Discriminating)]
    [InlineData("netscience-giant.txt.gz", 0.2, 20, null)]
    public void The_regime_is_the_known_one(string file, double p, int seeds, Regime? regime)
    {
        var result = Run(new CascadesExperiment { P = p, Seeds = seeds }, SharedNetworks.Load(file));

        Assert.Equal(regime, result.Regime);
        Assert.True(regime is Regime.Discriminating or Regime.Saturated || result.PseudoCores.Count == 0);
    }

    [SkippableTheory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.InShell)]
    [InlineData(Layering.OutShell)]
    public void Directed_wiki_vote_is_saturated_at_p_1(Layering layering)
    {
        var experiment = new CascadesExperiment { P = 1, Trials = 2, Layering = layering };

        Assert.Equal(Regime.Saturated, Run(experiment, Load("wiki-Vote", directed: true)).Regime);
    }

    [SkippableFact]
    public void The_paper_s_p_gives_the_paper_s_power()
    {
        var result = Run(new CascadesExperiment { P = 0.5 }, SharedNetworks.Load(Facebook));

        Assert.Equal(3935, result.CorePower, tolerance: 5);
    }

    [SkippableFact]
    public void A_peripheral_mean_is_covered_or_flagged_and_a_hub_s_is_not_flagged()
    {
        var network = SharedNetworks.Load(Facebook);
        var peripheral = new SpreadExperiment { Nodes = [new("11")], P = 0.02 };

        var results = Enumerable.Range(0, 100).Select(seed => Run(peripheral, network, seed));

        var honest = results.Count(each => each.RareOutbreaks || Math.Abs(each.Mean - 1.81) < 2 * each.StdError);
        Assert.InRange(honest, 90, 100);
        Assert.False(Run(new SpreadExperiment { Nodes = [new("107")] }, network).RareOutbreaks);
    }

    [SkippableTheory]
    [InlineData("email-urv")]
    [InlineData("NetHEPT")]
    [InlineData("wiki-Vote")]
    public void Each_process_matches_literal_simulations(string name)
    {
        const int trials = 2000;
        var expected = SharedNetworks.Expected($"processes-{name}");
        var network = Load(name, (bool)expected["directed"]!);
        var seeds = expected["seeds"]!.AsArray();

        foreach (var row in expected["spread"]!.AsArray())
        {
            var request = row!["request"]!.AsObject();
            request["trials"] = trials;
            var cascades = Run((CascadesExperiment)Read("cascades", request), network);
            request["nodes"] = seeds.DeepClone();
            var spread = (SpreadExperiment)Read("spread", request);
            var (fromAll, fromFirst) = (Run(spread, network), Run(spread with { Nodes = [spread.Nodes[0]] }, network));
            var firstPower = cascades.Tables().Last().Rows.Single(node => (string)node[0]! == spread.Nodes[0].Label)[2];
            var nodes = network.Graph.NodeCount;

            AssertMatches(row["fromAllSeeds"]!, fromAll.Mean, fromAll.StdError);
            AssertMatches(row["fromFirstSeed"]!, fromFirst.Mean, fromFirst.StdError);
            AssertMatches(row["fromFirstSeed"]!, (double)firstPower!, fromFirst.StdError);
            AssertMatches(
                row["fromAnyNode"]!,
                cascades.Shells.Sum(shell => shell.Power * shell.Nodes) / nodes,
                cascades.Shells.Sum(shell => shell.StdError * shell.Nodes) / nodes);
        }

        // The reference's own rule. The coverage tests vouch for the errors that go into it.
        static void AssertMatches(JsonNode reference, double mean, double? stdError) =>
            Assert.Equal((double)reference[0]!, mean, 5 * double.Hypot((double)reference[1]!, stdError!.Value));
    }

    [SkippableTheory]
    [InlineData(SpreadingProcess.Cascade, 1297)]
    [InlineData(SpreadingProcess.LinearThreshold, 1702)]
    public void Fifty_seeds_of_nethept_come_within_four_percent_of_the_best_known(SpreadingProcess process, double best)
    {
        var experiment =
            new BestSeedsExperiment { K = 50, Process = process, Probability = EdgeProbability.WeightedCascade };

        var results = Enumerable.Range(1, 3).Select(seed => Run(experiment, Load("NetHEPT", directed: true), seed));

        Assert.All(results, result => Assert.InRange(result.Comparison[0].Spread!.Value, 0.96 * best, 1.02 * best));
    }

    private static Network Load(string name, bool directed) => SharedNetworks.Load($"{name}.txt.gz", directed);

    private static Experiment Read(string kind, JsonObject request) =>
        ParameterReader.Read(ExperimentCatalog.All.Single(each => each.Name == kind), request);

    private static TResult Run<TResult>(Experiment<TResult> experiment, Network network, long seed = 1)
        where TResult : ExperimentResult => experiment.Run(network, new Seed(seed), TestGraphs.TwoThreads);
}
