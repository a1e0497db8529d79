using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Power;

/// <summary>Numbered groups of nodes to draw seeds from.</summary>
internal sealed record SeedPools(int Count, Func<int, ReadOnlySpan<int>> Nodes);

/// <summary>
/// The mean size of a cascade whose seeds are drawn from a pool, anew in each trial, for several pools at once.
/// </summary>
internal sealed class PoolTrials(Spreader spreader, SeedPools pools, int seeds)
{
    private const int MaxSlices = 1024;

    /// <summary>Whether a simulation may take the process's shortcut, and need not follow its definition.</summary>
    public bool IsQuick { get; init; }

    /// <summary>Each trial draws one live-edge sample and tries every pool on it.</summary>
    public Estimate[] Percolate(int trials, Seed streams, RunContext run)
    {
        var workers = run.ForEach(
            trials,
            () => (
                Sample: spreader.NewSample(run.Cancellation),
                Picker: new SeedPicker(spreader.Graph.NodeCount, seeds),
                Sizes: new Moments[pools.Count]),
            (worker, trial) =>
            {
                var random = streams.Derive(trial).Stream();
                worker.Sample.Draw(ref random);
                for (var pool = 0; pool < pools.Count; pool++)
                {
                    var picked = worker.Picker.Pick(pools.Nodes(pool), ref random);
                    worker.Sizes[pool].Add(worker.Sample.Reach(picked));
                }
            });
        return Means(workers.Select(worker => worker.Sizes));
    }

    /// <summary>Each trial runs a cascade of its own for every pool, round by round.</summary>
    public Estimate[] Simulate(int trials, Seed streams, RunContext run)
    {
        // On a large graph a whole trial takes too long to go without a report.
        var slices = Math.Min(pools.Count, MaxSlices);
        var workers = run.ForEach(
            trials * slices,
            () => (
                Simulation: NewSimulation(run.Cancellation),
                Picker: new SeedPicker(spreader.Graph.NodeCount, seeds),
                Sizes: new Moments[pools.Count]),
            (worker, unit) =>
            {
                var random = streams.Derive(unit).Stream();
                for (var pool = unit % slices; pool < pools.Count; pool += slices)
                {
                    var picked = worker.Picker.Pick(pools.Nodes(pool), ref random);
                    worker.Sizes[pool].Add(worker.Simulation.Run(picked, ref random));
                }
            });
        return Means(workers.Select(worker => worker.Sizes));
    }

    private Simulation NewSimulation(CancellationToken cancellation) =>
        IsQuick ? spreader.NewQuickSimulation(cancellation) : spreader.NewSimulation(cancellation);

    private static Estimate[] Means(IEnumerable<Moments[]> parts) =>
        [.. Moments.Total(parts).Select(sizes => sizes.Estimate())];
}
