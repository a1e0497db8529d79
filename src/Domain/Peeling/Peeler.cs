using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Peeling;

/// <summary>Each node's k-shell and onion layer.</summary>
internal sealed record Decomposition(int[] Shell, int[] OnionLayer);

/// <summary>
/// Peels a graph round by round, which gives k-shells and onion layers together. Linear: a node is looked at once
/// for each k up to its shell, and its shell is at most its degree.
/// </summary>
internal sealed class Peeler
{
    private const int NodesPerReport = 4096;

    private readonly Adjacency graph;

    // Each node's neighbours that are still there. It keeps falling after the node itself is gone.
    private readonly int[] degree;

    // The nodes in order of removal: queue[..head] are gone, and queue[head..tail] are due.
    private readonly int[] queue;
    private int head;
    private int tail;

    // The nodes that were left when the current shell began are remaining[..remainingCount].
    private readonly int[] remaining;
    private int remainingCount;

    private Peeler(Adjacency graph)
    {
        this.graph = graph;
        remainingCount = graph.NodeCount;
        degree = LargeArray.Uninitialized<int>(graph.NodeCount);
        remaining = LargeArray.Uninitialized<int>(graph.NodeCount);
        queue = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            degree[node] = graph.Degree(node);
            remaining[node] = node;
        }
    }

    public static Decomposition Peel(Adjacency graph, RunContext run) => new Peeler(graph).Run(run);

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

    /// <summary>Removes the next nodes in the queue, and queues each neighbour as its degree falls to k.</summary>
    private void Remove(int count, int k)
    {
        var (degree, queue, tail) = (this.degree, this.queue, this.tail);
        var (offsets, targets) = (graph.Offsets, graph.Targets);
        var end = head + count;
        for (var i = head; i < end; i++)
        {
            if (i + 16 < tail)
            {
                LargeArray.Prefetch(offsets, queue[i + 16]);
                var start = offsets[queue[i + 8]];
                LargeArray.Prefetch(targets, start);
                LargeArray.Prefetch(targets, start + 16);
            }

            var node = queue[i];
            foreach (var neighbour in targets.AsSpan(offsets[node]..offsets[node + 1]))
            {
                queue[tail] = neighbour;
                tail += --degree[neighbour] == k ? 1 : 0;
            }
        }

        (head, this.tail) = (end, tail);
    }
}
