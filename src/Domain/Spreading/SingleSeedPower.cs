using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>Estimates of cascading power: each shell's by rank, and each node's where the method gives it.</summary>
internal sealed record Powers(Estimate[] ByRank, double[]? ByNode = null);

/// <summary>The power of a single seed, from percolation samples that are each one trial for every node.</summary>
internal sealed class SingleSeedPower(Adjacency graph, Layers layers, int trials, Seed seed)
{
    private readonly Seed samples = seed.Derive("percolation");

    /// <summary>The power of every shell and of every node.</summary>
    public Powers Measure(double p, RunContext run)
    {
        var tallies = FromEveryNode([new EdgeCoin(p)], run);
        var byNode = new double[graph.NodeCount];
        for (var node = 0; node < byNode.Length; node++)
        {
            long total = trials;
            foreach (var tally in tallies)
            {
                total += tally.OthersReached[node];
            }

            byNode[node] = (double)total / trials;
        }

        return new Powers(ShellMeans(tallies, step: 0), byNode);
    }

    /// <summary>
    /// The power of every shell at each of some rising probabilities. A trial adds edges from one to the next, so
    /// an edge that it keeps at one p it keeps at all higher ones.
    /// </summary>
    public Estimate[][] Sweep(double[] risingPs, RunContext run)
    {
        var coins = risingPs.Zip([0, .. risingPs], (p, before) => new EdgeCoin((p - before) / (1 - before)));
        var tallies = FromEveryNode([.. coins], run);
        return [.. risingPs.Select((_, step) => ShellMeans(tallies, step))];
    }

    private Tally[] FromEveryNode(EdgeCoin[] coins, RunContext run)
    {
        var rankOf = LargeArray.Uninitialized<int>(graph.NodeCount);
        for (var node = 0; node < rankOf.Length; node++)
        {
            rankOf[node] = layers.RankOfNode(node);
        }

        var workers = run.ForEach(
            trials,
            () => (Sample: new Percolation(graph, run.Cancellation), Tally: new Tally(layers, rankOf, coins.Length)),
            (worker, trial) =>
            {
                var random = samples.Derive(trial).Stream();
                worker.Sample.Clear();
                for (var step = 0; step < coins.Length; step++)
                {
                    worker.Sample.KeepEdges(coins[step], ref random);
                    worker.Tally.Add(worker.Sample, step);
                }
            });
        return [.. workers.Select(worker => worker.Tally)];
    }

    private Estimate[] ShellMeans(Tally[] tallies, int step)
    {
        var totals = Moments.Total(tallies.Select(tally => tally.ShellTotals[step]));
        return [.. totals.Select((total, rank) => total.Estimate(scale: layers.Members(rank).Length))];
    }

    /// <summary>One thread's sums of component sizes, by node and by shell.</summary>
    private sealed class Tally(Layers layers, int[] rankOf, int steps)
    {
        private const int Lookahead = 32;

        private readonly long[] othersByRank = new long[layers.Count];

        /// <summary>For each node, the other nodes in its component, summed over samples.</summary>
        public long[] OthersReached { get; } = LargeArray.Zeroed<long>(rankOf.Length);

        /// <summary>By step and rank. A shell's nodes are correlated, so a sample's total is one observation.</summary>
        public Moments[][] ShellTotals { get; } =
            [.. Enumerable.Range(0, steps).Select(_ => new Moments[layers.Count])];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(Percolation sample, int step)
        {
            var (byNode, byRank, ranks) = (OthersReached, othersByRank, rankOf);
            var nodes = sample.Absorbed;
            for (var i = 0; i < nodes.Length; i++)
            {
                var soon = nodes[Math.Min(i + Lookahead, nodes.Length - 1)];
                var soonRoot = sample.RootOf(soon);
                LargeArray.Prefetch(byNode, soon);
                LargeArray.Prefetch(ranks, soon);
                LargeArray.Prefetch(byNode, soonRoot);
                LargeArray.Prefetch(ranks, soonRoot);

                // A root is not in the list: it gets its due one member at a time.
                var node = nodes[i];
                var root = sample.RootOf(node);
                var others = sample.SizeOf(root) - 1;
                byNode[node] += others;
                byNode[root]++;
                byRank[ranks[node]] += others;
                byRank[ranks[root]]++;
            }

            for (var rank = 0; rank < byRank.Length; rank++)
            {
                ShellTotals[step][rank].Add(layers.Members(rank).Length + byRank[rank]);
                byRank[rank] = 0;
            }
        }
    }
}
