using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Degrees;

internal static class NodeDegrees
{
    private const int SliceLength = 1 << 22;

    /// <summary>The edge ends at each node, so that a parallel edge adds 1 and a loop adds 2.</summary>
    public static int[] Count(Graph graph, RunContext run)
    {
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
