using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Paths;

/// <summary>For each node, sums over the nodes a few steps away, each times a factor for its distance.</summary>
/// <param name="Counts">The sum of the factors.</param>
/// <param name="Masses">The sum of the factors times the nodes' masses.</param>
internal sealed record NearbySums(long[] Counts, long[] Masses)
{
    /// <param name="layout">Of the undirected graph.</param>
    /// <param name="factors">One for each distance from 1 up.</param>
    public static NearbySums Of(SearchLayout layout, Func<int, int> massOf, int[] factors, RunContext run) =>
        SuitsWideSets(layout.Outgoing)
            ? Of<Sources512>(layout, massOf, factors, run)
            : Of<Sources64>(layout, massOf, factors, run);

    public static NearbySums Of<TSet>(SearchLayout layout, Func<int, int> massOf, int[] factors, RunContext run)
        where TSet : unmanaged, ISourceSet<TSet>
    {
        var masses = Array.ConvertAll(layout.Sources, number => massOf(layout.Numbering.Nodes[number]));
        var batches = new Slices(masses.Length, TSet.Capacity);
        var workers = run.ForEach(batches.Count, () => new Worker<TSet>(layout, factors, run), (worker, batch) =>
        {
            var range = batches.Start(batch)..batches.End(batch);
            worker.Search(layout.Sources.AsSpan(range), masses.AsSpan(range));
        });

        var sums = new NearbySums(new long[masses.Length], new long[masses.Length]);
        foreach (var worker in workers)
        {
            for (var number = 0; number < masses.Length; number++)
            {
                sums.Counts[layout.Numbering.Nodes[number]] += worker.Totals[number].Count;
                sums.Masses[layout.Numbering.Nodes[number]] += worker.Totals[number].Mass;
            }
        }

        return sums;
    }

    /// <summary>Wide sets pay only if many of a search's sources arrive at the same nodes.</summary>
    private static bool SuitsWideSets(Adjacency graph)
    {
        var twoStepPaths = Enumerable.Range(0, graph.NodeCount).Average(node => Math.Pow(graph.Degree(node), 2));
        return graph.NodeCount <= Math.Min(DistanceSums.MostNodesForWideSets, Sources512.Capacity * twoStepPaths);
    }

    private sealed class Worker<TSet>(SearchLayout layout, int[] factors, RunContext run)
        where TSet : unmanaged, ISourceSet<TSet>
    {
        // Up to this many sources are added one by one.
        private const int FewSources = 12;

        private readonly BitParallelSearch<TSet> search = new(layout.Outgoing, layout.Incoming, run.Cancellation);

        // withBit[b] holds the sources whose mass has bit b set.
        private readonly TSet[] withBit = new TSet[32];
        private int bits;

        public (long Count, long Mass)[] Totals { get; } = new (long, long)[layout.Sources.Length];

        public void Search(ReadOnlySpan<int> sources, ReadOnlySpan<int> masses)
        {
            SplitIntoBits(masses);
            search.Start(sources);
            while (search.Distance < factors.Length && search.Advance())
            {
                if (factors[search.Distance - 1] is var factor and not 0)
                {
                    AddArrivals(factor, masses);
                }
            }
        }

        private void SplitIntoBits(ReadOnlySpan<int> masses)
        {
            Array.Clear(withBit);
            bits = 0;
            for (var source = 0; source < masses.Length; source++)
            {
                for (var rest = masses[source]; rest != 0; rest &= rest - 1)
                {
                    var bit = BitOperations.TrailingZeroCount(rest);
                    SourceSets.Add(ref withBit[bit], source);
                    bits = Math.Max(bits, bit + 1);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void AddArrivals(long factor, ReadOnlySpan<int> masses)
        {
            var arrived = search.Arrived;
            foreach (var node in search.Frontier)
            {
                ref var sources = ref arrived[node];
                var count = SourceSets.Count(ref sources);
                Totals[node].Count += factor * count;
                Totals[node].Mass += factor * (count <= FewSources ? OneByOne(ref sources, masses) : BitByBit(sources));
            }
        }

        private static long OneByOne(ref TSet sources, ReadOnlySpan<int> masses)
        {
            long mass = 0;
            var words = SourceSets.Words(ref sources);
            for (var word = 0; word < words.Length; word++)
            {
                for (var rest = words[word]; rest != 0; rest &= rest - 1)
                {
                    mass += masses[(64 * word) + BitOperations.TrailingZeroCount(rest)];
                }
            }

            return mass;
        }

        private long BitByBit(TSet sources)
        {
            long mass = 0;
            for (var bit = 0; bit < bits; bit++)
            {
                var common = sources & withBit[bit];
                mass += (long)SourceSets.Count(ref common) << bit;
            }

            return mass;
        }
    }
}
