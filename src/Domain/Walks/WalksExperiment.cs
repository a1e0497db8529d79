using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Walks;

/// <summary>
/// How many steps does a meme need from the periphery to the core? Compares ways of passing it on, from a random
/// walk to the shortest path.
/// </summary>
public sealed record WalksExperiment : Experiment<WalksResult>
{
    internal const int MaxRepeats = 1_000_000;
    internal const int MaxStepsLimit = 1_000_000;

    private const int LongestCurve = 100;

    public static WalksExperiment Example { get; } = new();

    /// <summary>The shells in which a walk ends. Leave it out for the core alone.</summary>
    public IReadOnlyList<int>? TargetShells { get; init; }

    /// <summary>The rules for choosing the next node that are compared.</summary>
    public IReadOnlyList<WalkStrategy> Strategies { get; init; } = Enum.GetValues<WalkStrategy>();

    /// <summary>How many times each strategy walks from each start.</summary>
    [Range(1, MaxRepeats)]
    public int Repeats { get; init; } = 1;

    /// <summary>A walk that has not arrived after this many steps has failed.</summary>
    [Range(1, MaxStepsLimit)]
    public int MaxSteps { get; init; } = 1000;

    /// <summary>How the nodes are grouped into the periphery, the target and the shells between.</summary>
    public Layering Layering { get; init; }

    public override Experiment BoundTo(Network network, RunContext run) =>
        this with { TargetShells = TargetsIn(network.Layers(Layering, run)) };

    public override double EstimateSteps(GraphSize size)
    {
        // As if every fourth node were a start, and a walk took a tenth of the steps that it may.
        var walks = size.Nodes / 4 * Repeats * Strategies.Count;
        return base.EstimateSteps(size) + (walks * (1 + (MaxSteps / 10.0)));
    }

    public override double EstimateBytes(GraphSize size, int threads) =>
        (8 * size.Edges * WalkGraph.RankingsFor(Strategies)) +
        ((48 + threads) * size.Nodes) +
        (((40.0 * threads) + (64 * Strategies.Count)) * MaxSteps);

    /// <summary>Walks a graph that the caller may use again for another target.</summary>
    /// <param name="goal">What stages and notes call the target.</param>
    /// <param name="pairedWith">Another target, for medians over the starts that it shares with this one.</param>
    internal (WalksResult Result, int?[] PairedMedians) Walk(
        WalkGraph graph,
        NodeLabels labels,
        WalkTarget target,
        string goal,
        WalkTarget? pairedWith,
        Seed seed,
        RunContext run)
    {
        var layers = graph.Layers;
        var pairedWalks = pairedWith is null ? 0 : (long)target.Starts.Count(pairedWith.IsStart) * Repeats;
        var pairedMedians = new int?[Strategies.Count];
        StrategyWalks[] rows = target.Starts.Length == 0
            ? [.. Strategies.Select(strategy => new StrategyWalks(strategy, 0, 0, null, [], [], []))]
            : [.. Strategies.Select(WalkBy)];

        var result = new WalksResult
        {
            Layering = Layering,
            TargetShells = target.Shells,
            TargetNodes = target.TargetNodes,
            Periphery = layers.PeripheryRank < layers.Count ? layers.Shells[layers.PeripheryRank] : null,
            Starts = target.Starts.Length,
            Unreachable = target.Unreachable,
            Repeats = Repeats,
            MaxSteps = MaxSteps,
            Strategies = rows,
            Notes = [.. layers.Notes(), .. Notes(graph, target, goal)],
        };
        return (result, pairedMedians);

        StrategyWalks WalkBy(WalkStrategy strategy, int turn)
        {
            var name = $"Walking to {goal}: {JsonContract.Spell(strategy)}";
            var stage = run.Stage(name, (double)turn / Strategies.Count, (turn + 1.0) / Strategies.Count);
            var steering = graph.SteeringOf(strategy, stage.Stage(name, 0, 0.2));
            var streams = seed.Derive("walks").Derive((long)strategy);
            var walks = new StrategyRun(graph.Outgoing, target, strategy, steering, Repeats, MaxSteps, streams)
            {
                PairedWith = pairedWith,
            };
            var (counts, paired) = walks.Run(stage.Stage(name, 0.2, 1));
            pairedMedians[turn] = paired.Median(pairedWalks);
            var example = walks.Replay(counts.TypicalWalk(), stage);
            var shares = Array.ConvertAll(counts.Cumulative(), arrived => (double)arrived / walks.Walks);
            return new StrategyWalks(
                strategy,
                walks.Walks,
                counts.Reached,
                counts.Median(walks.Walks),
                [.. shares.Take(LongestCurve + 1)],
                [.. example.Select(node => labels[node])],
                [.. example.Select(node => layers.ShellOf[node])])
            {
                CdfTail = [.. TailSteps().Select(steps => new StepShare(steps, shares[steps]))],
            };
        }
    }

