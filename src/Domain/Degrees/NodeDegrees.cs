using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Degrees;

internal static class NodeDegrees
{
    private const int SliceLength = 1 << 22;

    /// <summary>
    /// In an undirected graph, the edge ends at each node, so that a parallel edge adds 1 and a loop adds 2. In a
    /// directed one, its neighbours in that direction, so that for all directions a mutual pair of edges adds 1.
    /// </summary>
    public static int[] Count(Graph graph, RunContext run, EdgeDirection direction = EdgeDirection.All)
    {
        if (graph.IsDirected)
        {
            return [.. Enumerable.Range(0, graph.NodeCount).Select(graph.View(direction, run).Degree)];
        }

        var degrees = LargeArray.Zeroed<int>(graph.NodeCount);
        var ends = graph.Ends;
        for (var start = 0; start < ends.Length; start += SliceLength)
        {
            run.Report((double)start / ends.Length);
            foreach (var node in ends.Slice(start, Math.Min(SliceLength, ends.Length - start)))
            {
                degrees[node]++;
            }
        }

        return degrees;
    }
}
