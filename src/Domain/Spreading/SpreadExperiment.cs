using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Spreading.Seeds;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// What happens when these nodes start a cascade? Gives the sizes it can reach, its course round by round, and one
/// cascade in full.
/// </summary>
public sealed record SpreadExperiment : Experiment<SpreadResult>
{
    private const int MaxSeeds = 100_000;
    private const int DefaultMaxRounds = 100;
    private const int Hubs = 32;

    public static SpreadExperiment Example { get; } = new() { Nodes = [new("0"), new("1")], P = 0.1 };

    /// <summary>The labels of the nodes that are infected at round 0.</summary>
    public required IReadOnlyList<NodeName> Nodes { get; init; }

    /// <summary>The chance that one attempt to infect a neighbour succeeds.</summary>
    [Range(0.0, 1.0)]
    [NullWhenUnused]
    public double P { get => Choice.PAsShown(GivenP, RelativeP); init => GivenP = value; }

    /// <summary>In place of p: a multiple of the graph's epidemic threshold. Papers often take 1.5.</summary>
    [Range(0.0, ProcessChoice.MaxRelativeP)]
    public double? RelativeP { get; init; }

    /// <summary>The rule by which it spreads.</summary>
    public SpreadingProcess Process { get; init; }

    /// <summary>Where the chance along each edge comes from. Only uniform and contacts use p.</summary>
    public EdgeProbability Probability { get; init; }

    /// <summary>For sir and sis: the chance that an infectious node recovers after each round. 1 if left out.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

    /// <summary>For sis: the number of rounds that are played. 100 if left out.</summary>
    [Range(1, Simulation.MaxRecordedRounds - 1)]
    public int? MaxRounds { get; init; }

    /// <summary>How many cascades are run.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    private double? GivenP { get; init; }

    private ProcessChoice Choice => new(Process, Probability, Recovery);

    private int? LastRound => Process == SpreadingProcess.Sis ? MaxRounds ?? DefaultMaxRounds : null;

