using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Pictures;

/// <summary>The edges among a list of nodes, thinned to a limit in a way that leaves every node attached.</summary>
internal static class InducedEdges
{
    /// <summary>
    /// Pairs of positions in <paramref name="nodes"/>, and how many there are before thinning. Each node keeps about
    /// the same number of links to nodes earlier in the list, the nearest first, so a walk keeps its own steps.
    /// </summary>
    public static (List<int[]> Kept, int Total) Among(Adjacency graph, List<int> nodes, int limit, RunContext run) =>
        Thin(graph, nodes, limit, (position, other) => (ulong)(position - other), run);

    /// <summary>
    /// As <see cref="Among"/>, but a node's links are picked with no regard to the order of the list. The nearest
    /// would turn a dense group into a long chain, which a force layout would then draw.
    /// </summary>
    public static List<int[]> ScatteredAmong(Adjacency graph, List<int> nodes, int limit, RunContext run) =>
        Thin(graph, nodes, limit, (position, other) => Seed.Mix(((ulong)position << 32) + (ulong)other), run).Kept;

    /// <summary>A node keeps the links for which <paramref name="order"/> is lowest.</summary>
    private static (List<int[]> Kept, int Total) Thin(
        Adjacency graph, List<int> nodes, int limit, Func<int, int, ulong> order, RunContext run)
    {
        var positionOf = Positions(graph.NodeCount, nodes);
        List<int> earlier = [];
        int[] counts = [.. Enumerable.Range(0, nodes.Count).Select(position => EarlierNeighbours(position).Count)];
        var allowances = Allowances(counts, limit);

        List<int[]> kept = [];
        for (var position = 0; position < nodes.Count; position++)
        {
            var inOrder = EarlierNeighbours(position).OrderBy(other => order(position, other));
            foreach (var other in inOrder.Take(allowances[position]))
            {
                kept.Add([position, other]);
            }
        }

        return (kept, counts.Sum());

        List<int> EarlierNeighbours(int position)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            earlier.Clear();
            foreach (var neighbour in graph.Neighbours(nodes[position]))
            {
                if (positionOf[neighbour] < position)
                {
                    earlier.Add(positionOf[neighbour]);
                }
            }

            return earlier;
        }
    }

    /// <summary>Each node's position in the list, or int.MaxValue if it is not there.</summary>
    public static int[] Positions(int nodeCount, List<int> nodes)
    {
        var positionOf = new int[nodeCount];
        Array.Fill(positionOf, int.MaxValue);
        for (var position = 0; position < nodes.Count; position++)
        {
            positionOf[nodes[position]] = position;
        }

        return positionOf;
    }

    /// <summary>Equal shares of the limit, where what one node cannot use goes to the others.</summary>
    private static int[] Allowances(int[] counts, int limit)
    {
        var allowances = new int[counts.Length];
        var waiting = counts.Length;
        foreach (var position in Enumerable.Range(0, counts.Length).OrderBy(position => counts[position]))
        {
            allowances[position] = Math.Min(counts[position], limit / waiting--);
            limit -= allowances[position];
        }

        return allowances;
    }
}
