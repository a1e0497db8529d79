using Corewalk.Domain.Runs;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// Σ degree(v)·degree(u)/d² over the nodes u within two steps (Li et al. 2019).
/// </summary>
internal sealed class LocalGravity() : NearbyMeasure(radius: 2)
{
    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var (graph, atTwo) = (input.Adjacency(run), input.AtDistanceTwo(run));
        var degrees = AtEachNode(graph.NodeCount, node => graph.Degree(node));
        var atOne = new NeighbourSums(graph, run).Of(degrees);
        return new MeasureValues(
            AtEachNode(graph.NodeCount, node => degrees[node] * (atOne[node] + (atTwo.Masses[node] / 4.0))));
    }
}
