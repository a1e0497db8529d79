using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>Numbered groups of nodes to draw seeds from.</summary>
internal sealed record SeedPools(int Count, Func<int, ReadOnlySpan<int>> Nodes);

/// <summary>
/// The mean size of a cascade whose seeds are drawn from a pool, anew in each trial, for several pools at once.
/// </summary>
internal sealed class PoolTrials(Adjacency graph, EdgeCoin coin, SeedPools pools, int seeds)
{
    private const int MaxSlices = 1024;

    /// <summary>Each trial draws one percolation sample and tries every pool on it.</summary>
    public Estimate[] Percolate(int trials, Seed streams, RunContext run)
    {
        var workers = run.ForEach(
            trials,
            () => (
                Sample: new Percolation(graph, run.Cancellation),
                Picker: new SeedPicker(graph.NodeCount, seeds),
                Reached: new Marks(graph.NodeCount),
                Sizes: new Moments[pools.Count]),
            (worker, trial) =>
            {
                var random = streams.Derive(trial).Stream();
                worker.Sample.Clear();
                worker.Sample.KeepEdges(coin, ref random);
                for (var pool = 0; pool < pools.Count; pool++)
                {
                    var picked = worker.Picker.Pick(pools.Nodes(pool), ref random);
                    worker.Sizes[pool].Add(worker.Sample.Reach(picked, worker.Reached));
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
                Cascade: new Cascade(graph, coin, run.Cancellation),
                Picker: new SeedPicker(graph.NodeCount, seeds),
                Sizes: new Moments[pools.Count]),
            (worker, unit) =>
            {
                var random = streams.Derive(unit).Stream();
                for (var pool = unit % slices; pool < pools.Count; pool += slices)
                {
                    var picked = worker.Picker.Pick(pools.Nodes(pool), ref random);
                    worker.Sizes[pool].Add(worker.Cascade.Run(picked, ref random));
                }
            });
        return Means(workers.Select(worker => worker.Sizes));
    }

    private static Estimate[] Means(IEnumerable<Moments[]> parts) =>
        [.. Moments.Total(parts).Select(sizes => sizes.Estimate())];
}
