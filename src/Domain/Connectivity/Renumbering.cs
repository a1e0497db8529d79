using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>Some or all of a graph's nodes, numbered from 0 in an order that suits a computation.</summary>
internal sealed class Renumbering
{
    public const int Absent = -1;

    /// <param name="nodes">The distinct nodes to keep, in their new order.</param>
    public Renumbering(int[] nodes, int nodeCount)
    {
        Nodes = nodes;
        NumberOf = LargeArray.Uninitialized<int>(nodeCount);
        Array.Fill(NumberOf, Absent);
        for (var number = 0; number < nodes.Length; number++)
        {
            NumberOf[nodes[number]] = number;
        }
    }

    /// <summary>The node behind each number.</summary>
    public int[] Nodes { get; }

    /// <summary>Each node's number, or <see cref="Absent"/>.</summary>
    public int[] NumberOf { get; }

    /// <summary>
    /// The given nodes' components in breadth-first order, in which nodes that are close mostly get close numbers.
    /// Searches from neighbouring numbers then cover the same ground at the same time.
    /// </summary>
    public static Renumbering BreadthFirst(Adjacency graph, IEnumerable<int> starts, RunContext run)
    {
        var search = new BreadthFirstSearch(graph, run.Cancellation);
        List<int> order = [];
        foreach (var start in starts)
        {
            order.AddRange(search.From(start));
        }

        return new Renumbering([.. order], graph.NodeCount);
    }

    /// <summary>The neighbour lists among the kept nodes, by their numbers, with no edge list or weights.</summary>
    public Adjacency Apply(Adjacency graph, RunContext run)
    {
        var offsets = LargeArray.Zeroed<int>(Nodes.Length + 1);
        var keepsAll = Nodes.Length == graph.NodeCount;
        for (var number = 0; number < Nodes.Length; number++)
        {
            var neighbours = graph.Neighbours(Nodes[number]);
            offsets[number + 1] = offsets[number] + (keepsAll ? neighbours.Length : CountKept(neighbours));
            run.Cancellation.ThrowIfCancellationRequested();
        }

        var targets = LargeArray.Uninitialized<int>(offsets[^1]);
        run.Quiet().ForEachBlock(Nodes.Length, (start, end) =>
        {
            var slot = offsets[start];
            foreach (var node in Nodes.AsSpan(start..end))
            {
                foreach (var neighbour in graph.Neighbours(node))
                {
                    if (NumberOf[neighbour] != Absent)
                    {
                        targets[slot++] = NumberOf[neighbour];
                    }
                }
            }
        });
        return new Adjacency(ends: [], edgeCount: 0, offsets, targets);
    }

    /// <summary>Values by number as values by node. A node that was not kept gets the default.</summary>
    public T[] Restore<T>(T[] byNumber)
    {
        var byNode = new T[NumberOf.Length];
        for (var number = 0; number < Nodes.Length; number++)
        {
            byNode[Nodes[number]] = byNumber[number];
        }

        return byNode;
    }

    private int CountKept(ReadOnlySpan<int> nodes)
    {
        var kept = 0;
        foreach (var node in nodes)
        {
            kept += NumberOf[node] != Absent ? 1 : 0;
        }

        return kept;
    }
}
