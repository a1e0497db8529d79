using Corewalk.Domain.Runs;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// The shells of a node's neighbours' neighbours, summed: the extended form, Cnc+ (Bae and Kim 2014,
/// doi:10.1016/j.physa.2013.10.047).
/// </summary>
internal sealed class NeighborhoodCoreness : Measure
{
    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var sums = new NeighbourSums(input.Adjacency(run), run);
        var shells = Array.ConvertAll(input.Shells(run), shell => (double)shell);
        return new MeasureValues(sums.Of(sums.Of(shells)));
    }
}