    public override Experiment BoundTo(Network network, RunContext run)
    {
        _ = SeedsIn(network.Labels);
        _ = Choice.SettingOn(network, P, RelativeP, run);
        return this;
    }

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Trials * Choice.StepsPerSimulation(size, P) * (LastRound ?? 1));

    // A cascade along a path has a round for each node, and each round is a row of the result.
    public override double EstimateBytes(GraphSize size, int threads) =>
        Choice.EstimateBytes(size, threads + 1) + (8 * size.Nodes) +
        (Math.Min(size.Nodes, Trials) * (100 + (64 * threads))) +
        (Math.Min(Recovery is null ? size.Nodes : int.MaxValue, Simulation.MaxRecordedRounds) * (200 + (72 * threads)));

    protected internal override Parameters WithDefaults() =>
        this with { Recovery = Choice.RecoveryAsUsed, MaxRounds = LastRound };

    protected override void Check()
    {
        Choice.Check(GivenP, RelativeP, allowsSis: true);
        if (MaxRounds is not null && LastRound is null)
        {
            throw new InputException(
                $"maxRounds has no meaning for process: {JsonContract.Spell(Process)}, which runs until it is over. " +
                "Leave it out, or use sis.",
                "maxRounds");
        }

        if (Nodes.Count is 0 or > MaxSeeds)
        {
            throw new InputException($"nodes must list from 1 to {MaxSeeds:N0} nodes, not {Nodes.Count:N0}.", "nodes");
        }

        if (Nodes.CountBy(node => node.Label).FirstOrDefault(label => label.Value > 1).Key is { } repeated)
        {
            throw new InputException($"nodes lists {Words.Quote(repeated)} twice. Give each node once.", "nodes");
        }
    }

    private protected override SpreadResult Measure(Network network, Seed seed, RunContext run)
    {
        var seeds = SeedsIn(network.Labels);
        _ = network.Graph.Outgoing(run.Stage("Indexing neighbours", 0, 0.05));
        var spreader = Choice.Bind(network, P, RelativeP, run);
        var setting = spreader.Setting;
        var streams = seed.Derive("spread");

        var workers = run.Stage("Running cascades", 0.05, 1).ForEach(
            Trials,
            () => (Outbreak: spreader.NewSimulation(run.Cancellation), Tally: new SpreadTally()),
            (worker, trial) => worker.Tally.Add(worker.Outbreak, Play(worker.Outbreak, trial), seeds.Length, trial));
        var tally = workers.Select(worker => worker.Tally).Aggregate((total, part) => total.Merge(part));
        var size = tally.Size();
        var example = workers[0].Outbreak;
        var isRare = !setting.IsCertain && MayMissOutbreaks(size, spreader, example, seeds, seed.Derive("hubs"), run);
        example.Log = [];
        var exampleSize = Play(example, tally.TypicalTrial() ?? 0);

        return new SpreadResult
        {
            Process = Process,
            Probability = Probability,
            Recovery = setting.Recovery,
            P = setting.P,
            RelativeP = setting.RelativeP,
            EpidemicThreshold = setting.EpidemicThreshold,
            Trials = Trials,
            Seeds = [.. Nodes.Select(node => node.Label)],
            Nodes = network.Graph.NodeCount,
            Mean = size.Mean,
            StdError = size.StdError,
            RareOutbreaks = isRare,
            Sizes = tally.Sizes(),
            Rounds = tally.Rounds(RoundsShown(tally), Trials, network.Graph.NodeCount, Process != SpreadingProcess.Sis),
            ExampleSize = exampleSize,
            Example = [.. example.Log.Select(each => new Infection(
                network.Labels[each.Node], each.Round, each.Source < 0 ? null : network.Labels[each.Source]))],
            Notes = [.. Notes(tally, example, isRare, setting.Noun), .. spreader.Notes()],
        };

        int Play(Simulation outbreak, int trial)
        {
            var random = streams.Derive(trial).Stream();
            outbreak.LastRound = LastRound;
            return outbreak.Run(seeds, ref random);
        }
    }

    /// <summary>Outbreaks from the hubs show how large one is, even where no trial set one off.</summary>
    private static bool MayMissOutbreaks(
        Estimate size, Spreader spreader, Simulation outbreak, int[] seeds, Seed streams, RunContext run)
    {
        var graph = spreader.Chances.Outgoing;
        var hubs = ScoredNode.Hubs(graph, Hubs);
        var fromHubs = default(Moments);
        var random = streams.Stream();
        foreach (var hub in hubs.Take((int)Math.Min(Hubs, size.Trials)))
        {
            fromHubs.Add(outbreak.Run([hub], ref random));
        }

        var inReach = new BreadthFirstSearch(graph, run.Cancellation).From(seeds).Length;
        var large = Math.Min(inReach, fromHubs.Estimate().SizeBiasedMean);
        return RareOutbreaks.AmongSeen(size) || RareOutbreaks.AreTooFew(size, large - size.Mean);
    }

    private static IEnumerable<string> Notes(SpreadTally tally, Simulation example, bool isRare, string noun)
    {
        if (tally.TypicalTrial() is null)
        {
            yield return $"No {noun} infected anybody beyond its seeds.";
        }

        if (isRare)
        {
            yield return RareOutbreaks.Note("The mean");
        }

        if (example.Infections > Simulation.MaxLoggedInfections)
        {
            yield return $"The example {noun} has {example.Infections:N0} infections. The first " +
                $"{Simulation.MaxLoggedInfections:N0} are listed.";
        }

        if (tally.RanPastMaxRounds)
        {
            yield return $"The curve by round stops after {Simulation.MaxRecordedRounds:N0} rounds, though some " +
                $"{noun}s ran longer. Their sizes are counted in full.";
        }
    }

    /// <summary>SIS shows all its rounds, and SIR goes on to the round in which the last node has recovered.</summary>
    private int RoundsShown(SpreadTally tally) =>
        (LastRound + 1) ?? (tally.RoundCount + (Process == SpreadingProcess.Sir && !tally.RanPastMaxRounds ? 1 : 0));

    private int[] SeedsIn(NodeLabels labels)
    {
        var seeds = labels.Find([.. Nodes.Select(node => node.Label)]);
        var unknown = Array.IndexOf(seeds, -1);
        if (unknown >= 0)
        {
            throw new InputException(
                $"nodes lists {Words.Quote(Nodes[unknown].Label)}, which is not in this graph. Name a node by its " +
                $"label, such as {Words.Quote(labels[0])}.",
                "nodes");
        }

        return seeds;
    }
}
