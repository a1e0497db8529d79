using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Peeling;

/// <summary>Each node's k-shell and onion layer.</summary>
internal sealed record Decomposition(int[] Shell, int[] OnionLayer);

/// <summary>
/// Peels a graph round by round, which gives k-shells (Seidman 1983) and onion layers (Hébert-Dufresne, Grochow and
/// Allard 2016) together. Linear: a node is looked at once for each k up to its shell, which is at most its degree.
/// </summary>
internal sealed class Peeler
{
    private const int NodesPerBatch = 4096;
    private const int ListsAhead = 8;
    private const int DegreesAhead = 32;

    // A vector scan of all degrees costs as much as looking up this share of them.
    private const int ListedShare = 16;

    private readonly Adjacency graph;
    private readonly int[] shell;
    private readonly int[] layer;
    private readonly int[] gathered = new int[2048];

    // Each node's neighbours that are still there. It keeps falling after the node itself is gone.
    private readonly int[] degree;

    // The nodes in order of removal: queue[..head] are gone, and queue[head..tail] are due.
    private readonly int[] queue;
    private int head;
    private int tail;

    // Once few are left: the nodes that were left when the current shell began are remaining[..remainingCount].
    private int[]? remaining;
    private int remainingCount;

    private Peeler(Adjacency counted, Adjacency graph)
    {
        this.graph = graph;
        shell = LargeArray.Uninitialized<int>(graph.NodeCount);
        layer = LargeArray.Uninitialized<int>(graph.NodeCount);
        degree = LargeArray.Uninitialized<int>(graph.NodeCount);
        queue = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        var (offsets, degrees) = (counted.Offsets, degree);
        for (var node = 0; node < degrees.Length; node++)
        {
            degrees[node] = offsets[node + 1] - offsets[node];
        }
    }

    public static Decomposition Peel(Adjacency graph, RunContext run) => Peel(graph, graph, run);

    /// <summary>Peels by the degrees in one view of a directed graph.</summary>
    /// <param name="opposite">The view that lists whose degree falls when a node is removed.</param>
    public static Decomposition Peel(Adjacency counted, Adjacency opposite, RunContext run) =>
        new Peeler(counted, opposite).Run(run);

    private Decomposition Run(RunContext run)
    {
        var round = 0;
        for (var k = 0; head < graph.NodeCount; k++)
        {
            BeginShell(k);
            run.Cancellation.ThrowIfCancellationRequested();
            while (head < tail)
            {
                round++;
                for (var roundEnd = tail; head < roundEnd;)
                {
                    var batch = queue.AsSpan(head, Math.Min(NodesPerBatch, roundEnd - head));
                    Remove(batch, k, round);
                    head += batch.Length;
                    run.Report((double)head / graph.NodeCount);
                }
            }
        }

        return new Decomposition(shell, layer);
    }

    /// <summary>Queues the nodes of degree k. Those below k are gone.</summary>
    private void BeginShell(int k)
    {
        if (graph.NodeCount - head > graph.NodeCount / ListedShare)
        {
            QueueFromAll(k);
            return;
        }

        remaining ??= ListRemaining(k);
        QueueFromRemaining(remaining, k);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void QueueFromAll(int k)
    {
        var (degree, queue, tail) = (this.degree, this.queue, this.tail);
        var node = 0;
        for (; node <= degree.Length - Vector256<int>.Count; node += Vector256<int>.Count)
        {
            var areDue = Vector256.Equals(Vector256.Create(degree, node), Vector256.Create(k));
            for (var lanes = areDue.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                queue[tail++] = node + BitOperations.TrailingZeroCount(lanes);
            }
        }

        for (; node < degree.Length; node++)
        {
            queue[tail] = node;
            tail += degree[node] == k ? 1 : 0;
        }

        this.tail = tail;
    }

    private int[] ListRemaining(int k)
    {
        var nodes = new int[graph.NodeCount - head];
        for (var node = 0; node < degree.Length; node++)
        {
            if (degree[node] >= k)
            {
                nodes[remainingCount++] = node;
            }
        }

        return nodes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void QueueFromRemaining(int[] remaining, int k)
    {
        var (degree, queue, tail) = (this.degree, this.queue, this.tail);
        var kept = 0;
        foreach (var node in remaining.AsSpan(0, remainingCount))
        {
            var left = degree[node];
            queue[tail] = remaining[kept] = node;
            tail += left == k ? 1 : 0;
            kept += left > k ? 1 : 0;
        }

        (this.tail, remainingCount) = (tail, kept);
    }

    /// <summary>
    /// Most nodes have few neighbours, so their lists are gathered end to end, which gives <see cref="Lower"/> room
    /// to prefetch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remove(ReadOnlySpan<int> nodes, int k, int round)
    {
        var filled = 0;
        for (var i = 0; i < nodes.Length; i++)
        {
            if (i + (2 * ListsAhead) < nodes.Length)
            {
                var soon = nodes[i + ListsAhead];
                graph.Prefetch(soon, later: nodes[i + (2 * ListsAhead)]);
                LargeArray.Prefetch(shell, soon);
                LargeArray.Prefetch(layer, soon);
            }

            (shell[nodes[i]], layer[nodes[i]]) = (k, round);
            var neighbours = graph.Neighbours(nodes[i]);
            if (neighbours.TryCopyTo(gathered.AsSpan(filled)))
            {
                filled += neighbours.Length;
            }
            else
            {
                Lower(gathered.AsSpan(0, filled), k);
                Lower(neighbours, k);
                filled = 0;
            }
        }

        Lower(gathered.AsSpan(0, filled), k);
    }

    /// <summary>Takes one from each of these nodes' degrees, and queues those that fall to k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(ReadOnlySpan<int> nodes, int k)
    {
        var degree = this.degree;
        for (var i = 0; i < nodes.Length; i++)
        {
            if (i + DegreesAhead < nodes.Length)
            {
                LargeArray.Prefetch(degree, nodes[i + DegreesAhead]);
            }

            if (--degree[nodes[i]] == k)
            {
                queue[tail++] = nodes[i];
            }
        }
    }
}
