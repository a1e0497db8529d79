using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Structure;

/// <summary>Slow and literal graph operations, to check the engine against.</summary>
internal static class PlainGraph
{
    public static ILookup<int, int> NeighbourSets(this Graph graph) => graph.Edges()
        .SelectMany(edge => new[] { edge, (From: edge.To, To: edge.From) })
        .Where(edge => edge.From != edge.To)
        .Distinct()
        .ToLookup(edge => edge.From, edge => edge.To);

    /// <summary>Removes all nodes of degree k or less, round after round, for k = 0, 1, …</summary>
    public static (int[] Shell, int[] Layer) Prune(this Graph graph)
    {
        var neighbours = graph.NeighbourSets();
        var left = Enumerable.Range(0, graph.NodeCount).ToHashSet();
        var (shell, layer) = (new int[graph.NodeCount], new int[graph.NodeCount]);
        for (int k = 0, round = 1; left.Count > 0;)
        {
            var removed = left.Where(node => neighbours[node].Count(left.Contains) <= k).ToList();
            removed.ForEach(node => (shell[node], layer[node]) = (k, round));
            left.ExceptWith(removed);
            (k, round) = removed.Count == 0 ? (k + 1, round) : (k, round + 1);
        }

        return (shell, layer);
    }

    /// <summary>The longest finite distance along paths that stay among the given nodes.</summary>
    public static int DiameterAmong(this Graph graph, HashSet<int> nodes)
    {
        var neighbours = graph.NeighbourSets();
        return nodes.Max(source =>
        {
            HashSet<int> seen = [source];
            var distance = -1;
            for (List<int> level = [source]; level.Count > 0; distance++)
            {
                level = [.. level.SelectMany(node => neighbours[node]).Where(nodes.Contains).Where(seen.Add)];
            }

            return distance;
        });
    }

    /// <summary>The distance from each node to each other, by Floyd and Warshall. Infinite with no path.</summary>
    public static double[][] Distances(this Graph graph, bool alongArrows)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
        var distance = Array.ConvertAll(
            nodes, from => Array.ConvertAll(nodes, to => from == to ? 0 : double.PositiveInfinity));
        foreach (var (from, to) in graph.Edges())
        {
            distance[from][to] = 1;
            distance[to][from] = alongArrows && graph.IsDirected ? distance[to][from] : 1;
        }

        foreach (var via in nodes)
        {
            foreach (var from in nodes)
            {
                foreach (var to in nodes)
                {
                    distance[from][to] = Math.Min(distance[from][to], distance[from][via] + distance[via][to]);
                }
            }
        }

        return distance;
    }

    public static Graph Grid(int rows, int columns) => Graph.FromEdges(
        rows * columns,
        from node in Enumerable.Range(0, rows * columns)
        from next in new[] { node + 1, node + columns }
        where next < rows * columns && (next % columns > 0 || next == node + columns)
        select (node, next));

    /// <summary>A simple random graph whose low-numbered nodes are hubs, so that it has many shells.</summary>
    public static Graph HeavyTailed(int nodes, int draws, long seed = 1)
    {
        var random = new Seed(seed).Stream();
        var pairs = Enumerable.Range(0, draws).Select(_ => (From: End(), To: End()));
        return TestGraphs.Of(nodes, [.. pairs.Where(pair => pair.From != pair.To).DistinctBy(TestGraphs.Unordered)]);

        int End() => (int)(nodes * Math.Pow(random.NextUniform(), 3));
    }
}
