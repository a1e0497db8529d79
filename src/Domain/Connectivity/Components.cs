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
    public static Components Weak(Graph graph, RunContext run)
    {
        var search = new BreadthFirstSearch(graph.Adjacency(run), run.Cancellation);
        var componentOf = LargeArray.Uninitialized<int>(graph.NodeCount);
        var count = 0;
        for (var start = 0; start < graph.NodeCount; start++)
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

    /// <summary>The sets of nodes that all reach each other along the arrows.</summary>
    public static Components Strong(Graph graph, RunContext run)
    {
        var outgoing = graph.Outgoing(run);
        var search = new StrongComponents(graph.NodeCount);
        search.Find(outgoing.Offsets, outgoing.Targets, run.Cancellation);
        return new Components(search.ComponentOf, search.Count);
    }

    /// <summary>The nodes of one component, in rising order.</summary>
    public int[] NodesOf(int component) =>
        [.. Enumerable.Range(0, ComponentOf.Length).Where(node => ComponentOf[node] == component)];
}
