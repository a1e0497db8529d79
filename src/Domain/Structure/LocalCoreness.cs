using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

/// <summary>
/// Estimates of each node's shell from its surroundings (Lü, Zhou, Zhang and Stanley 2016). They begin as the
/// degrees, and each order replaces a node's value by the h-index of its neighbours' values.
/// </summary>
internal sealed class LocalCoreness
{
    private readonly Adjacency graph;
    private readonly int[] updates;
    private readonly int maxDegree;

    // The first openCount of these nodes are those whose value may still fall.
    private readonly int[] open;
    private int openCount;

    public LocalCoreness(Adjacency graph)
    {
        this.graph = graph;
        openCount = graph.NodeCount;
        open = LargeArray.Uninitialized<int>(graph.NodeCount);
        updates = LargeArray.Uninitialized<int>(graph.NodeCount);
        Values = LargeArray.Uninitialized<int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            open[node] = node;
            Values[node] = graph.Degree(node);
            maxDegree = Math.Max(maxDegree, Values[node]);
        }
    }

    /// <summary>Each node's value at the current order.</summary>
    public int[] Values { get; }

    public static int[] AtOrder(Adjacency graph, int order, RunContext run)
    {
        var coreness = new LocalCoreness(graph);
        for (var done = 0; done < order; done++)
        {
            coreness.Advance(run.Quiet());
            run.Report((done + 1.0) / order);
        }

        return coreness.Values;
    }

    /// <summary>Moves on to the next order.</summary>
    public void Advance(RunContext run)
    {
        run.ForEachBlock(openCount, () => new int[maxDegree + 1], (tally, start, end) =>
        {
            for (var i = start; i < end; i++)
            {
                updates[i] = HIndex(open[i], tally);
            }
        });

        for (var i = 0; i < openCount; i++)
        {
            Values[open[i]] = updates[i];
        }
    }

    /// <summary>
    /// Counts the nodes above their true shell, and by how much in all. The others can fall no further, so later
    /// orders pass them over.
    /// </summary>
    public (int WrongNodes, long TotalError) CompareWith(int[] shells)
    {
        var wrongNodes = 0;
        long totalError = 0;
        foreach (var node in open.AsSpan(0, openCount))
        {
            if (Values[node] != shells[node])
            {
                totalError += Values[node] - shells[node];
                open[wrongNodes++] = node;
            }
        }

        openCount = wrongNodes;
        return (wrongNodes, totalError);
    }

    private int HIndex(int node, int[] tally)
    {
        // A value never rises, so neighbours above it count as equal to it.
        var values = Values;
        var h = values[node];
        tally.AsSpan(0, h + 1).Clear();
        foreach (var neighbour in graph.Neighbours(node))
        {
            var excess = values[neighbour] - h;
            tally[h + (excess & (excess >> 31))]++;
        }

        for (var atLeastH = tally[h]; atLeastH < h; atLeastH += tally[h])
        {
            h--;
        }

        return h;
    }
}
