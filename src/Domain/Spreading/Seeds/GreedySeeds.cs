using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>
/// Lazy greedy selection over live-edge samples that are never stored. A pass draws them again from their seeds
/// and gives every node's gain. It also records the components of the previous pass's leaders, among which picking
/// goes on until a node off that shortlist could be the best. The picks do not depend on the shortlist's length,
/// which must be 0 unless the samples are those of percolation.
/// </summary>
internal sealed class GreedySeeds(Spreader spreader, int trials, Seed samples, int shortlistLength)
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
                Sample: spreader.NewSample(run.Cancellation),
                Scratch: new int[spreader.Graph.NodeCount],
                Surplus: LargeArray.Zeroed<long>(spreader.Graph.NodeCount)),
            (worker, trial) =>
            {
                var random = samples.Derive(trial).Stream();
                worker.Sample.Draw(ref random);
                worker.Sample.AddGains(seeds, worker.Surplus);
                if (worker.Sample is Percolation components)
                {
                    shortlist.Record(trial, components, worker.Scratch);
                }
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
}
