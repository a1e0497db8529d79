using System.IO.Hashing;
using System.Runtime.InteropServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>An immutable undirected graph on the nodes 0..NodeCount-1, its edges in order of creation.</summary>
public sealed class Graph
{
    private readonly Memo<Adjacency> adjacency = new();

    /// <summary>Takes over <paramref name="ends"/>, and trusts the counts of loops and parallel edges.</summary>
    public Graph(int nodeCount, int[] ends, int edgeCount, int selfLoops = 0, int parallelEdges = 0)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(2L * edgeCount, ends.Length);
        NodeCount = nodeCount;
        EdgeCount = edgeCount;
        EndsBuffer = ends;
        SelfLoops = selfLoops;
        ParallelEdges = parallelEdges;
    }

    public int NodeCount { get; }

    /// <summary>All edges, loops and parallel edges included.</summary>
    public int EdgeCount { get; }

    public int SelfLoops { get; }

    /// <summary>The edges between two different nodes that repeat an earlier one.</summary>
    public int ParallelEdges { get; }

    public GraphSize Size => new(NodeCount, EdgeCount);

    /// <summary>Edge e joins Ends[2e] and Ends[2e + 1].</summary>
    public ReadOnlySpan<int> Ends => EndsBuffer.AsSpan(0, 2 * EdgeCount);

    /// <summary>The array behind <see cref="Ends"/>, which may be longer.</summary>
    internal int[] EndsBuffer { get; }

    /// <summary>A hash of the node count and the edge list alone.</summary>
    public string Checksum()
    {
        const int sliceLength = 1 << 24;
        var hash = new XxHash128(seed: NodeCount);
        for (var rest = Ends; !rest.IsEmpty; rest = rest[Math.Min(sliceLength, rest.Length)..])
        {
            hash.Append(MemoryMarshal.AsBytes(rest[..Math.Min(sliceLength, rest.Length)]));
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    /// <summary>The simple graph underneath, with its neighbour lists. Built on first use.</summary>
    internal Adjacency Adjacency(RunContext run) => adjacency.Get(() => AdjacencyBuilder.Build(this, run), run);
}
