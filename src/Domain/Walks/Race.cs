using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Walks;

/// <summary>
/// All the walks of one strategy over a course. Each has its own random stream, so any can be replayed.
/// </summary>
internal sealed class Race(
    Adjacency graph, Course course, WalkStrategy strategy, Steering steering, int repeats, int maxSteps, Seed seed)
{
    private const int GroupSize = 64;
    private const int MaxUnits = 1 << 20;

    public long Walks { get; } = (long)course.Starts.Length * repeats;

    public StepCounts Run(RunContext run)
    {
        var groups = (Walks + GroupSize - 1) / GroupSize;
        var units = (int)Math.Min(groups, MaxUnits);
        var workers = run.ForEach(
            units,
            () => (Walker: NewWalker(run), Counts: new StepCounts(maxSteps)),
            (worker, unit) =>
            {
                for (long group = unit; group < groups; group += units)
                {
                    var first = group * GroupSize;
                    RunGroup(first, (int)Math.Min(GroupSize, Walks - first), worker.Walker, worker.Counts, run);
                }
            });
        return workers.Select(worker => worker.Counts).Aggregate((total, counts) => total.Merge(counts));
    }

    /// <summary>The nodes that one of the walks passed.</summary>
    public int[] Replay(long walk, RunContext run) => NewWalker(run).Walk(StartOf(walk), seed.Derive(walk)).ToArray();

    private Walker NewWalker(RunContext run) => new(graph, course, strategy, steering, maxSteps, run.Cancellation);

    private int StartOf(long walk) => course.Starts[walk / repeats];

    private void RunGroup(long first, int count, Walker walker, StepCounts counts, RunContext run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        if (strategy == WalkStrategy.Random)
        {
            WanderTogether(first, count, counts, run.Cancellation);
            return;
        }

        for (var walk = first; walk < first + count; walk++)
        {
            var steps = strategy == WalkStrategy.Shortest ? course.Distance[StartOf(walk)] : StepsOf(walk, walker);
            if (steps <= maxSteps)
            {
                counts.Add(steps, walk);
            }
        }
    }

    private int StepsOf(long walk, Walker walker)
    {
        var path = walker.Walk(StartOf(walk), seed.Derive(walk));
        return course.IsTarget[path[^1]] ? path.Length - 1 : int.MaxValue;
    }

    /// <summary>
    /// Random walks are long, and wait for memory at every step. A group that moves in step waits for all at once.
    /// Each draws just as it would in a <see cref="Walker"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WanderTogether(long first, int count, StepCounts counts, CancellationToken cancellation)
    {
        var (offsets, targets, isTarget) = (graph.Offsets, graph.Targets, course.IsTarget);
        Span<Wanderer> group = stackalloc Wanderer[count];
        for (var i = 0; i < count; i++)
        {
            var walk = first + i;
            group[i] = new Wanderer { Walk = walk, Node = StartOf(walk), Random = seed.Derive(walk).Stream() };
        }

        for (var steps = 1; steps <= maxSteps && !group.IsEmpty; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ref var wanderer in group)
            {
                var start = offsets[wanderer.Node];
                wanderer.Link = start + wanderer.Random.NextBelow(offsets[wanderer.Node + 1] - start);
                LargeArray.Prefetch(targets, wanderer.Link);
            }

            for (var i = group.Length - 1; i >= 0; i--)
            {
                var node = group[i].Node = targets[group[i].Link];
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

    private struct Wanderer
    {
        public RandomStream Random;
        public long Walk;
        public int Node;
        public int Link;
    }
}