    protected override void Check()
    {
        if (TargetShells is [])
        {
            throw new InputException(
                "targetShells must name at least one shell. Leave it out for the core.", "targetShells");
        }

        if (Strategies.Count == 0)
        {
            throw new InputException("strategies must name at least one strategy. Leave it out for all.", "strategies");
        }

        if (Strategies.GroupBy(strategy => strategy).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new InputException($"strategies lists {JsonContract.Spell(repeated.Key)} twice.", "strategies");
        }
    }

    private protected override WalksResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.05));
        var graph = new WalkGraph(network.Graph, layers, run.Quiet());
        var target = new WalkTarget(graph, TargetsIn(layers), run.Stage("Finding the starts", 0.05, 0.09));
        var goal = target.Shells.All(shell => shell == layers.Core) ? "the core" : $"the target {layers.Noun}s";
        return Walk(graph, network.Labels, target, goal, pairedWith: null, seed, run.Stage("Walking", 0.09, 1)).Result;
    }

    private static IEnumerable<string> Notes(WalkGraph graph, WalkTarget target, string goal)
    {
        var layers = graph.Layers;
        foreach (var note in SetAside.Notes(graph.Graph, "the walks", usesDirections: true, usesWeights: false))
        {
            yield return note;
        }

        if (target.Unreachable > 0)
        {
            var (nodes, were) = target.Unreachable == 1 ? ("node has", "was") : ("nodes have", "were");
            yield return $"{target.Unreachable:N0} periphery {nodes} no path to {goal} and {were} not walked.";
        }

        if (target.Starts.Length == 0 && layers.PeripheryRank < layers.Count)
        {
            yield return target.IsTarget[layers.Members(layers.PeripheryRank)[0]]
                ? $"There are no walks to {goal}: the periphery is itself in the target."
                : $"There are no walks to {goal}: no periphery node is at a distance of two steps or more.";
        }
    }

    /// <summary>Steps beyond the curve's end, evenly spaced on a logarithmic axis.</summary>
    private IEnumerable<int> TailSteps() => Enumerable.Range(1, LongestCurve)
        .Select(point => LongestCurve * Math.Pow((double)MaxSteps / LongestCurve, (double)point / LongestCurve))
        .Select(steps => (int)Math.Round(steps))
        .Where(steps => steps > LongestCurve)
        .Distinct();

    private IReadOnlyList<int> TargetsIn(Layers layers)
    {
        using var culture = InvariantCulture.Scope();
        foreach (var shell in TargetShells ?? [])
        {
            if (layers.RankOfShell(shell) < 0)
            {
                var nearest = layers.Shells.MinBy(other => Math.Abs((long)other - shell));
                throw new InputException(
                    $"targetShells names {layers.Noun} {shell}, which has no nodes in this graph. The nearest that " +
                    $"has is {nearest}, and the core is {layers.Core}.",
                    "targetShells");
            }
        }

        return TargetShells ?? [layers.Core];
    }
}
