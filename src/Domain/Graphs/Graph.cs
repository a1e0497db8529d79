using System.IO.Hashing;
using System.Runtime.InteropServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// An immutable graph on the nodes 0..NodeCount-1, its edges in order of creation. Only a graph with neither
/// directions nor weights can have loops and parallel edges.
/// </summary>
public sealed class Graph
{
    /// <summary>From this many edges on, memory counts for more than a little time.</summary>
    internal const int HugeEdgeCount = 1 << 25;

    private readonly Memo<Adjacency> undirected = new();
    private readonly Memo<Adjacency> outgoing = new();
    private readonly Memo<Adjacency> incoming = new();

    /// <summary>
    /// An undirected graph that takes over <paramref name="ends"/>. It counts its loops and parallel edges itself,
    /// whatever is passed for them.
    /// </summary>
    public Graph(int nodeCount, int[] ends, int edgeCount, int selfLoops = 0, int parallelEdges = 0)
        : this(nodeCount, ends, edgeCount, directed: false, weights: null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(selfLoops);
        ArgumentOutOfRangeException.ThrowIfNegative(parallelEdges);
        CheckEnds(nodeCount, Ends);
        (_, SelfLoops, ParallelEdges) = Simplifier.Simplify(nodeCount, Ends.ToArray(), edgeCount, RunContext.Default);
    }

    private Graph(int nodeCount, int[] ends, int edgeCount, bool directed, double[]? weights)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        ArgumentOutOfRangeException.ThrowIfNegative(edgeCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(2L * edgeCount, ends.Length);
        NodeCount = nodeCount;
        EdgeCount = edgeCount;
        EndsBuffer = ends;
        IsDirected = directed;
        WeightsBuffer = weights;
    }

    public int NodeCount { get; }

    /// <summary>All edges, loops and parallel edges included. With directions, u→v and v→u are two.</summary>
    public int EdgeCount { get; }

    public int SelfLoops { get; private init; }

    /// <summary>The edges between two different nodes that repeat an earlier one.</summary>
    public int ParallelEdges { get; private init; }

    public bool IsDirected { get; }

    public bool IsWeighted => WeightsBuffer is not null;

    public GraphSize Size => new(NodeCount, EdgeCount) { IsDirected = IsDirected };

    /// <summary>Edge e joins Ends[2e] and Ends[2e + 1]. With directions, it points to the second.</summary>
    public ReadOnlySpan<int> Ends => EndsBuffer.AsSpan(0, 2 * EdgeCount);

    /// <summary>The weight of each edge. Empty in an unweighted graph.</summary>
    public ReadOnlySpan<double> Weights => IsWeighted ? WeightsBuffer.AsSpan(0, EdgeCount) : [];

    /// <summary>The array behind <see cref="Ends"/>, which may be longer.</summary>
    internal int[] EndsBuffer { get; }

    /// <summary>The array behind <see cref="Weights"/>, which may be longer.</summary>
    internal double[]? WeightsBuffer { get; }

    /// <summary>The simple graph with these edges. Loops are dropped, and repeats merged, as in an import.</summary>
    /// <param name="weights">One finite weight of 0 or more for each edge. Those of repeats add up.</param>
    public static Graph FromEdges(
        int nodeCount,
        IEnumerable<(int From, int To)> edges,
        bool directed = false,
        IEnumerable<double>? weights = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        int[] ends = [.. edges.SelectMany(edge => new[] { edge.From, edge.To })];
        var edgeCount = ends.Length / 2;
        var edgeWeights = weights?.ToArray();
        CheckEnds(nodeCount, ends);
        if (edgeWeights is not null && edgeWeights.Length != edgeCount)
        {
            throw new ArgumentException($"There are {edgeCount} edges but {edgeWeights.Length} weights.");
        }

        if (edgeWeights is not null && !Array.TrueForAll(edgeWeights, weight => weight is >= 0 and <= double.MaxValue))
        {
            throw new ArgumentException("A weight must be a finite number of 0 or more.", nameof(weights));
        }

        return EdgeMerger.Merge(nodeCount, ends, edgeWeights, edgeCount, directed, RunContext.Default).Graph;
    }

    /// <summary>A node's neighbours, each once, in the order of their edges.</summary>
    public ReadOnlySpan<int> Neighbours(int node, EdgeDirection direction = EdgeDirection.All)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(node);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(node, NodeCount);
        return View(direction, RunContext.Default).Neighbours(node);
    }

    /// <summary>A hash of the node count and the edge list, and of any directions and weights.</summary>
    public string Checksum()
    {
        var hash = new XxHash128(seed: NodeCount);
        Append(hash, Ends);
        hash.Append(IsDirected ? "directed"u8 : []);
        hash.Append(IsWeighted ? "weighted"u8 : []);
        Append(hash, Weights);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    /// <summary>Takes over arrays that are known to hold no loop and no repeat.</summary>
    internal static Graph Simple(
        int nodeCount, int[] ends, int edgeCount, bool directed = false, double[]? weights = null) =>
        new(nodeCount, ends, edgeCount, directed, weights);

    /// <summary>Takes over undirected edges whose loops and parallel edges have been counted.</summary>
    internal static Graph Multigraph(int nodeCount, int[] ends, int edgeCount, int selfLoops, int parallelEdges) =>
        new(nodeCount, ends, edgeCount, directed: false, weights: null)
        {
            SelfLoops = selfLoops,
            ParallelEdges = parallelEdges,
        };

    /// <summary>
    /// The simple undirected graph underneath, where u→v and v→u are one edge with the sum of their weights.
    /// Like each view, it is built on first use and kept.
    /// </summary>
    internal Adjacency Adjacency(RunContext run) =>
        undirected.Get(() => AdjacencyBuilder.Build(this, EdgeDirection.All, run), run);

    /// <summary>The nodes that each node points to. An undirected edge points both ways.</summary>
    internal Adjacency Outgoing(RunContext run) =>
        IsDirected ? outgoing.Get(() => AdjacencyBuilder.Build(this, EdgeDirection.Out, run), run) : Adjacency(run);

    /// <summary>The nodes that point to each node.</summary>
    internal Adjacency Incoming(RunContext run) =>
        IsDirected ? incoming.Get(() => AdjacencyBuilder.Build(this, EdgeDirection.In, run), run) : Adjacency(run);

    internal Adjacency View(EdgeDirection direction, RunContext run) => direction switch
    {
        EdgeDirection.In => Incoming(run),
        EdgeDirection.Out => Outgoing(run),
        _ => Adjacency(run),
    };

    private static void CheckEnds(int nodeCount, ReadOnlySpan<int> ends)
    {
        var stray = ends.IndexOfAnyExceptInRange(0, nodeCount - 1);
        if (stray >= 0 || (nodeCount == 0 && !ends.IsEmpty))
        {
            var slot = Math.Max(stray, 0);
            throw new ArgumentException($"Edge {slot / 2} ends at {ends[slot]}, in a graph of {nodeCount} nodes.");
        }
    }

    // In slices, since a span of bytes ends at 2 GB.
    private static void Append<T>(XxHash128 hash, ReadOnlySpan<T> values)
        where T : struct
    {
        const int sliceLength = 1 << 24;
        for (var rest = values; !rest.IsEmpty; rest = rest[Math.Min(sliceLength, rest.Length)..])
        {
            hash.Append(MemoryMarshal.AsBytes(rest[..Math.Min(sliceLength, rest.Length)]));
        }
    }
}
