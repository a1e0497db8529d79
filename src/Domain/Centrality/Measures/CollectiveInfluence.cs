using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// (degree(v) - 1) × Σ (degree(u) - 1) over the nodes u at distance 2 (Morone and Makse 2015,
/// doi:10.1038/nature14604).
/// </summary>
internal sealed class CollectiveInfluence() : NearbyMeasure(radius: 2)
{
    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var (graph, atTwo) = (input.Adjacency(run), input.AtDistanceTwo(run));
        return new MeasureValues(AtEachNode(
            graph.NodeCount,
            node => Math.Max(0, graph.Degree(node) - 1.0) * (atTwo.Masses[node] - atTwo.Counts[node])));
    }
}
