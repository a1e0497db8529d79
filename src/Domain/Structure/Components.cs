using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

internal static class Components
{
    /// <summary>The number of nodes in the largest connected component.</summary>
    public static int LargestSize(Adjacency graph, RunContext run)
    {
        var seen = new bool[graph.NodeCount];
        var queue = LargeArray.Uninitialized<int>(graph.NodeCount);
        var largest = 0;
        for (var start = 0; start < graph.NodeCount; start++)
        {
            if (seen[start])
            {
                continue;
            }

            seen[start] = true;
            queue[0] = start;
            var size = 1;
            for (var head = 0; head < size; head++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                foreach (var neighbour in graph.Neighbours(queue[head]))
                {
                    if (!seen[neighbour])
                    {
                        seen[neighbour] = true;
                        queue[size++] = neighbour;
                    }
                }
            }

            largest = Math.Max(largest, size);
        }

        return largest;
    }
}
