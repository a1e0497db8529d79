using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure.Clustering;

/// <summary>
/// Counts triangles in O(edges^1.5) (Schank and Wagner 2005). Each edge points to its end of higher degree, so a
/// triangle is found once, from its lowest corner, and no hub's long list is ever searched.
/// </summary>
internal sealed class Triangles
{
    // Node v's edges point to targets[offsets[v]..offsets[v + 1]].
    private readonly int[] offsets;
    private readonly int[] targets;

    private Triangles(Adjacency graph, RunContext run)
    {
        offsets = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        targets = LargeArray.Uninitialized<int>(graph.EdgeCount + 1);
        var kept = offsets[0] = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var height = Height(node);
            foreach (var neighbour in graph.Neighbours(node))
            {
                targets[kept] = neighbour;
                kept += Height(neighbour) > height ? 1 : 0;
            }

            offsets[node + 1] = kept;
            if (node % 1024 == 0)
            {
                run.Report((double)kept / targets.Length);
            }
        }

        long Height(int node) => ((long)graph.Degree(node) << 32) + node;
    }

    /// <summary>
    /// The triangles at each node. Each has a different edge opposite the node, so the count fits an int.
    /// </summary>
    public static int[] AtEachNode(Adjacency graph, RunContext run)
    {
        var triangles = new Triangles(graph, run.Stage("Ordering edges", 0, 0.2));
        var tallies = run.Stage("Counting triangles", 0.2, 1).ForEachBlock(
            graph.NodeCount,
            () => (Corners: LargeArray.Zeroed<int>(graph.NodeCount), Marks: new byte[graph.NodeCount]),
            (tally, start, end) =>
            {
                for (var node = start; node < end; node++)
                {
                    triangles.CountFrom(node, tally.Corners, tally.Marks);
                    run.Cancellation.ThrowIfCancellationRequested();
                }
            });

        var total = tallies[0].Corners;
        foreach (var (corners, _) in tallies.Skip(1))
        {
            for (var node = 0; node < total.Length; node++)
            {
                total[node] += corners[node];
            }
        }

        return total;
    }

    /// <summary>Three times the triangles over the pairs of edges that meet. Null where no two edges meet.</summary>
    public static double? Transitivity(Adjacency graph, int[] atEachNode)
    {
        long closed = 0, pairs = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            closed += atEachNode[node];
            pairs += graph.Degree(node) * (graph.Degree(node) - 1L) / 2;
        }

        return pairs > 0 ? (double)closed / pairs : null;
    }

    private void CountFrom(int lowest, int[] corners, byte[] marks)
    {
        var above = Above(lowest);
        foreach (var node in above)
        {
            marks[node] = 1;
            LargeArray.Prefetch(targets, offsets[node]);
        }

        foreach (var middle in above)
        {
            var found = 0;
            foreach (var highest in Above(middle))
            {
                int closes = marks[highest];
                found += closes;
                corners[highest] += closes;
            }

            corners[middle] += found;
            corners[lowest] += found;
        }

        foreach (var node in above)
        {
            marks[node] = 0;
        }
    }

    private ReadOnlySpan<int> Above(int node) => targets.AsSpan(offsets[node]..offsets[node + 1]);
}
