using Corewalk.Domain.Runs;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// The number of nodes within two steps, summed over a node's neighbours' neighbours (Chen et al. 2012,
/// doi:10.1016/j.physa.2011.09.017).
/// </summary>
internal sealed class LocalRank() : NearbyMeasure(radius: 2)
{
    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var (graph, atTwo) = (input.Adjacency(run), input.AtDistanceTwo(run));
        var withinTwo = AtEachNode(graph.NodeCount, node => graph.Degree(node) + atTwo.Counts[node]);
        var sums = new NeighbourSums(graph, run);
        return new MeasureValues(sums.Of(sums.Of(withinTwo)));
    }
}
