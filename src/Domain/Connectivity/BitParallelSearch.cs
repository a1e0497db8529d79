using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>
/// Breadth-first search from many sources at once, each with one bit at every node (Then et al. 2014). A step pushes
/// a small frontier along its edges, and has every node pull from a large one (Beamer, Asanović and Patterson 2012).
/// </summary>
internal sealed class BitParallelSearch<TSet>
    where TSet : unmanaged, ISourceSet<TSet>
{
    // Pushing along an edge costs about this many times as much as pulling along it.
    private const int PushCost = 3;
    private const int NodesBetweenChecks = 4096;

    private readonly Adjacency forward;
    private readonly Adjacency backward;
    private readonly CancellationToken cancellation;
    private readonly AlignedArray<TSet> seen;
    private readonly byte[] isListed;

    // The sets are empty for nodes outside the frontier, and all of `next` is empty between steps.
    private AlignedArray<TSet> arrived;
    private AlignedArray<TSet> next;
    private int[] frontier;
    private int[] nextFrontier;
    private int frontierCount;

    // The nodes whose `seen` is not empty, so that a short search is short to forget.
    private readonly int[] reached;
    private int reachedCount;
    private TSet allSources;

    /// <param name="backward">The same edges the other way round.</param>
    public BitParallelSearch(Adjacency forward, Adjacency backward, CancellationToken cancellation)
    {
        (this.forward, this.backward, this.cancellation) = (forward, backward, cancellation);
        var nodes = forward.NodeCount;
        (seen, arrived, next) = (new(nodes), new(nodes), new(nodes));
        isListed = new byte[nodes];
        frontier = LargeArray.Uninitialized<int>(nodes + 1);
        nextFrontier = LargeArray.Uninitialized<int>(nodes + 1);
        reached = LargeArray.Uninitialized<int>(nodes + 1);
    }

    public static int BytesPerNode => (3 * TSet.Capacity / 8) + 13;

    /// <summary>The number of steps taken.</summary>
    public int Distance { get; private set; }

    /// <summary>The nodes that lie at <see cref="Distance"/> from some source.</summary>
    public ReadOnlySpan<int> Frontier => frontier.AsSpan(0, frontierCount);

    /// <summary>For each node, the sources at <see cref="Distance"/> from it.</summary>
    public Span<TSet> Arrived => arrived.Span;

    /// <summary>Begins a search from distinct nodes, no more than a set holds. Bit i stands for source i.</summary>
    public void Start(ReadOnlySpan<int> sources)
    {
        Clear(arrived.Span, Frontier);
        Clear(seen.Span, reached.AsSpan(0, reachedCount));
        allSources = default;
        for (var i = 0; i < sources.Length; i++)
        {
            SourceSets.Add(ref allSources, i);
            SourceSets.Add(ref arrived.Span[sources[i]], i);
            SourceSets.Add(ref seen.Span[sources[i]], i);
        }

        sources.CopyTo(frontier);
        sources.CopyTo(reached);
        (Distance, frontierCount, reachedCount) = (0, sources.Length, sources.Length);
    }

    /// <summary>Takes one step. False if it reached nothing, and then the distance stays.</summary>
    public bool Advance()
    {
        long frontierEdges = 0;
        foreach (var node in Frontier)
        {
            frontierEdges += forward.Degree(node);
        }

        var pushes = PushCost * frontierEdges < (long)forward.Offsets[^1] + forward.NodeCount;
        var found = pushes ? KeepUnseen(Push()) : Pull();
        Clear(arrived.Span, Frontier);
        (arrived, next, frontier, nextFrontier, frontierCount) = (next, arrived, nextFrontier, frontier, found);
        Distance += found > 0 ? 1 : 0;
        return found > 0;
    }

    private static void Clear(Span<TSet> sets, ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            sets[node] = default;
        }
    }

    /// <summary>Passes the frontier's sources to its neighbours, and lists and counts those neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Push()
    {
        var (isListed, listed, count) = (this.isListed, nextFrontier, 0);
        var next = this.next.Span;
        foreach (var node in Frontier)
        {
            cancellation.ThrowIfCancellationRequested();
            var sources = arrived.Span[node];
            foreach (var neighbour in forward.Neighbours(node))
            {
                next[neighbour] |= sources;
                listed[count] = neighbour;
                count += 1 - isListed[neighbour];
                isListed[neighbour] = 1;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepUnseen(int listed)
    {
        var found = 0;
        var next = this.next.Span;
        foreach (var node in nextFrontier.AsSpan(0, listed))
        {
            isListed[node] = 0;
            found = Arrive(node, next[node], found);
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Pull()
    {
        var found = 0;
        var arrived = this.arrived.Span;
        var seen = this.seen.Span;
        for (var node = 0; node < seen.Length; node++)
        {
            if (node % NodesBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            if ((allSources - seen[node]).IsEmpty)
            {
                continue;
            }

            TSet sources = default;
            foreach (var neighbour in backward.Neighbours(node))
            {
                sources |= arrived[neighbour];
            }

            found = Arrive(node, sources, found);
        }

        return found;
    }

    /// <summary>Adds a node to the next frontier if any of these sources is new to it. Gives the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Arrive(int node, TSet sources, int found)
    {
        // No branches: which nodes get something new cannot be predicted.
        ref var known = ref seen.Span[node];
        var fresh = sources - known;
        var isFresh = fresh.IsEmpty ? 0 : 1;
        reached[reachedCount] = node;
        reachedCount += isFresh & (known.IsEmpty ? 1 : 0);
        known |= fresh;
        next.Span[node] = fresh;
        nextFrontier[found] = node;
        return found + isFresh;
    }
}
