using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>The longest finite distance in an undirected graph.</summary>
internal static class Diameter
{
    private const int MaxSweeps = 4;

    /// <summary>Searches from every node.</summary>
    public static int Exact(Adjacency graph, RunContext run)
    {
        var search = new BitParallelSearch<Sources64>(graph, graph, run.Cancellation);
        var longest = 0;
        foreach (var sources in Enumerable.Range(0, graph.NodeCount).Chunk(Sources64.Capacity))
        {
            search.Start(sources);
            while (search.Advance())
            {
                longest = Math.Max(longest, search.Distance);
            }
        }

        return longest;
    }

    /// <summary>In each component, searches again from the farthest node found while that goes farther.</summary>
    public static int LowerBound(Adjacency graph, RunContext run)
    {
        var components = new BreadthFirstSearch(graph, run.Cancellation);
        var sweeps = new BreadthFirstSearch(graph, run.Cancellation);
        var longest = 0;
        for (var start = 0; start < graph.NodeCount; start++)
        {
            if (components.Distance[start] != BreadthFirstSearch.Unreached)
            {
                continue;
            }

            var farthest = components.From(start)[^1];
            var depth = components.Distance[farthest];
            for (int sweep = 1, before = 0; sweep < MaxSweeps && depth > before && 2 * depth > longest; sweep++)
            {
                sweeps.Clear();
                farthest = sweeps.From(farthest)[^1];
                (before, depth) = (depth, sweeps.Distance[farthest]);
            }

            longest = Math.Max(longest, depth);
        }

        return longest;
    }
}
