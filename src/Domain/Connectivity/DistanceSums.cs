using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>
/// For each node, sums over the other sources that reach it. All are integers, so neither the threads nor the
/// number of sources in a search can change them.
/// </summary>
internal sealed class DistanceSums
{
    /// <summary>Above this, 512 bits a node would take gigabytes.</summary>
    public const int MostNodesForWideSets = 2_000_000;

    private readonly Totals[] totals;

    // 1/distance is counted in units of 1/scale, as finely as a long allows.
    private readonly long scale;

    private DistanceSums(int nodes, int sources)
    {
        totals = new Totals[nodes];
        scale = 1L << (61 - BitOperations.Log2((uint)sources));
    }

    /// <summary>The longest finite distance from a source.</summary>
    public int Longest { get; private set; }

    public static double EstimateBytes(GraphSize size, int threads) => threads * size.Nodes * (24 +
        (size.Nodes <= MostNodesForWideSets
            ? BitParallelSearch<Sources512>.BytesPerNode
            : BitParallelSearch<Sources64>.BytesPerNode));

    /// <param name="backward">The edges of <paramref name="forward"/> the other way round.</param>
    public static DistanceSums From(int[] sources, Adjacency forward, Adjacency backward, RunContext run) =>
        sources.Length > Sources64.Capacity && forward.NodeCount <= MostNodesForWideSets
            ? From<Sources512>(sources, forward, backward, run)
            : From<Sources64>(sources, forward, backward, run);

    public static DistanceSums From<TSet>(int[] sources, Adjacency forward, Adjacency backward, RunContext run)
        where TSet : unmanaged, ISourceSet<TSet>
    {
        var batches = new Slices(sources.Length, TSet.Capacity);
        var workers = run.ForEach(
            batches.Count,
            () => (Search: new BitParallelSearch<TSet>(forward, backward, run.Cancellation),
                Sums: new DistanceSums(forward.NodeCount, sources.Length)),
            (worker, batch) =>
            {
                worker.Search.Start(sources.AsSpan(batches.Start(batch)..batches.End(batch)));
                while (worker.Search.Advance())
                {
                    worker.Sums.AddArrivals(worker.Search);
                }
            });

        foreach (var (_, sums) in workers.Skip(1))
        {
            workers[0].Sums.Add(sums);
        }

        return workers[0].Sums;
    }

    /// <summary>The number of sources that reach a node.</summary>
    public long Reaching(int node) => totals[node].Reaching;

    public long Distances(int node) => totals[node].Distances;

    /// <summary>The sum of 1/distance.</summary>
    public double Reciprocals(int node) => (double)totals[node].Reciprocals / scale;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddArrivals<TSet>(BitParallelSearch<TSet> search)
        where TSet : unmanaged, ISourceSet<TSet>
    {
        long distance = search.Distance;
        var reciprocal = (scale + (distance / 2)) / distance;
        var arrived = search.Arrived;
        foreach (var node in search.Frontier)
        {
            long sources = SourceSets.Count(ref arrived[node]);
            totals[node].Add(sources, sources * distance, sources * reciprocal);
        }

        Longest = Math.Max(Longest, search.Distance);
    }

    private void Add(DistanceSums other)
    {
        for (var node = 0; node < totals.Length; node++)
        {
            var more = other.totals[node];
            totals[node].Add(more.Reaching, more.Distances, more.Reciprocals);
        }

        Longest = Math.Max(Longest, other.Longest);
    }

    private struct Totals
    {
        public long Reaching;
        public long Distances;
        public long Reciprocals;

        public void Add(long reaching, long distances, long reciprocals)
        {
            Reaching += reaching;
            Distances += distances;
            Reciprocals += reciprocals;
        }
    }
}
