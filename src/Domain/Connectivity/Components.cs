using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>A graph's weak or strong components. In an undirected graph the two are the same.</summary>
internal sealed class Components
{
    private Components(int[] componentOf, int count)
    {
        ComponentOf = componentOf;
        Sizes = new int[count];
        foreach (var component in componentOf)
        {
            Sizes[component]++;
        }

        LargestSize = count == 0 ? 0 : Sizes.Max();
        Largest = count == 0 ? 0 : Array.Find(componentOf, component => Sizes[component] == LargestSize);
    }

    /// <summary>Each node's component, from 0 to Count - 1.</summary>
    public int[] ComponentOf { get; }

    public int[] Sizes { get; }

    public int Count => Sizes.Length;

    /// <summary>The component with the most nodes. Of equals, the one that holds the lowest node.</summary>
    public int Largest { get; }

    public int LargestSize { get; }

    /// <summary>The sets of nodes that are joined by paths, whichever way the edges point.</summary>
    public static Components Weak(Graph graph, RunContext run) =>
        SearchInTurn(graph.Adjacency(run), Enumerable.Range(0, graph.NodeCount), run);

    /// <summary>
    /// The sets of nodes that all reach each other along the arrows, by Kosaraju's two searches (Sharir 1981).
    /// </summary>
    public static Components Strong(Graph graph, RunContext run)
    {
        if (!graph.IsDirected)
        {
            return Weak(graph, run);
        }

        var order = FinishingOrder(graph.Outgoing(run.Quiet()), run);
        Array.Reverse(order);
        return SearchInTurn(graph.Incoming(run.Quiet()), order, run);
    }

    /// <summary>The nodes of one component, in rising order.</summary>
    public int[] NodesOf(int component) =>
        [.. Enumerable.Range(0, ComponentOf.Length).Where(node => ComponentOf[node] == component)];

    /// <summary>Each start that no earlier one has reached makes a component of the further nodes it reaches.</summary>
    private static Components SearchInTurn(Adjacency graph, IEnumerable<int> starts, RunContext run)
    {
        var search = new BreadthFirstSearch(graph, run.Cancellation);
        var componentOf = LargeArray.Uninitialized<int>(graph.NodeCount);
        var count = 0;
        foreach (var start in starts)
        {
            if (search.Distance[start] == BreadthFirstSearch.Unreached)
            {
                foreach (var node in search.From(start))
                {
                    componentOf[node] = count;
                }

                count++;
            }
        }

        return new Components(componentOf, count);
    }

    /// <summary>The nodes in the order in which a depth-first search leaves them.</summary>
    private static int[] FinishingOrder(Adjacency graph, RunContext run)
    {
        var order = LargeArray.Uninitialized<int>(graph.NodeCount);
        var nextEdge = graph.Offsets[..^1];
        var seen = new NodeSet(graph.NodeCount);
        var path = new Stack<int>();
        var finished = 0;
        for (var start = 0; start < graph.NodeCount; start++)
        {
            if (seen.Add(start))
            {
                path.Push(start);
            }

            while (path.TryPeek(out var node))
            {
                if (nextEdge[node] == graph.Offsets[node + 1])
                {
                    order[finished++] = path.Pop();
                    run.Cancellation.ThrowIfCancellationRequested();
                }
                else if (graph.Targets[nextEdge[node]++] is var next && seen.Add(next))
                {
                    path.Push(next);
                }
            }
        }

        return order;
    }
}
