using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// One sample of bond percolation: the components that the kept edges form. A cascade's size is distributed as the
/// total size of its seeds' components, so one sample is a trial for every node at once. Reused from trial to trial,
/// at a cost that follows the kept edges and not the graph.
/// </summary>
internal sealed class Percolation
{
    public const int BytesPerNode = 12;

    private const int BatchSize = 512;

    private readonly Adjacency graph;
    private readonly CancellationToken cancellation;
    private readonly int[] keptEdges = new int[BatchSize];
    private readonly int[] keptEnds = new int[2 * BatchSize];

    // A union-find forest. A root is its own parent, and only a root's size means anything.
    private readonly Link[] forest;

    // The nodes that are not roots, in the order in which they got a parent.
    private readonly int[] absorbed;
    private int absorbedCount;

    public Percolation(Adjacency graph, CancellationToken cancellation)
    {
        this.graph = graph;
        this.cancellation = cancellation;
        absorbed = LargeArray.Uninitialized<int>(graph.NodeCount);
        forest = LargeArray.Uninitialized<Link>(graph.NodeCount);
        for (var node = 0; node < forest.Length; node++)
        {
            forest[node] = new Link(node, 1);
        }
    }

    /// <summary>Every node but the one that stands for its component.</summary>
    public ReadOnlySpan<int> Absorbed => absorbed.AsSpan(0, absorbedCount);

    /// <summary>The node that stands for this node's component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RootOf(int node) => forest[node].Parent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SizeOf(int root) => forest[root].Size;

    /// <summary>The total size of the components that hold a seed, which are left marked by their roots.</summary>
    public int Reach(ReadOnlySpan<int> seeds, Marks reached)
    {
        reached.Clear();
        var total = 0;
        foreach (var seed in seeds)
        {
            var root = RootOf(seed);
            total += reached.Add(root) ? SizeOf(root) : 0;
        }

        return total;
    }

    /// <summary>Drops every edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        var links = forest;
        foreach (var node in Absorbed)
        {
            links[links[node].Parent].Size = 1;
            links[node] = new Link(node, 1);
        }

        absorbedCount = 0;
    }

    /// <summary>Tosses the coin for each edge, and keeps the heads beside the edges that are kept already.</summary>
    public void KeepEdges(EdgeCoin coin, ref RandomStream random)
    {
        for (var edge = 0; edge < graph.EdgeCount;)
        {
            cancellation.ThrowIfCancellationRequested();
            var count = coin.NextHeads(keptEdges, ref edge, graph.EdgeCount, ref random);
            FetchEnds(count);
            Join(count);
        }

        PointAtRoots();
    }

    // A loop of its own, in which the cache misses overlap because none waits for another.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FetchEnds(int count)
    {
        var (ends, edges, fetched, links) = (graph.Ends, keptEdges, keptEnds, forest);
        for (var i = 0; i < count; i++)
        {
            var from = fetched[2 * i] = ends[2 * edges[i]];
            var to = fetched[(2 * i) + 1] = ends[(2 * edges[i]) + 1];
            LargeArray.Prefetch(links, from);
            LargeArray.Prefetch(links, to);
        }
    }

    // Union by size, with masks in place of branches whose outcomes are as random as the sample.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int count)
    {
        var (ends, links, children, childCount) = (keptEnds, forest, absorbed, absorbedCount);
        for (var i = 0; i < count; i++)
        {
            var first = Find(links, ends[2 * i]);
            var second = Find(links, ends[(2 * i) + 1]);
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
