using Corewalk.Domain.Centrality.Paths;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// Σ shell(v)·shell(u)/d² over the nodes u within three steps (Ma et al. 2016, doi:10.1016/j.physa.2015.12.162).
/// </summary>
internal sealed class Gravity() : NearbyMeasure(radius: 3)
{
    // 1/d² is a whole number of 36ths for d = 1, 2 and 3.
    private const int Whole = 36;

    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var shells = input.Shells(run);
        var sums = NearbySums.Of(input.UndirectedLayout(run), node => shells[node], [Whole, Whole / 4, Whole / 9], run);
        return new MeasureValues(AtEachNode(shells.Length, node => (double)shells[node] * sums.Masses[node] / Whole));
    }
}
