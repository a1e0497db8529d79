using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// Lazy greedy selection over percolation samples that are never stored. A pass draws them again from their seeds
/// and gives every node's gain. It also records the components of the previous pass's leaders, among which picking
/// goes on until a node off that shortlist could be the best. The picks do not depend on the shortlist's length.
/// </summary>
internal sealed class GreedySeeds(Adjacency graph, EdgeCoin coin, int trials, Seed samples, int shortlistLength)
{
    // The number of passes is not known ahead, so each takes this share of the progress that is left.
    private const double PassShare = 0.3;

    private readonly List<ScoredNode> picks = [];

    /// <summary>
    /// Each seed with the nodes that it adds to those of the seeds before it, summed over the samples.
    /// </summary>
    public IReadOnlyList<ScoredNode> Choose(int k, RunContext run)
    {
        int[] leaders = [];
        for (double left = 1; picks.Count < k; left *= 1 - PassShare)
        {
            var stage = run.Stage($"Choosing seed {picks.Count + 1} of {k}", 1 - left, 1 - (left * (1 - PassShare)));
            var shortlist = new Shortlist(leaders, trials);
            var best = ScoredNode.Best(Gains(shortlist, stage), shortlistLength + 1);
            PickLazily(best, shortlist, k, run.Cancellation);
            leaders = [.. best.Take(shortlistLength).Select(leader => leader.Node)];
        }

        return picks;
    }

    /// <summary>
    /// Gains only fall, so an old gain is an upper bound. One of the candidates is always off the shortlist, and its
    /// gain bounds that of every node that is no candidate.
    /// </summary>
    private void PickLazily(ScoredNode[] candidates, Shortlist shortlist, int k, CancellationToken cancellation)
    {
        // Each candidate is queued with the number of picks at which its gain was true.
        var queue = new PriorityQueue<int, ScoredNode>(candidates.Select(candidate => (picks.Count, candidate)));
        while (picks.Count < k && queue.TryDequeue(out var trueAt, out var top))
        {
            cancellation.ThrowIfCancellationRequested();
            var isCurrent = trueAt == picks.Count;
            if (isCurrent)
            {
                picks.Add(top);
            }

            if (!shortlist.Contains(top.Node))
            {
                return;
            }

            if (isCurrent)
            {
                shortlist.Cover(top.Node);
            }
            else
            {
                queue.Enqueue(picks.Count, top with { Score = shortlist.Gain(top.Node) });
            }
        }
    }

    /// <summary>The gain of every node that is not yet a seed.</summary>
    private IEnumerable<ScoredNode> Gains(Shortlist shortlist, RunContext run)
    {
        int[] seeds = [.. picks.Select(pick => pick.Node)];
        var workers = run.ForEach(
            trials,
            () => (
                Sample: new Percolation(graph, run.Cancellation),
                Reached: new Marks(graph.NodeCount),
                Scratch: new int[graph.NodeCount],
                Surplus: LargeArray.Zeroed<long>(graph.NodeCount)),
            (worker, trial) =>
            {
                var random = samples.Derive(trial).Stream();
                worker.Sample.Clear();
                worker.Sample.KeepEdges(coin, ref random);
                AddSurplus(worker.Sample, seeds, worker.Reached, worker.Surplus);
                shortlist.Record(trial, worker.Sample, worker.Reached, worker.Scratch);
            });

        var total = workers[0].Surplus;
        foreach (var worker in workers[1..])
        {
            for (var node = 0; node < total.Length; node++)
            {
                total[node] += worker.Surplus[node];
            }
        }

        var isSeed = seeds.ToHashSet();
        return total
            .Select((surplus, node) => new ScoredNode(node, trials + surplus))
            .Where(each => !isSeed.Contains(each.Node));
    }

    /// <summary>
    /// Adds each node's gain in this sample, less the 1 that a node on its own gains, so that only the nodes in
    /// larger components need a visit. Leaves the roots of the seeds' components marked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSurplus(Percolation sample, int[] seeds, Marks reached, long[] surplus)
    {
        reached.Clear();
        foreach (var seed in seeds)
        {
            var root = sample.RootOf(seed);
            surplus[root] -= reached.Add(root) ? 1 : 0;
        }

        foreach (var node in sample.Absorbed)
        {
            var root = sample.RootOf(node);
            var isOpen = reached.Contains(root) ? 0 : 1;
            surplus[node] += (isOpen * sample.SizeOf(root)) - 1;
            surplus[root] += isOpen;
        }
    }
}
