using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The largest h such that h neighbours have degree h or more (Lü, Zhou, Zhang and Stanley 2016).</summary>
internal sealed class HIndex : Measure
{
    public override MeasureValues Compute(MeasureInput input, RunContext run) =>
        new(Array.ConvertAll(LocalCoreness.AtOrder(input.Adjacency(run), order: 1, run), index => (double)index));
}
