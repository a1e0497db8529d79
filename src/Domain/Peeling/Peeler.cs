using System.Runtime.CompilerServices;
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
    private const int NodesPerReport = 4096;
    private const int ListsAhead = 8;
    private const int DegreesAhead = 32;
    private const int IntsPerCacheLine = 16;

    private readonly Adjacency graph;
    private readonly int[] gathered = new int[2048];

    // Each node's neighbours that are still there. It keeps falling after the node itself is gone.
    private readonly int[] degree;

    // The nodes in order of removal: queue[..head] are gone, and queue[head..tail] are due.
    private readonly int[] queue;
    private int head;
    private int tail;

    // The nodes that were left when the current shell began are remaining[..remainingCount].
    private readonly int[] remaining;
    private int remainingCount;

    private Peeler(Adjacency counted, Adjacency graph)
    {
        this.graph = graph;
        remainingCount = graph.NodeCount;
        degree = LargeArray.Uninitialized<int>(graph.NodeCount);
        remaining = LargeArray.Uninitialized<int>(graph.NodeCount);
        queue = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            degree[node] = counted.Degree(node);
            remaining[node] = node;
        }
    }

    public static Decomposition Peel(Adjacency graph, RunContext run) => Peel(graph, graph, run);

    /// <summary>Peels by the degrees in one view of a directed graph.</summary>
    /// <param name="opposite">The view that lists whose degree falls when a node is removed.</param>
    public static Decomposition Peel(Adjacency counted, Adjacency opposite, RunContext run) =>
        new Peeler(counted, opposite).Run(run);

    private Decomposition Run(RunContext run)
    {
        var shell = LargeArray.Uninitialized<int>(graph.NodeCount);
        var layer = LargeArray.Uninitialized<int>(graph.NodeCount);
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
                    var batch = queue.AsSpan(head, Math.Min(NodesPerReport, roundEnd - head));
                    foreach (var node in batch)
                    {
                        (shell[node], layer[node]) = (k, round);
                    }

                    Remove(batch.Length, k);
                    run.Report((double)head / graph.NodeCount);
                }
            }
        }

        return new Decomposition(shell, layer);
    }

    /// <summary>Queues the nodes of degree k. Those below k are gone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginShell(int k)
    {
        var (degree, queue, remaining, tail) = (this.degree, this.queue, this.remaining, this.tail);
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
    /// Removes the next nodes in the queue. Most have few neighbours, so their lists are gathered end to end, which
    /// gives <see cref="Lower"/> room to prefetch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remove(int count, int k)
    {
        var filled = 0;
        for (var end = head + count; head < end; head++)
        {
            if (head + (2 * ListsAhead) < tail)
            {
                LargeArray.Prefetch(graph.Offsets, queue[head + (2 * ListsAhead)]);
                var listStart = graph.Offsets[queue[head + ListsAhead]];
                LargeArray.Prefetch(graph.Targets, listStart);
                LargeArray.Prefetch(graph.Targets, listStart + IntsPerCacheLine);
            }

            var neighbours = graph.Neighbours(queue[head]);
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
