using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// The shells of a node's neighbours' neighbours, summed: the extended form, Cnc+ (Bae and Kim 2014,
/// doi:10.1016/j.physa.2013.10.047).
/// </summary>
internal sealed class NeighborhoodCoreness : Measure
{
    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var graph = input.Adjacency(run);
        var shells = Array.ConvertAll(input.Shells(run), shell => (double)shell);
        return new MeasureValues(SumOverNeighbours(graph, SumOverNeighbours(graph, shells, run), run));
    }
}
