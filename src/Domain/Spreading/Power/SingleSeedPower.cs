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

    // A batch costs a sweep of all edges, however few its trials.
    private const int LeastTrialsInBatch = 8;

    private readonly Seed samples = seed.Derive("percolation");

    private delegate void NextSample<TSample>(TSample sample, int step, ref RandomStream random);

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
        var all = new TrialNumbers(First: 0, Stride: 1, trials);
        var tallies = Tally(() => new Percolation(graph, coins[0], run.Cancellation), AddEdges, ps.Length, all, run);
        return [.. ps.Select((_, step) => ShellMeans(tallies, step))];

        void AddEdges(Percolation sample, int step, ref RandomStream random)
        {
            if (step == 0)
            {
                sample.Draw(ref random);
            }
            else
            {
                sample.KeepEdges(coins[step], ref random);
            }
        }
    }

    private ThreadTally[] Tally(Spreader spreader, int firstTrial, int stride, RunContext run)
    {
        var which = new TrialNumbers(firstTrial, stride, Count: (trials - firstTrial + stride - 1) / stride);
        var batches = (int)Math.Ceiling((double)which.Count / run.Threads / DensePercolation.MaxTrials) * run.Threads;
        if (spreader is IndependentCascade { DenseCoin: { } coin } && which.Count > LeastTrialsInBatch * batches)
        {
            return TallyInBatches(spreader.Chances.Outgoing, coin, which, batches, run);
        }

        return Tally(
            () => spreader.NewSample(run.Cancellation),
            (sample, _, ref random) => sample.Draw(ref random),
            steps: 1,
            which,
            run);
    }

    private ThreadTally[] Tally<TSample>(
        Func<TSample> newSample, NextSample<TSample> next, int steps, TrialNumbers which, RunContext run)
        where TSample : LiveEdgeSample
    {
        var rankOf = RankOfEachNode();
        var workers = run.ForEach(
            which.Count,
            () => (Sample: newSample(), Tally: new ThreadTally(layers, rankOf, steps)),
            (worker, unit) =>
            {
                var random = samples.Derive(which[unit]).Stream();
                for (var step = 0; step < steps; step++)
                {
                    next(worker.Sample, step, ref random);
                    worker.Tally.Add(worker.Sample, step);
                }
            });
        return [.. workers.Select(worker => worker.Tally)];
    }

    private ThreadTally[] TallyInBatches(
        Adjacency graph, EdgeCoin coin, TrialNumbers which, int batches, RunContext run)
    {
        var rankOf = RankOfEachNode();
        var slices = new Slices(which.Count, (which.Count + batches - 1) / batches);
        var workers = run.ForEach(
            slices.Count,
            () => (
                Batch: new DensePercolation(graph, coin, run.Cancellation),
                Sample: new Percolation(graph, coin, run.Cancellation),
                Tally: new ThreadTally(layers, rankOf, steps: 1)),
            (worker, slice) =>
            {
                var units = Enumerable.Range(slices.Start(slice), slices.End(slice) - slices.Start(slice));
                RandomStream[] streams = [.. units.Select(unit => samples.Derive(which[unit]).Stream())];
                var isDrawn = worker.Batch.TryDraw(streams);
                for (var trial = 0; trial < streams.Length; trial++)
                {
                    if (isDrawn)
                    {
                        worker.Sample.Load(worker.Batch, trial);
                    }
                    else
                    {
                        worker.Sample.Draw(ref streams[trial]);
                    }

                    worker.Tally.Add(worker.Sample, step: 0);
                }
            });
        return [.. workers.Select(worker => worker.Tally)];
    }

    private int[] RankOfEachNode()
    {
        var rankOf = LargeArray.Uninitialized<int>(layers.ShellOf.Length);
        for (var node = 0; node < rankOf.Length; node++)
        {
            rankOf[node] = layers.RankOfNode(node);
        }

        return rankOf;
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

    private readonly record struct TrialNumbers(int First, int Stride, int Count)
    {
        public int this[int place] => First + (place * Stride);
    }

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
