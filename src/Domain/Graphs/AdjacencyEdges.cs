using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>The edges of the undirected view: no loops, and only the first of parallel or mutual edges.</summary>
internal static class AdjacencyEdges
{
    private const int EndsPerReport = 1 << 22;

    public static Graph Of(Graph graph, RunContext run)
    {
        if (graph.IsDirected)
        {
            return EdgeMerger.Undirected(graph, run);
        }

        if (graph.SelfLoops == 0 && graph.ParallelEdges == 0)
        {
            return graph;
        }

        // A grown graph repeats an edge only within one arrival, which one quick pass finds.
        var ends = LargeArray.Uninitialized<int>(graph.Ends.Length);
        var edges = CopyWithoutNearbyRepeats(graph, ends, run);
        return edges == graph.EdgeCount - graph.SelfLoops - graph.ParallelEdges
            ? Graph.Simple(graph.NodeCount, ends, edges)
            : Simplifier.Simplify(graph.NodeCount, ends, edges, run).Graph;
    }

    /// <summary>Drops loops, and repeats within each stretch of edges that share their first end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CopyWithoutNearbyRepeats(Graph graph, int[] kept, RunContext run)
    {
        var ends = graph.Ends;
        var seen = new NodeSet(graph.NodeCount);
        int length = 0, stretch = 0;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            var (from, to) = (ends[slot], ends[slot + 1]);
            if (from != ends[stretch])
            {
                seen.Clear(ends[stretch..slot]);
                stretch = slot;
            }

            if (from != to && seen.Add(to))
            {
                kept[length++] = from;
                kept[length++] = to;
            }

            if (slot % EndsPerReport == 0)
            {
                run.Report((double)slot / ends.Length);
            }
        }

        return length / 2;
    }
}
