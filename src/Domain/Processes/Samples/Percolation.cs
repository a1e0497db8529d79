using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// A sample whose edges are live both ways or not at all, which is bond percolation (Newman and Ziff 2000). Seeds
/// reach their components. A trial's cost follows the kept edges and not the graph.
/// </summary>
internal sealed class Percolation : LiveEdgeSample
{
    public const int BytesPerNode = 16;

    private const int BatchSize = ArrowCoins.BatchSize;
    private const int Lookahead = 32;

    private readonly Adjacency graph;
    private readonly ArrowCoins coins;
    private readonly CancellationToken cancellation;

    // A batch of kept edges, with room past its end to look ahead.
    private readonly int[] keptPositions = new int[BatchSize + Lookahead];
    private readonly Edge[] keptEdges = new Edge[BatchSize + Lookahead];
    private int keptCount;

    // Nodes known to share a component with the anchor, which lies in a large one. No anchor is -1.
    private readonly NodeSet inLargest;
    private int anchor = -1;

    // A union-find forest. A root is its own parent, and only a root's size means anything.
    private readonly Link[] forest;

    // The nodes that are not roots, in the order in which they got a parent.
    private readonly int[] absorbed;
    private int absorbedCount;
    private VisitedSet? reachedRoots;

    public Percolation(Adjacency graph, ArrowCoins coins, CancellationToken cancellation)
    {
        this.coins = coins;
        this.graph = graph;
        this.cancellation = cancellation;
        inLargest = new NodeSet(graph.NodeCount);
        absorbed = LargeArray.Uninitialized<int>(graph.NodeCount);
        forest = LargeArray.Uninitialized<Link>(graph.NodeCount);
        for (var node = 0; node < forest.Length; node++)
        {
            forest[node] = new Link(node, 1);
        }
    }

    /// <summary>The roots of the latest seeds' components.</summary>
    public VisitedSet ReachedRoots => reachedRoots ??= new VisitedSet(graph.NodeCount);

    /// <summary>Every node but the one that stands for its component.</summary>
    private ReadOnlySpan<int> Absorbed => absorbed.AsSpan(0, absorbedCount);

    /// <summary>The node that stands for this node's component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RootOf(int node) => forest[node].Parent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SizeOf(int root) => forest[root].Size;

    /// <summary>
    /// How many samples a thread should draw side by side. Where the edges outgrow the cache and the nodes do not,
    /// that fetches each stretch of edges once for all of them.
    /// </summary>
    public static int BestAtOnce(GraphSize size) => size.Edges > 1 << 21 && size.Edges > 32 * size.Nodes ? 16 : 1;

    public override void Draw(ref RandomStream random)
    {
        var position = 0;
        while (DrawPart(ref position, ref random))
        {
        }
    }

    public override bool DrawPart(ref int position, ref RandomStream random)
    {
        if (position == 0)
        {
            Clear();
        }

        return KeepMoreEdges(coins, ref position, ref random);
    }

