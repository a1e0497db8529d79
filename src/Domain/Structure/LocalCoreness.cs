using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

/// <summary>
/// Estimates of each node's shell from its surroundings (Lü, Zhou, Zhang and Stanley 2016, doi:10.1038/ncomms10168).
/// They begin as the degrees, and each order replaces a node's value by the h-index of its neighbours' values.
/// </summary>
internal sealed class LocalCoreness
{
    private readonly Adjacency graph;
    private readonly int[]? shells;

    // An h-index of h needs h neighbours of degree h or more.
    private readonly int highestIndex;
    private readonly List<int> due = [];
    private readonly bool[] isDue;
    private readonly int[] updates;

    // The nodes whose value fell in the last order, each with the value that it had before.
    private readonly List<(int Node, int Before)> fallen = [];
    private int order;

    /// <param name="shells">The true shells, where known. A node that has reached its own is not visited again.</param>
    public LocalCoreness(Adjacency graph, int[]? shells = null)
    {
        (this.graph, this.shells) = (graph, shells);
        highestIndex = (int)Math.Sqrt(graph.Offsets[^1]);
        isDue = new bool[graph.NodeCount];
        updates = LargeArray.Uninitialized<int>(graph.NodeCount);
        Values = LargeArray.Uninitialized<int>(graph.NodeCount);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            Values[node] = graph.Degree(node);
            WrongNodes += MayFall(node) ? 1 : 0;
            TotalError += Values[node] - (shells?[node] ?? 0);
        }
    }

    /// <summary>Each node's value at the current order.</summary>
    public int[] Values { get; }

    /// <summary>The nodes above their true shell, if the shells were given.</summary>
    public int WrongNodes { get; private set; }

    /// <summary>How far they are above it in all.</summary>
    public long TotalError { get; private set; }

    /// <summary>The number of h-indices computed so far.</summary>
    public long Visits { get; private set; }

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
        FindDueNodes();
        run.ForEachBlock(due.Count, () => new int[highestIndex + 1], (tally, start, end) =>
        {
            for (var i = start; i < end; i++)
            {
                updates[i] = HIndex(due[i], tally);
            }
        });

        fallen.Clear();
        for (var i = 0; i < due.Count; i++)
        {
            var (node, before) = (due[i], Values[due[i]]);
            isDue[node] = false;
            if (updates[i] < before)
            {
                fallen.Add((node, before));
                Values[node] = updates[i];
                TotalError -= before - updates[i];
                WrongNodes -= MayFall(node) ? 0 : 1;
            }
        }

        Visits += due.Count;
        order++;
    }

    private bool MayFall(int node) => Values[node] > (shells?[node] ?? 0);

    /// <summary>A node's value can fall only after a neighbour's has fallen past it.</summary>
    private void FindDueNodes()
    {
        due.Clear();
        if (order == 0 || fallen.Count > graph.NodeCount / 8)
        {
            // With so many changes, looking at their neighbours would cost as much as it saves.
            due.AddRange(Enumerable.Range(0, graph.NodeCount).Where(MayFall));
            return;
        }

        foreach (var (node, before) in fallen)
        {
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (Values[node] < Values[neighbour] && Values[neighbour] <= before
                    && !isDue[neighbour] && MayFall(neighbour))
                {
                    isDue[neighbour] = true;
                    due.Add(neighbour);
                }
            }
        }
    }

    private int HIndex(int node, int[] tally)
    {
        // A value never rises, so neighbours above it count as equal to it.
        var values = Values;
        var h = Math.Min(values[node], highestIndex);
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
