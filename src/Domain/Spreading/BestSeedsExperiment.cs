using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Seeds;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// Where should a meme start? Searches for the k nodes that spread it furthest together, and compares them with
/// hubs, the core, the pseudo-cores and random nodes.
/// </summary>
public sealed record BestSeedsExperiment : Experiment<BestSeedsResult>
{
    private const double DefaultEpsilon = 0.1;

    public static BestSeedsExperiment Example { get; } = new() { K = 5 };

    /// <summary>How many seeds to choose.</summary>
    [Range(1, 10_000)]
    public int K { get; init; } = 10;

    /// <summary>The chance that one attempt to infect a neighbour succeeds.</summary>
    [Range(0.0, 1.0)]
    [NullWhenUnused]
    public double P { get => Choice.PAsShown(GivenP, RelativeP); init => GivenP = value; }

    /// <summary>In place of p: a multiple of the graph's epidemic threshold. Papers often take 1.5.</summary>
    [Range(0.0, ProcessChoice.MaxRelativeP)]
    public double? RelativeP { get; init; }

    /// <summary>The rule by which it spreads. Sis is for the spread experiment alone.</summary>
    public SpreadingProcess Process { get; init; }

    /// <summary>Where the chance along each edge comes from. Only uniform and contacts use p.</summary>
    public EdgeProbability Probability { get; init; }

    /// <summary>For sir: the chance that an infectious node recovers after each round. 1 if left out.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

    /// <summary>
    /// How the seeds are found. Left out: samples for the undirected cascade with a uniform p, else reverse-reachable.
    /// </summary>
    public SeedSearch? Search { get; init; }

    /// <summary>For reverse-reachable: certify 1 - 1/e - epsilon of the best spread. 0.1 if left out.</summary>
    [Range(0.0, 0.63, MinimumIsExclusive = true)]
    public double? Epsilon { get; init; }

    /// <summary>How many fresh samples compare the strategies. The samples search chooses on as many.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>
    /// The pseudo-cores in the comparison are the shells with at least this share of the core's power.
    /// </summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = 0.9;

    /// <summary>How the nodes are grouped into shells, from the periphery to the core.</summary>
    public Layering Layering { get; init; }

    private double? GivenP { get; init; }

    private ProcessChoice Choice => new(Process, Probability, Recovery);

    public override Experiment BoundTo(Network network, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        var nodes = network.Graph.NodeCount;
        if (K > nodes)
        {
            throw new InputException($"k must be at most {nodes:N0}, the number of nodes, not {K:N0}.", "k");
        }

        ShellComparison.CheckRows(network.Layers(Layering, run), points: 1, "layering");
        _ = Choice.SettingOn(network, P, RelativeP, run);
        var search = SearchOn(network.Graph.Size);
        CheckEpsilon(search);
        return this with { Search = search, Epsilon = search == SeedSearch.Samples ? null : Epsilon ?? DefaultEpsilon };
    }

    public override double EstimateSteps(GraphSize size)
    {
        var perSample = Choice.StepsPerSample(size, P);
        var searching = SearchOn(size) == SeedSearch.ReverseReachable
            ? 20.0 * ReverseReachableSearch.BudgetFor(size.Nodes)
            : Trials * perSample * (IsPlainCascade(size) ? 2 + (K / 10.0) : K);
        return base.EstimateSteps(size) + searching + (Trials * (perSample + Choice.StepsPerSimulation(size, P)));
    }

    public override double EstimateBytes(GraphSize size, int threads)
    {
        var searching = SearchOn(size) == SeedSearch.ReverseReachable
            ? ReverseReachableSearch.EstimateBytes(size.Nodes)
            : Shortlist.EstimateBytes(size.Nodes, Trials);
        return searching + ((20 + (12 * threads)) * size.Nodes) + Choice.EstimateBytes(size, threads) +
            ShellComparison.EstimateBytes(size, Layering, points: 1, threads);
    }

