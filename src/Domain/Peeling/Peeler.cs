using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Peeling;

/// <summary>Each node's k-shell and onion layer.</summary>
internal sealed record Decomposition(int[] Shell, int[] OnionLayer);

/// <summary>
/// Peels a graph round by round, which gives k-shells and onion layers together. Linear: a node is looked at once
/// for each k up to its shell, and its shell is at most its degree.
/// </summary>
internal static class Peeler
{
    public static Decomposition Peel(Adjacency graph, RunContext run)
    {
        // A node's remaining degree stops falling at the k that removes it, so it ends as its shell.
        var degree = LargeArray.Uninitialized<int>(graph.NodeCount);
        var layer = LargeArray.Zeroed<int>(graph.NodeCount);
        var remaining = LargeArray.Uninitialized<int>(graph.NodeCount);
        var queue = LargeArray.Uninitialized<int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            degree[node] = graph.Degree(node);
            remaining[node] = node;
        }

        int remainingCount = graph.NodeCount, head = 0, tail = 0, round = 0;
        for (var k = 0; head < graph.NodeCount; k++)
        {
            var kept = 0;
            foreach (var node in remaining.AsSpan(0, remainingCount))
            {
                if (degree[node] == k)
                {
                    queue[tail++] = node;
                }
                else if (degree[node] > k)
                {
                    remaining[kept++] = node;
                }
            }

            remainingCount = kept;
            while (head < tail)
            {
                round++;
                for (var roundEnd = tail; head < roundEnd; head++)
                {
                    layer[queue[head]] = round;
                    foreach (var neighbour in graph.Neighbours(queue[head]))
                    {
                        if (degree[neighbour] > k && --degree[neighbour] == k)
                        {
                            queue[tail++] = neighbour;
                        }
                    }
                }

                run.Report((double)head / graph.NodeCount);
            }
        }

        return new Decomposition(degree, layer);
    }
}
