using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Walks;

/// <summary>
/// All the walks of one strategy to a target. Each has its own random stream, so any can be replayed.
/// </summary>
internal sealed class StrategyRun(
    Adjacency graph, WalkTarget target, WalkStrategy strategy, Steering steering, int repeats, int maxSteps, Seed seed)
{
    private const int GroupSize = 64;
    private const int MaxUnits = 1 << 20;

    // In place of a link, at a node that no arrow leaves.
    private const int StepBack = -1;

    public long Walks { get; } = (long)target.Starts.Length * repeats;

    /// <summary>Another target, whose starts the walks that are paired with its own must share.</summary>
    public WalkTarget? PairedWith { get; init; }

    /// <summary>The steps of all walks, and of the paired ones.</summary>
    public (StepCounts All, StepCounts Paired) Run(RunContext run)
    {
        var groups = (Walks + GroupSize - 1) / GroupSize;
        var units = (int)Math.Min(groups, MaxUnits);
        var workers = run.ForEach(
            units,
            () => (Walker: NewWalker(run), Counts: new Counts(this, maxSteps)),
            (worker, unit) =>
            {
                for (long group = unit; group < groups; group += units)
                {
                    var first = group * GroupSize;
                    RunGroup(first, (int)Math.Min(GroupSize, Walks - first), worker.Walker, worker.Counts, run);
                }
            });
        return (Total(counts => counts.All), Total(counts => counts.Paired));

        StepCounts Total(Func<Counts, StepCounts> part) =>
            workers.Select(worker => part(worker.Counts)).Aggregate((total, counts) => total.Merge(counts));
    }

    /// <summary>The nodes that one of the walks passed.</summary>
    public int[] Replay(long walk, RunContext run) => NewWalker(run).Walk(StartOf(walk), seed.Derive(walk)).ToArray();

    private Walker NewWalker(RunContext run) => new(graph, target, strategy, steering, maxSteps, run.Cancellation);

    private int StartOf(long walk) => target.Starts[walk / repeats];

    private void RunGroup(long first, int count, Walker walker, Counts counts, RunContext run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        if (strategy == WalkStrategy.Random)
        {
            WalkAtRandomTogether(first, count, counts, run.Cancellation);
            return;
        }

        for (var walk = first; walk < first + count; walk++)
        {
            var steps = strategy == WalkStrategy.Shortest ? target.Distance[StartOf(walk)] : StepsOf(walk, walker);
            if (steps <= maxSteps)
            {
                counts.Add(steps, walk);
            }
        }
    }

    private int StepsOf(long walk, Walker walker)
    {
        var path = walker.Walk(StartOf(walk), seed.Derive(walk));
        return target.IsTarget[path[^1]] ? path.Length - 1 : int.MaxValue;
    }

    /// <summary>
    /// Random walks are long, and wait for memory at every step. A group that moves in step waits for all at once.
    /// Each draws just as it would in a <see cref="Walker"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkAtRandomTogether(long first, int count, Counts counts, CancellationToken cancellation)
    {
        var (offsets, targets, isTarget) = (graph.Offsets, graph.Targets, target.IsTarget);
        Span<RandomWalk> group = stackalloc RandomWalk[count];
        for (var i = 0; i < count; i++)
        {
            var walk = first + i;
            group[i] = new RandomWalk { Walk = walk, Node = StartOf(walk), Random = seed.Derive(walk).Stream() };
        }

        for (var steps = 1; steps <= maxSteps && !group.IsEmpty; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref var walker in group)
            {
                var start = offsets[walker.Node];
                var degree = offsets[walker.Node + 1] - start;
                walker.Link = degree == 0 ? StepBack : start + walker.Random.NextBelow(degree);
                LargeArray.Prefetch(targets, walker.Link);
            }

            for (var i = group.Length - 1; i >= 0; i--)
            {
                var node = group[i].Link == StepBack ? group[i].Previous : targets[group[i].Link];
                (group[i].Previous, group[i].Node) = (group[i].Node, node);
                LargeArray.Prefetch(offsets, node);
                if (isTarget[node])
                {
                    counts.Add(steps, group[i].Walk);
                    group[i] = group[^1];
                    group = group[..^1];
                }
            }
        }
    }

    private struct RandomWalk
    {
        public RandomStream Random;
        public long Walk;
        public int Node;
        public int Previous;
        public int Link;
    }

    /// <summary>One thread's arrivals.</summary>
    private sealed class Counts(StrategyRun walks, int maxSteps)
    {
        public StepCounts All { get; } = new(maxSteps);

        public StepCounts Paired { get; } = new(walks.PairedWith is null ? 0 : maxSteps);

        public void Add(int steps, long walk)
        {
            All.Add(steps, walk);
            if (walks.PairedWith?.IsStart(walks.StartOf(walk)) == true)
            {
                Paired.Add(steps, walk);
            }
        }
    }
}
