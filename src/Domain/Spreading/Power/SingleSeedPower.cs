using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Power;

/// <summary>Estimates of cascading power: each shell's by rank, and each node's where the method gives it.</summary>
/// <param name="AveragesNodes">Whether one trial's observation is the mean over all of a shell's nodes.</param>
internal sealed record Powers(Estimate[] ByRank, bool AveragesNodes, double[]? ByNode = null);

/// <summary>The power of a single seed, from live-edge samples that are each one trial for every node.</summary>
internal sealed class SingleSeedPower(Layers layers, int trials, Seed seed)
{
    public const int BytesPerNodeAndThread = 8;

    private readonly Seed samples = seed.Derive("percolation");

    /// <summary>Draws a part of a trial's sample for one step, and returns whether there is more.</summary>
    private delegate bool DrawPart<TSample>(TSample sample, int step, ref int position, ref RandomStream random);

    /// <summary>The power of every shell and of every node.</summary>
    public Powers Measure(Spreader spreader, RunContext run)
    {
        var tallies = Tally(spreader, firstTrial: 0, stride: 1, run);
        var byNode = Array.ConvertAll(TotalReach(tallies, trials), total => (double)total / trials);
        return ShellMeans(tallies, step: 0) with { ByNode = byNode };
    }

    /// <summary>Each node's reach, summed over the even trials or the odd ones.</summary>
    public long[] HalfTotals(Spreader spreader, int firstTrial, RunContext run) =>
        TotalReach(Tally(spreader, firstTrial, stride: 2, run), (trials - firstTrial + 1) / 2);

    /// <summary>
    /// The power of every shell at each of some settings whose p rises. An arrow that is live in a trial at one p is
    /// live in it at all higher ones.
    /// </summary>
    public Powers[] Sweep(Graph graph, ProcessChoice choice, ProcessSetting[] rising, RunContext run)
    {
        if (choice.IsCascade && choice.HasThreshold && !graph.IsDirected)
        {
            return SweepByAddingEdges(graph.Adjacency(run.Quiet()), [.. rising.Select(setting => setting.P)], run);
        }

        return [.. rising.Select((setting, step) =>
        {
            var spreader = choice.Start(new ArrowChances(graph, setting, run.Quiet()) { SharesDraws = true });
            var stage = run.Stage("Running cascades", (double)step / rising.Length, (step + 1.0) / rising.Length);
            return ShellMeans(Tally(spreader, firstTrial: 0, stride: 1, stage), step: 0);
        })];
    }

    /// <summary>Components only merge as p rises, so a trial goes on from one p to the next.</summary>
    private Powers[] SweepByAddingEdges(Adjacency graph, double[] ps, RunContext run)
    {
        EdgeCoin[] coins = [.. ps.Zip([0, .. ps], (p, before) => new EdgeCoin((p - before) / (1 - before)))];
        var atOnce = Percolation.BestAtOnce(new GraphSize(graph.NodeCount, graph.EdgeCount));
        var tallies = Tally(
            () => new Percolation(graph, coins[0], run.Cancellation),
            (sample, step, ref position, ref random) => step == 0
                ? sample.DrawPart(ref position, ref random)
                : sample.KeepMoreEdges(coins[step], ref position, ref random),
            new Schedule(coins.Length, FirstTrial: 0, Stride: 1, atOnce),
            run);
        return [.. ps.Select((_, step) => ShellMeans(tallies, step))];
    }

    private ThreadTally[] Tally(Spreader spreader, int firstTrial, int stride, RunContext run) => Tally(
        () => spreader.NewSample(run.Cancellation),
        (sample, _, ref position, ref random) => sample.DrawPart(ref position, ref random),
        new Schedule(1, firstTrial, stride, spreader.IsSymmetric ? Percolation.BestAtOnce(spreader.Graph.Size) : 1),
        run);

    private ThreadTally[] Tally<TSample>(Func<TSample> newSample, DrawPart<TSample> draw, Schedule plan, RunContext run)
        where TSample : LiveEdgeSample
    {
        var rankOf = LargeArray.Uninitialized<int>(layers.ShellOf.Length);
        for (var node = 0; node < rankOf.Length; node++)
        {
            rankOf[node] = layers.RankOfNode(node);
        }

        var count = (trials - plan.FirstTrial + plan.Stride - 1) / plan.Stride;
        var groups = new Slices(count, Math.Clamp(count / run.Threads, 1, plan.AtOnce));
        var workers = run.ForEach(
            groups.Count,
            () => (
                Samples: Enumerable.Range(0, groups.Length).Select(_ => newSample()).ToArray(),
                Tally: new ThreadTally(layers, rankOf, plan.Steps)),
            (worker, group) =>
            {
                var streams = new RandomStream[groups.End(group) - groups.Start(group)];
                for (var i = 0; i < streams.Length; i++)
                {
                    streams[i] = samples.Derive(plan.FirstTrial + ((groups.Start(group) + i) * plan.Stride)).Stream();
                }

                for (var step = 0; step < plan.Steps; step++)
                {
                    DrawSideBySide(worker.Samples, streams, draw, step, worker.Tally);
                }
            });
        return [.. workers.Select(worker => worker.Tally)];
    }

    /// <summary>Draws a part of each sample in turn, and tallies each once it is whole.</summary>
    private static void DrawSideBySide<TSample>(
        TSample[] samples, RandomStream[] streams, DrawPart<TSample> draw, int step, ThreadTally tally)
        where TSample : LiveEdgeSample
    {
        const int whole = -1;
        Span<int> positions = stackalloc int[streams.Length];
        while (positions.ContainsAnyExcept(whole))
        {
            for (var i = 0; i < streams.Length; i++)
            {
                if (positions[i] != whole && !draw(samples[i], step, ref positions[i], ref streams[i]))
                {
                    positions[i] = whole;
                    tally.Add(samples[i], step);
                }
            }
        }
    }

    private static long[] TotalReach(ThreadTally[] tallies, int trials)
    {
        var totals = tallies[0].Others.ByNode;
        for (var node = 0; node < totals.Length; node++)
        {
            totals[node] += trials;
            foreach (var tally in tallies.AsSpan(1))
            {
                totals[node] += tally.Others.ByNode[node];
            }
        }

        return totals;
    }

    private Powers ShellMeans(ThreadTally[] tallies, int step)
    {
        var totals = Moments.Total(tallies.Select(tally => tally.ShellTotals[step]));
        return new Powers(
            [.. totals.Select((total, rank) => total.Estimate(scale: layers.Members(rank).Length))],
            AveragesNodes: true);
    }

    /// <summary>Which trials are run, in how many steps of rising p, and how many at once on a thread.</summary>
    private readonly record struct Schedule(int Steps, int FirstTrial, int Stride, int AtOnce);

    /// <summary>One thread's sums of reach, by node and by shell.</summary>
    private sealed class ThreadTally(Layers layers, int[] rankOf, int steps)
    {
        public ReachTally Others { get; } = new(rankOf, layers.Count);

        /// <summary>By step and rank. A shell's nodes are correlated, so a sample's total is one observation.</summary>
        public Moments[][] ShellTotals { get; } =
            [.. Enumerable.Range(0, steps).Select(_ => new Moments[layers.Count])];

        public void Add(LiveEdgeSample sample, int step)
        {
            sample.AddReach(Others);
            for (var rank = 0; rank < layers.Count; rank++)
            {
                ShellTotals[step][rank].Add(layers.Members(rank).Length + Others.ByRank[rank]);
                Others.ByRank[rank] = 0;
            }
        }
    }
}