    public override int Reach(ReadOnlySpan<int> seeds)
    {
        var reached = ReachedRoots;
        reached.Clear();
        var total = 0;
        foreach (var seed in seeds)
        {
            var root = RootOf(seed);
            total += reached.Add(root) ? SizeOf(root) : 0;
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddReach(ReachTally tally)
    {
        var (byNode, byRank, ranks) = (tally.ByNode, tally.ByRank, tally.RankOf);
        var nodes = Absorbed;
        for (var i = 0; i < nodes.Length; i++)
        {
            var soon = nodes[Math.Min(i + Lookahead, nodes.Length - 1)];
            var soonRoot = RootOf(soon);
            LargeArray.Prefetch(byNode, soon);
            LargeArray.Prefetch(ranks, soon);
            LargeArray.Prefetch(byNode, soonRoot);
            LargeArray.Prefetch(ranks, soonRoot);

            // A root is not in the list, so each of its members adds 1 to it.
            var node = nodes[i];
            var root = RootOf(node);
            var others = SizeOf(root) - 1;
            byNode[node] += others;
            byNode[root]++;
            byRank[ranks[node]] += others;
            byRank[ranks[root]]++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddGains(ReadOnlySpan<int> seeds, long[] surplus)
    {
        var reached = ReachedRoots;
        reached.Clear();
        foreach (var seed in seeds)
        {
            var root = RootOf(seed);
            surplus[root] -= reached.Add(root) ? 1 : 0;
        }

        foreach (var node in Absorbed)
        {
            var root = RootOf(node);
            var isOpen = reached.Contains(root) ? 0 : 1;
            surplus[node] += (isOpen * SizeOf(root)) - 1;
            surplus[root] += isOpen;
        }
    }

    /// <summary>Drops every edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clear()
    {
        var links = forest;
        foreach (var node in Absorbed)
        {
            links[links[node].Parent].Size = 1;
            links[node] = new Link(node, 1);
        }

        (absorbedCount, keptCount, anchor) = (0, 0, -1);
    }

    /// <summary>
    /// Tosses the coins of the next edges, and keeps the heads beside the edges that are kept already. Returns whether
    /// edges are left. The components are ready once none is.
    /// </summary>
    public bool KeepMoreEdges(ArrowCoins coin, ref int position, ref RandomStream random)
    {
        cancellation.ThrowIfCancellationRequested();
        var count = coin.NextHeads(keptPositions.AsSpan(0, BatchSize), ref position, graph.EdgeCount, ref random);
        keptCount += count;

        // Once most kept edges close a cycle, it pays to sift out those inside the largest component.
        var sifts = keptCount > (2L * absorbedCount) + BatchSize;
        var toJoin = sifts && anchor >= 0 ? FetchOutsideLargest(count) : Fetch(count);
        Join(toJoin);
        if (sifts)
        {
            MarkLargest(toJoin);
        }

        if (position >= graph.EdgeCount)
        {
            PointAtRoots();
        }

        return position < graph.EdgeCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Fetch(int count)
    {
        var (positions, edges) = (keptPositions, keptEdges);
        var ends = MemoryMarshal.Cast<int, Edge>(graph.Ends);
        for (var i = 0; i < count; i++)
        {
            LargeArray.Prefetch(graph.Ends, 2 * positions[i + Lookahead]);
            edges[i] = ends[positions[i]];
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FetchOutsideLargest(int count)
    {
        var (positions, edges, inside) = (keptPositions, keptEdges, inLargest);
        var ends = MemoryMarshal.Cast<int, Edge>(graph.Ends);
        var outside = 0;
        for (var i = 0; i < count; i++)
        {
            LargeArray.Prefetch(graph.Ends, 2 * positions[i + Lookahead]);
            var edge = edges[outside] = ends[positions[i]];
            outside += 1 - (inside.Bit(edge.From) & inside.Bit(edge.To));
        }

        return outside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkLargest(int count)
    {
        var links = forest;
        var largest = anchor < 0 ? -1 : Find(links, anchor);
        foreach (var (from, to) in keptEdges.AsSpan(0, count))
        {
            var root = Find(links, from);
            if (root != largest && (largest < 0 || links[root].Size > 2 * links[largest].Size))
            {
                inLargest.Clear();
                largest = anchor = root;
            }

            if (root == largest)
            {
                inLargest.Add(from);
                inLargest.Add(to);
            }
        }
    }

    // Union by size, with masks in place of branches whose outcomes are as random as the sample.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int count)
    {
        var (edges, links, children, childCount) = (keptEdges, forest, absorbed, absorbedCount);
        for (var i = 0; i < count; i++)
        {
            var soon = edges[i + Lookahead];
            LargeArray.Prefetch(links, soon.From);
            LargeArray.Prefetch(links, soon.To);

            var first = Find(links, edges[i].From);
            var second = Find(links, edges[i].To);
            var firstSize = links[first].Size;
            var secondSize = links[second].Size;
            var swap = (first ^ second) & ((firstSize - secondSize) >> 31);
            var larger = first ^ swap;
            var smaller = second ^ swap;
            var areApart = first != second ? 1 : 0;

            links[smaller].Parent = larger;
            links[larger].Size = firstSize + (secondSize & -areApart);
            children[childCount] = smaller;
            childCount += areApart;
        }

        absorbedCount = childCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Find(Link[] links, int node)
    {
        // Two steps nearly always arrive, which makes the loop's test predictable.
        var root = links[links[node].Parent].Parent;
        while (links[root].Parent != root)
        {
            root = links[root].Parent;
        }

        return links[node].Parent = root;
    }

    // A parent is absorbed after its child or never, so going backwards it already points at its root.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PointAtRoots()
    {
        var links = forest;
        var nodes = Absorbed;
        for (var i = nodes.Length - 1; i >= 0; i--)
        {
            ref var parent = ref links[nodes[i]].Parent;
            parent = links[parent].Parent;
        }
    }

    private readonly record struct Edge(int From, int To);

    private struct Link(int parent, int size)
    {
        public int Parent = parent;
        public int Size = size;
    }
}
