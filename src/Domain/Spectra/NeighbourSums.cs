using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spectra;

/// <summary>Products of one adjacency matrix with vectors. Each sum is taken in one fixed order.</summary>
internal sealed class NeighbourSums
{
    // Below this, starting threads for each product costs more than they gain.
    private const int FewestEdgeEndsToShare = 400_000;
    private const int SortedDegrees = 64;
    private const int ShortSum = 32;

    private readonly Adjacency graph;
    private readonly double[]? weights;
    private readonly RunContext run;

    // Each block's nodes by degree, so that the processor can predict where a loop over neighbours ends.
    private readonly int[] order;

    /// <param name="weights">A factor for each of the graph's targets, or null for all 1.</param>
    public NeighbourSums(Adjacency graph, RunContext run, double[]? weights = null)
    {
        (this.graph, this.weights) = (graph, weights);
        this.run = run.Quiet() with { Threads = graph.Offsets[^1] < FewestEdgeEndsToShare ? 1 : run.Threads };
        order = LargeArray.Uninitialized<int>(graph.NodeCount);
        this.run.ForEachBlock(graph.NodeCount, SortByDegree);
    }

    /// <summary>Sums by halves, since the error of one long sum would keep an eigenvector from converging.</summary>
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        if (left.Length > ShortSum)
        {
            var half = left.Length / 2;
            return Dot(left[..half], right[..half]) + Dot(left[half..], right[half..]);
        }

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
        // Four sums, so that an addition need not wait for the one before it.
        ref var first = ref MemoryMarshal.GetArrayDataReference(values);
        double a = 0, b = 0, c = 0, d = 0;
        for (; nodes.Length >= 4; nodes = nodes[4..])
        {
            a += Unsafe.Add(ref first, nodes[0]);
            b += Unsafe.Add(ref first, nodes[1]);
            c += Unsafe.Add(ref first, nodes[2]);
            d += Unsafe.Add(ref first, nodes[3]);
        }

        foreach (var node in nodes)
        {
            a += Unsafe.Add(ref first, node);
        }

        return a + b + (c + d);
    }

    /// <summary>For each node, the sum of its neighbours' values.</summary>
    public double[] Of(double[] values)
    {
        var sums = new double[graph.NodeCount];
        Compute(values, sums);
        return sums;
    }

    public void Compute(double[] values, double[] sums)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(values.Length, graph.NodeCount);
        run.ForEachBlock(graph.NodeCount, (start, end) => Compute(values, sums, order.AsSpan(start..end)));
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

    private void Compute(double[] values, double[] sums, ReadOnlySpan<int> nodes)
    {
        var (graph, weights) = (this.graph, this.weights);
        foreach (var node in nodes)
        {
            var neighbours = graph.Neighbours(node);
            sums[node] = weights is null
                ? Sum(values, neighbours)
                : WeightedSum(values, neighbours, weights.AsSpan(graph.Offsets[node], neighbours.Length));
        }
    }

    private void SortByDegree(int start, int end)
    {
        Span<int> next = stackalloc int[SortedDegrees + 1];
        for (var node = start; node < end; node++)
        {
            next[Math.Min(SortedDegrees, graph.Degree(node))]++;
        }

        for (int degree = 0, placed = start; degree < next.Length; degree++)
        {
            (next[degree], placed) = (placed, placed + next[degree]);
        }

        for (var node = start; node < end; node++)
        {
            order[next[Math.Min(SortedDegrees, graph.Degree(node))]++] = node;
        }
    }
}
