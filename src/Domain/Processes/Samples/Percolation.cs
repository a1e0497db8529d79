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
    private const int Lookahead = 16;
    private const int TallyLookahead = 32;

    private readonly Adjacency graph;
    private readonly ArrowCoins coins;
    private readonly CancellationToken cancellation;

    // A batch of kept edges. Whatever lies past its end is some edge too, and so is safe to look ahead at.
    private readonly int[] keptEdges = new int[BatchSize + (3 * Lookahead)];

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

    public override void Draw(ref RandomStream random)
    {
        Clear();
        KeepEdges(coins, ref random);
    }

    /// <summary>Replaces the sample by one of those that a batch has drawn.</summary>
    public void Load(DensePercolation batch, int trial)
    {
        Clear();
        Gather(batch.Hub, batch.Joined, trial);
        for (var position = 0; position < batch.OpenCount;)
        {
            Join(batch.NextOpenEdges(trial, keptEdges.AsSpan(0, BatchSize), ref position));
        }

        PointAtRoots();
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
            var soon = nodes[Math.Min(i + TallyLookahead, nodes.Length - 1)];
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

        absorbedCount = 0;
    }

    /// <summary>Begins a cleared forest with one component: a root, and the nodes whose mask has this bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int root, ReadOnlySpan<ulong> masks, int bit)
    {
        var (links, children, count) = (forest, absorbed, 0);
        for (var node = 0; node < masks.Length; node++)
        {
            var isChild = node == root ? 0 : (int)(masks[node] >> bit) & 1;
            links[node].Parent = node ^ ((node ^ root) & -isChild);
            children[count] = node;
            count += isChild;
        }

        links[root].Size = 1 + count;
        absorbedCount = count;
    }

    /// <summary>Tosses the coin for each edge, and keeps the heads beside the edges that are kept already.</summary>
    public void KeepEdges(ArrowCoins coin, ref RandomStream random)
    {
        for (var edge = 0; edge < graph.EdgeCount;)
        {
            cancellation.ThrowIfCancellationRequested();
            var count = coin.NextHeads(keptEdges.AsSpan(0, BatchSize), ref edge, graph.EdgeCount, ref random);
            Join(count);
        }

        PointAtRoots();
    }

    // Union by size, with masks in place of branches whose outcomes are as random as the sample.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int count)
    {
        var (edges, links, children, childCount) = (keptEdges, forest, absorbed, absorbedCount);
        var ends = MemoryMarshal.Cast<int, Edge>(graph.Ends);
        for (var i = 0; i < count; i++)
        {
            // Fetch a later edge, and the nodes of a nearer one, while this one is joined.
            LargeArray.Prefetch(graph.Ends, 2 * edges[i + (3 * Lookahead)]);
            var soon = ends[edges[i + Lookahead]];
            LargeArray.Prefetch(links, soon.From);
            LargeArray.Prefetch(links, soon.To);

            var edge = ends[edges[i]];
            var first = Find(links, edge.From);
            var second = Find(links, edge.To);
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

    private struct Link(int parent, int size)
    {
        public int Parent = parent;
        public int Size = size;
    }
}
