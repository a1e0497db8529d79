using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>The longest finite distance in an undirected graph.</summary>
internal static class Diameter
{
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

    public static int LowerBound(Adjacency graph, RunContext run) =>
        new DiameterSweeps(graph, run.Cancellation).LowerBound([.. Enumerable.Range(0, graph.NodeCount)]);
}