    protected internal override Parameters WithDefaults() => this with { Recovery = Choice.RecoveryAsUsed };

    protected override void Check()
    {
        Choice.Check(GivenP, RelativeP);
        CheckEpsilon(Search);
    }

    private protected override BestSeedsResult Measure(Network network, Seed seed, RunContext run)
    {
        var bound = (BestSeedsExperiment)BoundTo(network, run.Stage("Peeling", 0, 0.02));
        var layers = network.Layers(Layering, run.Quiet());
        var spreader = Choice.Bind(network, P, RelativeP, run);
        var setting = spreader.Setting;
        var strategies = new SeedStrategies(spreader, layers, K, Trials, seed);

        var profile = strategies.FindPseudoCores(Threshold, run.Stage("Finding the pseudo-cores", 0.02, 0.2));
        var choice = bound.Choose(spreader, seed.Derive("selection"), run.Stage("Choosing seeds", 0.2, 0.85));
        var comparison = strategies.Compare(profile, choice, run.Stage("Comparing strategies", 0.85, 1));

        return new BestSeedsResult
        {
            Layering = Layering,
            Process = Process,
            Probability = Probability,
            Recovery = setting.Recovery,
            P = setting.P,
            RelativeP = setting.RelativeP,
            EpidemicThreshold = setting.EpidemicThreshold,
            Trials = Trials,
            Nodes = network.Graph.NodeCount,
            Core = layers.Core,
            Regime = profile.Regime,
            ProposedP = profile.ProposedP,
            PseudoCores = profile.PseudoCores,
            Search = bound.Search!.Value,
            Guarantee = choice.Guarantee,
            Seeds = [.. choice.Picks.Select(pick => new ChosenSeed(
                network.Labels[pick.Node],
                layers.ShellOf[pick.Node],
                spreader.Chances.Outgoing.Degree(pick.Node),
                pick.Gain))],
            Comparison = comparison,
            Notes =
            [
                .. bound.GuaranteeNotes(choice), .. strategies.Notes(profile, comparison),
                .. layers.Notes(), .. spreader.Notes(),
            ],
        };
    }

    private bool IsPlainCascade(GraphSize size) =>
        Process == SpreadingProcess.Cascade && Choice.HasThreshold && !size.IsDirected;

    private SeedSearch SearchOn(GraphSize size) =>
        Search ?? (IsPlainCascade(size) ? SeedSearch.Samples : SeedSearch.ReverseReachable);

    private void CheckEpsilon(SeedSearch? search)
    {
        if (search == SeedSearch.Samples && Epsilon is not null)
        {
            throw new InputException(
                "epsilon has no meaning for search: samples, which certifies nothing. Leave it out, or set search " +
                "to reverse-reachable.",
                "epsilon");
        }
    }

    private SeedChoice Choose(Spreader spreader, Seed streams, RunContext run)
    {
        if (Search == SeedSearch.ReverseReachable)
        {
            var budget = ReverseReachableSearch.BudgetFor(spreader.Graph.NodeCount);
            return new ReverseReachableSearch(spreader, K, Epsilon!.Value, budget, streams).Choose(run);
        }

        var shortlistLength = spreader.IsSymmetric ? Shortlist.LengthFor(Trials) : 0;
        var picks = new GreedySeeds(spreader, Trials, streams, shortlistLength).Choose(K, run);
        return new SeedChoice([.. picks.Select(pick => (pick.Node, (double)pick.Score / Trials))]);
    }

    private IEnumerable<string> GuaranteeNotes(SeedChoice choice)
    {
        if (Epsilon is { } epsilon && choice.Guarantee < ReverseReachableSearch.Target(epsilon))
        {
            yield return "The search stopped early, at its memory budget. It certifies " +
                $"{Words.Figures(choice.Guarantee.Value)} of the best possible spread, where epsilon asks for " +
                $"{Words.Figures(ReverseReachableSearch.Target(epsilon))}.";
        }
    }
}
