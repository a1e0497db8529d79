using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Paths;

/// <summary>
/// Brandes's count of the shortest paths through each node, for eight sources at once, each in one lane of a vector.
/// </summary>
/// <remarks>
/// A level's values are stored only once the whole level is summed. Until then, the only neighbours with a value in a
/// lane are those one level nearer, so a node sums over all its neighbours with no test of their distance.
/// </remarks>
internal sealed class Brandes
{
    private const int Lanes = 8;

    // On a deep graph a search lists each node once for each of its sources, so a large graph takes fewer at a time.
    private const int MostNodesForFullSearches = 200_000;

    // Totals are whole multiples of 2^-60, so that their sum does not depend on which thread took which sources.
    private const double FixedPointUnit = 1L << 60;

    // Only ratios of path counts matter. Counting in this unit doubles the digits that fit before an overflow.
    private static readonly double OnePath = Math.ScaleB(1, -960);

    private readonly SearchLayout layout;
    private readonly int[] sizes;
    private readonly SearchLevels levels;
    private readonly AlignedArray<Vector512<double>> paths;

    // (size + dependency)/paths: what a node hands back along each shortest path that reaches it.
    private readonly AlignedArray<Vector512<double>> handedBack;
    private readonly AlignedArray<Vector512<double>> pending;
    private readonly double[] dependencies;
    private readonly UInt128[] totals;

    private Brandes(SearchLayout layout, int[] sizes, RunContext run)
    {
        (this.layout, this.sizes) = (layout, sizes);
        levels = new SearchLevels(layout, run.Cancellation);
        (paths, handedBack, pending) = (new(sizes.Length), new(sizes.Length), new(sizes.Length));
        (dependencies, totals) = (new double[sizes.Length], new UInt128[sizes.Length]);
    }

    public static double EstimateBytes(GraphSize size, int threads) =>
        threads * size.Nodes * (260 + (24 * (Lanes + SourcesPerSearch(size.Nodes))));

    /// <summary>The share of shortest paths through each of the layout's numbers, summed over ordered pairs.</summary>
    /// <param name="sizes">How many nodes each node stands for as an end of a path.</param>
    public static double[] Dependencies(SearchLayout layout, int[] sources, int[] sizes, RunContext run)
    {
        var batches = new Slices(sources.Length, SourcesPerSearch(sizes.Length));
        var workers = run.ForEach(
            batches.Count,
            () => new Brandes(layout, sizes, run),
            (worker, batch) => worker.Add(sources.AsSpan(batches.Start(batch)..batches.End(batch))));

        var result = new double[sizes.Length];
        for (var node = 0; node < result.Length; node++)
        {
            UInt128 total = 0;
            foreach (var worker in workers)
            {
                total += worker.totals[node];
            }

            result[node] = (double)total / FixedPointUnit;
        }

        return result;
    }

    private static int SourcesPerSearch(double nodes) => nodes <= MostNodesForFullSearches ? Sources64.Capacity : Lanes;

    private void Add(ReadOnlySpan<int> sources)
    {
        levels.Search(sources);
        Span<double> sourceSizes = stackalloc double[Lanes];
        for (var first = 0; first < sources.Length; first += Lanes)
        {
            for (var lane = 0; lane < Lanes; lane++)
            {
                sourceSizes[lane] = first + lane < sources.Length ? sizes[sources[first + lane]] : 0;
            }

            levels.Select(first);
            CountPaths();
            HandBack(Vector512.Create<double>(sourceSizes));
            foreach (var (node, _) in levels.Selected)
            {
                paths.Span[node] = handedBack.Span[node] = default;
            }
        }

        foreach (var node in levels.Reached)
        {
            if (dependencies[node] != 0)
            {
                totals[node] += double.IsFinite(dependencies[node])
                    ? (UInt128)(dependencies[node] * FixedPointUnit)
                    : throw new InputException(
                        "Betweenness cannot be computed on this graph: some pair of nodes has over 1e590 shortest " +
                        "paths. Leave it out of measures.",
                        "measures");
                dependencies[node] = 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountPaths()
    {
        var paths = this.paths.Span;
        var pending = this.pending.Span;
        foreach (var (node, lanes) in levels.At(0))
        {
            paths[node] = Vector512.Create(OnePath) & Mask(lanes);
        }

        for (var distance = 1; distance < levels.Count; distance++)
        {
            var level = levels.At(distance);
            for (var i = 0; i < level.Length; i++)
            {
                pending[i] = Sum(paths, layout.Incoming, level[i].Node) & Mask(level[i].Lanes);
            }

            Store(level, pending, paths);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandBack(Vector512<double> sourceSizes)
    {
        var paths = this.paths.Span;
        var handedBack = this.handedBack.Span;
        var pending = this.pending.Span;
        for (var distance = levels.Count - 1; distance > 0; distance--)
        {
            var level = levels.At(distance);
            for (var i = 0; i < level.Length; i++)
            {
                var (node, mask) = (level[i].Node, Mask(level[i].Lanes));
                var received = Sum(handedBack, layout.Outgoing, node);
                dependencies[node] += Total((paths[node] * received * sourceSizes) & mask);
                pending[i] = (received + (Vector512.Create<double>(sizes[node]) / paths[node])) & mask;
            }

            Store(level, pending, handedBack);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(
        ReadOnlySpan<(int Node, byte Lanes)> level, Span<Vector512<double>> pending, Span<Vector512<double>> values)
    {
        for (var i = 0; i < level.Length; i++)
        {
            values[level[i].Node] |= pending[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Sum(Span<Vector512<double>> values, Adjacency graph, int node)
    {
        // Two sums, so that an addition need not wait for the one before it.
        ref var first = ref MemoryMarshal.GetReference(values);
        var neighbours = graph.Neighbours(node);
        Vector512<double> even = default, odd = default;
        var i = 0;
        for (; i + 1 < neighbours.Length; i += 2)
        {
            even += Unsafe.Add(ref first, neighbours[i]);
            odd += Unsafe.Add(ref first, neighbours[i + 1]);
        }

        return i < neighbours.Length ? even + odd + Unsafe.Add(ref first, neighbours[i]) : even + odd;
    }

    /// <summary>All bits set in the lanes whose bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Mask(byte lanes)
    {
        var bits = Vector512.Create(1L, 2, 4, 8, 16, 32, 64, 128);
        return Vector512.Equals(Vector512.Create((long)lanes) & bits, bits).AsDouble();
    }

    /// <summary>Adds the lanes in one order, whatever the processor's vector width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector512<double> lanes)
    {
        var four = lanes.GetLower() + lanes.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two[0] + two[1];
    }
}
