using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Pictures;

/// <summary>The edges among a list of nodes with their directions and weights, thinned to a limit.</summary>
/// <param name="Edges">Pairs of positions in the list.</param>
/// <param name="Total">How many there are before thinning.</param>
internal sealed record StoredEdges(List<int[]> Edges, List<double>? Weights, int Total)
{
    /// <summary>Two opposite arrows are kept or left out together, so that a mutual tie never looks one-way.</summary>
    public static StoredEdges Among(Graph graph, List<int> nodes, int limit, RunContext run)
    {
        var positionOf = InducedEdges.Positions(graph.NodeCount, nodes);
        var (outgoing, undirected) = (graph.Outgoing(run), graph.Adjacency(run));
        var pairs = ArrowsAmong(undirected) / 2;
        var total = graph.IsDirected ? ArrowsAmong(outgoing) : pairs;
        var pairLimit = Math.Max(limit / 2, limit - (total - pairs));
        var keptPairs = total <= limit
            ? null
            : InducedEdges.ScatteredAmong(undirected, nodes, pairLimit, run)
                .Select(pair => (pair[0], pair[1]))
                .ToHashSet();

        var kept = new StoredEdges([], graph.IsWeighted ? [] : null, total);
        foreach (var (from, node) in nodes.Index())
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var targets = outgoing.Neighbours(node);
            for (var slot = 0; slot < targets.Length; slot++)
            {
                var to = positionOf[targets[slot]];
                var isListed = to < nodes.Count && (graph.IsDirected || from < to);
                if (isListed && keptPairs?.Contains((Math.Max(from, to), Math.Min(from, to))) != false)
                {
                    kept.Edges.Add([from, to]);
                    kept.Weights?.Add(outgoing.WeightsOf(node)[slot]);
                }
            }
        }

        return kept;

        int ArrowsAmong(Adjacency view)
        {
            var arrows = 0;
            foreach (var node in nodes)
            {
                foreach (var neighbour in view.Neighbours(node))
                {
                    arrows += positionOf[neighbour] < nodes.Count ? 1 : 0;
                }
            }

            return arrows;
        }
    }
}
