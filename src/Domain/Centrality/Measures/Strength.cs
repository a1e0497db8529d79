using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The summed weight of a node's edges, whichever way they point (Barrat et al. 2004).</summary>
internal sealed class Strength : Measure
{
    public override EdgeData Needs => EdgeData.Weights;

    public override MeasureValues Compute(MeasureInput input, RunContext run) =>
        new(Array.ConvertAll(StrengthLevels.NodeStrengths(input.Adjacency(run), run), strength => strength.Value));
}
