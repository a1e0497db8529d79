using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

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

    /// <summary>Whether the periphery, the target and the climb go by k-shell or by the finer onion layers.</summary>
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
        (8 * size.Edges * Terrain.RankingsFor(Strategies)) +
        ((48 + threads) * size.Nodes) +
        (((24.0 * threads) + (64 * Strategies.Count)) * MaxSteps);

    /// <summary>Walks a terrain that the caller may use again for another target.</summary>
    /// <param name="goal">What stages and notes call the target.</param>
    internal WalksResult Walk(Terrain terrain, NodeLabels labels, string goal, Seed seed, RunContext run)
    {
        var layers = terrain.Layers;
        int[] targetShells = [.. TargetsIn(layers).Distinct().Order()];
        var course = new Course(terrain, targetShells, run.Stage("Finding the starts", 0, 0.04));
        var walking = run.Stage($"Walking to {goal}", 0.04, 1);
        StrategyWalks[] rows = course.Starts.Length == 0
            ? [.. Strategies.Select(strategy => new StrategyWalks(strategy, 0, 0, null, [], [], []))]
            : [.. Strategies.Select(WalkBy)];

        return new WalksResult
        {
            Layering = Layering,
            TargetShells = targetShells,
            TargetNodes = course.TargetNodes,
            Periphery = layers.PeripheryRank < layers.Count ? layers.Shells[layers.PeripheryRank] : null,
            Starts = course.Starts.Length,
            Unreachable = course.Unreachable,
            Repeats = Repeats,
            MaxSteps = MaxSteps,
            Strategies = rows,
            Notes = [.. layers.Notes(), .. Notes(layers, course, goal)],
        };

        StrategyWalks WalkBy(WalkStrategy strategy, int turn)
        {
            var name = $"Walking to {goal}: {JsonContract.Spell(strategy)}";
            var stage = walking.Stage(name, (double)turn / Strategies.Count, (turn + 1.0) / Strategies.Count);
            var steering = terrain.SteeringOf(strategy, stage.Stage(name, 0, 0.2));
            var streams = seed.Derive("walks").Derive((long)strategy);
            var race = new Race(terrain.Graph, course, strategy, steering, Repeats, MaxSteps, streams);
            var counts = race.Run(stage.Stage(name, 0.2, 1));
            var example = race.Replay(counts.TypicalWalk(), stage);
            var curve = Enumerable.Range(0, Math.Min(MaxSteps, LongestCurve) + 1);
            return new StrategyWalks(
                strategy,
                race.Walks,
                counts.Reached,
                counts.Median(race.Walks),
                [.. curve.Select(steps => (double)counts.Within(steps) / race.Walks)],
                [.. example.Select(node => labels[node])],
                [.. example.Select(node => layers.ShellOf[node])]);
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
        var terrain = new Terrain(network.Graph.Adjacency(run.Quiet()), layers);
        var goal = TargetsIn(layers).All(shell => shell == layers.Core) ? "the core" : $"the target {layers.Noun}s";
        return Walk(terrain, network.Labels, goal, seed, run.Stage("Walking", 0.05, 1));
    }

    private static IEnumerable<string> Notes(Layers layers, Course course, string goal)
    {
        if (course.Unreachable > 0)
        {
            var (nodes, were) = course.Unreachable == 1 ? ("node has", "was") : ("nodes have", "were");
            yield return $"{course.Unreachable:N0} periphery {nodes} no path to {goal} and {were} not walked.";
        }

        if (course.Starts.Length == 0 && layers.PeripheryRank < layers.Count)
        {
            yield return course.IsTarget[layers.Members(layers.PeripheryRank)[0]]
                ? $"There are no walks to {goal}: the periphery is itself in the target."
                : $"There are no walks to {goal}: no periphery node is at a distance of two steps or more.";
        }
    }

    private IReadOnlyList<int> TargetsIn(Layers layers)
    {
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
