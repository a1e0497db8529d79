using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// The samples of <see cref="Percolation"/> for up to 64 trials at once, a bit for each. Where many edges are kept,
/// nearly all of them lie in the giant component. So one sweep of the edges grows the component of the largest hub in
/// every trial, and only the few edges outside it are joined trial by trial.
/// </summary>
internal sealed class DensePercolation
{
    public const int MaxTrials = 64;
    public const int BytesPerNode = 8 + 24;

    // With fewer kept edges at a node, too many lie outside the giant component.
    private const double LeastKeptDegree = 3;

    // Below this, a sweep over every edge costs more than fetching the kept ones.
    private const double LeastP = 0.005;
    private const int EdgesPerBlock = 2048;

    private readonly Adjacency graph;
    private readonly EdgeCoin coin;
    private readonly CancellationToken cancellation;
    private readonly ulong[] joined;

    // For each edge of one block, the trials that keep it.
    private readonly ulong[] kept = new ulong[EdgesPerBlock];

    // The edges that are kept in some trial in which neither end is known to be joined.
    private readonly OpenEdge[] open;
    private bool hasFailed;

    public DensePercolation(Adjacency graph, EdgeCoin coin, CancellationToken cancellation)
    {
        this.graph = graph;
        this.coin = coin;
        this.cancellation = cancellation;
        Hub = Enumerable.Range(0, graph.NodeCount).MaxBy(graph.Degree);
        joined = LargeArray.Uninitialized<ulong>(graph.NodeCount);
        open = LargeArray.Uninitialized<OpenEdge>(graph.NodeCount + (2 * EdgesPerBlock));
    }

    public int Hub { get; }

    /// <summary>For each node, the trials in which it is known to be joined to the hub.</summary>
    public ReadOnlySpan<ulong> Joined => joined;

    public int OpenCount { get; private set; }

    private int Room => open.Length - OpenCount;

    public static bool Suits(double nodes, double edges, double p) =>
        p >= LeastP && edges > 0 && 2 * p * edges >= LeastKeptDegree * nodes;

    /// <summary>
    /// Draws a sample from each stream. False if too many edges lie outside the hub's component, as when there are
    /// several giants. It then stays false, at no cost.
    /// </summary>
    public bool TryDraw(RandomStream[] streams)
    {
        if (hasFailed)
        {
            return false;
        }

        Array.Clear(joined);
        joined[Hub] = ulong.MaxValue;
        OpenCount = 0;

        // The early edges come before the component has grown. They are forgotten, and drawn again afterwards.
        hasFailed = Sweep(streams, graph.EdgeCount) is { } forgotten && Sweep(streams, forgotten) is not null;
        return !hasFailed;
    }

    /// <summary>Writes the places of the next open edges that a trial keeps, and returns how many it wrote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int NextOpenEdges(int trial, Span<int> places, ref int position)
    {
        var next = open.AsSpan(position, Math.Min(places.Length, OpenCount - position));
        var count = 0;
        foreach (var edge in next)
        {
            places[count] = edge.Place;
            count += (int)(edge.Trials >> trial) & 1;
        }

        position += next.Length;
        return count;
    }

    /// <summary>Follows the first edges. If it had to forget the open ones, it returns up to which.</summary>
    private int? Sweep(RandomStream[] streams, int end)
    {
        var tosses = Array.ConvertAll(streams, stream => new EdgeCoin.Tosses(stream));
        int? forgotten = null;
        for (var start = 0; start < end; start += EdgesPerBlock)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Room < EdgesPerBlock)
            {
                FollowOpenEdges();
                if (Room < open.Length / 2)
                {
                    (forgotten, OpenCount) = (start, 0);
                }
            }

            var block = kept.AsSpan(0, Math.Min(EdgesPerBlock, end - start));
            block.Clear();
            for (var trial = 0; trial < tosses.Length; trial++)
            {
                coin.MarkHeads(block, trial, ref tosses[trial]);
            }

            FollowBlock(start, block);
        }

        FollowOpenEdges();
        return forgotten;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowBlock(int start, ReadOnlySpan<ulong> trials)
    {
        var edges = MemoryMarshal.Cast<int, Edge>(graph.Ends.AsSpan(2 * start, 2 * trials.Length));
        var (joined, open, count) = (this.joined, this.open, OpenCount);
        for (var i = 0; i < edges.Length; i++)
        {
            // Once the component has grown, nearly every edge joins two of its nodes.
            var edge = edges[i];
            if ((trials[i] & ~(joined[edge.From] & joined[edge.To])) != 0)
            {
                var left = Follow(joined, edge, trials[i]);
                open[count] = new OpenEdge(edge, start + i, left);
                count += left != 0 ? 1 : 0;
            }
        }

        OpenCount = count;
    }

    /// <summary>Goes over the open edges for as long as that closes an eighth of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowOpenEdges()
    {
        var (joined, open) = (this.joined, this.open);
        int before;
        do
        {
            var count = 0;
            foreach (var (edge, place, trials) in open.AsSpan(0, OpenCount))
            {
                var left = Follow(joined, edge, trials);
                open[count] = new OpenEdge(edge, place, left);
                count += left != 0 ? 1 : 0;
            }

            (before, OpenCount) = (OpenCount, count);
        }
        while (before - OpenCount > before / 8);
    }

    /// <summary>Joins both ends in the trials in which one is joined, and returns the other trials.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Follow(ulong[] joined, Edge edge, ulong trials)
    {
        var reached = trials & (joined[edge.From] | joined[edge.To]);
        joined[edge.From] |= reached;
        joined[edge.To] |= reached;
        return trials & ~reached;
    }

    private readonly record struct OpenEdge(Edge Edge, int Place, ulong Trials);
}
