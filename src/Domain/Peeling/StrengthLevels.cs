using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Peeling;

/// <summary>
/// The s-core decomposition (Eidsaa and Almaas 2013, doi:10.1103/PhysRevE.88.062819). A node of least strength is
/// removed again and again, and its level is the highest strength at removal so far.
/// </summary>
/// <param name="LevelOf">The number of each node's level.</param>
/// <param name="Strengths">The strength of each level, rising. Level 0 has strength 0, and may have no nodes.</param>
internal sealed record StrengthLevels(int[] LevelOf, double[] Strengths)
{
    // Levels this close differ only by rounding, as 0.1 + 0.2 and 0.3 do.
    private const double RelativeTolerance = 1e-12;
    private const int NodesPerReport = 1024;

    public static StrengthLevels Peel(Adjacency graph, RunContext run)
    {
        var strengths = NodeStrengths(graph, run);
        var heap = new NodeHeap(Array.ConvertAll(strengths, strength => strength.Value));
        var levelOf = LargeArray.Uninitialized<int>(graph.NodeCount);
        List<double> levels = [0];
        while (heap.Count > 0)
        {
            var (node, strength) = heap.RemoveLeast();
            if (strength - levels[^1] > RelativeTolerance * levels[^1])
            {
                levels.Add(strength);
            }

            levelOf[node] = levels.Count - 1;
            var neighbours = graph.Neighbours(node);
            var weights = graph.WeightsOf(node);
            for (var i = 0; i < neighbours.Length; i++)
            {
                if (heap.Contains(neighbours[i]))
                {
                    ref var left = ref strengths[neighbours[i]];
                    left.Add(-weights[i]);
                    heap.Lower(neighbours[i], left.Value);
                }
            }

            if (heap.Count % NodesPerReport == 0)
            {
                run.Report(1 - ((double)heap.Count / graph.NodeCount));
            }
        }

        return new StrengthLevels(levelOf, [.. levels]);
    }

    /// <summary>The summed weight of each node's edges.</summary>
    public static CompensatedSum[] NodeStrengths(Adjacency graph, RunContext run)
    {
        var strengths = new CompensatedSum[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var weight in graph.WeightsOf(node))
            {
                strengths[node].Add(weight);
            }

            if (!double.IsFinite(strengths[node].Value))
            {
                throw new InputException("A node's weights add up to more than 1e308. Scale the weights down.");
            }

            run.Cancellation.ThrowIfCancellationRequested();
        }

        return strengths;
    }
}
