using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spectra;

/// <summary>The product of an adjacency matrix and a vector. Each sum is taken in one fixed order.</summary>
internal static class NeighbourSums
{
    // Below this, starting threads costs more than they gain.
    private const int FewestEdgeEndsToShare = 200_000;

    /// <summary>Sets each node's sum to that of its neighbours' values.</summary>
    /// <param name="weights">A factor for each of the graph's targets, or null for all 1.</param>
    public static void Compute(
        Adjacency graph, double[] values, double[] sums, RunContext run, double[]? weights = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(values.Length, graph.NodeCount);
        var threads = graph.Offsets[^1] < FewestEdgeEndsToShare ? 1 : run.Threads;
        (run.Quiet() with { Threads = threads }).ForEachBlock(graph.NodeCount, (start, end) =>
        {
            for (var node = start; node < end; node++)
            {
                var neighbours = graph.Neighbours(node);
                sums[node] = weights is null
                    ? Sum(values, neighbours)
                    : WeightedSum(values, neighbours, weights.AsSpan(graph.Offsets[node], neighbours.Length));
            }
        });
    }

    public static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>The sum of these nodes' values. It does not check that they are in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(double[] values, ReadOnlySpan<int> nodes)
    {
        // Two sums, so that an addition need not wait for the one before it.
        ref var first = ref MemoryMarshal.GetArrayDataReference(values);
        double even = 0, odd = 0;
        var i = 0;
        for (; i + 1 < nodes.Length; i += 2)
        {
            even += Unsafe.Add(ref first, nodes[i]);
            odd += Unsafe.Add(ref first, nodes[i + 1]);
        }

        return i < nodes.Length ? even + odd + Unsafe.Add(ref first, nodes[i]) : even + odd;
    }

    private static double WeightedSum(double[] values, ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights)
    {
        double sum = 0;
        for (var i = 0; i < nodes.Length; i++)
        {
            sum += weights[i] * values[nodes[i]];
        }

        return sum;
    }
}
