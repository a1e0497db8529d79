using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>
/// A lower bound on the diameter of the subgraph on some nodes, which is never built. In each component, it searches
/// again from the farthest node found while that goes farther. A bit a node is all that a search looks up, so even a
/// huge graph's stay in the cache.
/// </summary>
internal sealed class DiameterSweeps(Adjacency graph, CancellationToken cancellation)
{
    private const int MaxSweeps = 4;
    private const int NodesBetweenChecks = 1024;
    private const int ListsAhead = 8;

    // The nodes of the subgraph that the search has yet to reach. It is empty between calls.
    private readonly ulong[] unreached = new ulong[(graph.NodeCount / 64) + 1];

    public int LowerBound(ReadOnlySpan<int> nodes)
    {
        var queue = LargeArray.Uninitialized<int>(nodes.Length);
        Open(nodes);
        int longest = 0, left = nodes.Length;
        foreach (var start in nodes)
        {
            if ((unreached[start >> 6] & (1UL << start)) == 0)
            {
                continue;
            }

            var (size, depth) = Search(start, queue.AsSpan(0, left));
            var component = queue.AsSpan(0, size);
            for (int sweep = 1, before = 0; sweep < MaxSweeps && depth > before && 2 * depth > longest; sweep++)
            {
                Open(component);
                (before, depth) = (depth, Search(component[^1], component).Depth);
            }

            longest = Math.Max(longest, depth);
            left -= size;
        }

        return longest;
    }

    private void Open(ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            unreached[node >> 6] |= 1UL << node;
        }
    }

    /// <summary>Lists the nodes that it reaches, nearest first, and stops early if they fill the queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Size, int Depth) Search(int start, Span<int> queue)
    {
        var open = unreached;
        open[start >> 6] &= ~(1UL << start);
        queue[0] = start;
        int head = 0, tail = 1, depth = 0;
        while (head < tail && tail < queue.Length)
        {
            var levelEnd = tail;
            for (; head < levelEnd && tail < queue.Length; head++)
            {
                if (head % NodesBetweenChecks == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                }

                if (head + (2 * ListsAhead) < tail)
                {
                    graph.Prefetch(soon: queue[head + ListsAhead], later: queue[head + (2 * ListsAhead)]);
                }

                foreach (var neighbour in graph.Neighbours(queue[head]))
                {
                    ref var word = ref open[neighbour >> 6];
                    if ((word & (1UL << neighbour)) != 0)
                    {
                        word ^= 1UL << neighbour;
                        queue[tail++] = neighbour;
                    }
                }
            }

            depth += tail > levelEnd ? 1 : 0;
        }

        return (tail, depth);
    }
}
