using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// One view of a graph without its loops and repeats (undirected, outgoing or incoming), as an edge list and as
/// compressed neighbour lists.
/// </summary>
internal sealed class Adjacency(int[] ends, int edgeCount, int[] offsets, int[] targets, double[]? weights = null)
{
    public int NodeCount { get; } = offsets.Length - 1;

    public int EdgeCount { get; } = edgeCount;

    /// <summary>Edge e joins Ends[2e] and Ends[2e + 1]. The array may be longer than 2 × EdgeCount.</summary>
    public int[] Ends { get; } = ends;

    /// <summary>Node v's neighbours are Targets[Offsets[v]..Offsets[v + 1]].</summary>
    public int[] Offsets { get; } = offsets;

    /// <summary>Each node's neighbours in edge order, the same at any thread count.</summary>
    public int[] Targets { get; } = targets;

    /// <summary>The weight of the edge to each of <see cref="Targets"/>. Null in an unweighted graph.</summary>
    public double[]? Weights { get; } = weights;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Degree(int node) => Offsets[node + 1] - Offsets[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => Targets.AsSpan(Offsets[node], Degree(node));

    /// <summary>Starts loading the list of a node that is needed soon, and the offset of one needed later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int soon, int later)
    {
        const int intsPerCacheLine = 16;
        LargeArray.Prefetch(Offsets, later);
        LargeArray.Prefetch(Targets, Offsets[soon]);
        LargeArray.Prefetch(Targets, Offsets[soon] + intsPerCacheLine);
    }

    /// <summary>The weights beside a node's neighbours. Only for a weighted graph.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> WeightsOf(int node) => Weights.AsSpan(Offsets[node], Degree(node));
}
