using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>A graph renumbered for many searches, and an order for their sources.</summary>
/// <param name="Numbering">By falling degree: hubs stay cached, and loops over neighbours are predictable.</param>
/// <param name="Sources">
/// Every number, in breadth-first order, so that sources in one search are close and arrive at a node together.
/// </param>
internal sealed record SearchLayout(Renumbering Numbering, int[] Sources, Adjacency Outgoing, Adjacency Incoming)
{
    public static double EstimateBytes(GraphSize size) => (8 * size.Edges) + (40 * size.Nodes);

    /// <summary>For a search along the arrows.</summary>
    public static SearchLayout Of(Graph graph, RunContext run) =>
        Of(graph.Adjacency(run.Quiet()), graph.Outgoing(run.Quiet()), graph.Incoming(run.Quiet()), run);

    public static SearchLayout Of(Adjacency undirected, RunContext run) => Of(undirected, undirected, undirected, run);

    /// <summary>The numbers of these nodes, in the order of <see cref="Sources"/>.</summary>
    public int[] SourcesAmong(int[] nodes)
    {
        var isSource = new bool[Sources.Length];
        foreach (var node in nodes)
        {
            isSource[Numbering.NumberOf[node]] = true;
        }

        return Array.FindAll(Sources, number => isSource[number]);
    }

    private static SearchLayout Of(Adjacency undirected, Adjacency outgoing, Adjacency incoming, RunContext run)
    {
        var all = Enumerable.Range(0, undirected.NodeCount);
        var nearbyFirst = Renumbering.BreadthFirst(undirected, ByFallingDegree(undirected, [.. all]), run).Nodes;
        var numbering = new Renumbering(ByFallingDegree(undirected, nearbyFirst), undirected.NodeCount);
        var forward = numbering.Apply(outgoing, run);
        return new SearchLayout(
            numbering,
            Array.ConvertAll(nearbyFirst, node => numbering.NumberOf[node]),
            forward,
            incoming == outgoing ? forward : numbering.Apply(incoming, run));
    }

    /// <summary>A stable counting sort.</summary>
    private static int[] ByFallingDegree(Adjacency graph, int[] nodes)
    {
        var next = new int[graph.NodeCount + 1];
        foreach (var node in nodes)
        {
            next[graph.Degree(node)]++;
        }

        for (int degree = graph.NodeCount, placed = 0; degree >= 0; degree--)
        {
            (next[degree], placed) = (placed, placed + next[degree]);
        }

        var sorted = new int[nodes.Length];
        foreach (var node in nodes)
        {
            sorted[next[graph.Degree(node)]++] = node;
        }

        return sorted;
    }
}
