using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The mean of 1/distance to the other nodes (Marchiori and Latora 2000).</summary>
internal sealed class Harmonic : DistanceMeasure
{
    public override MeasureValues Compute(MeasureInput input, RunContext run) =>
        input.FromDistances((sums, node, others) => sums.Reciprocals(node) / others, run);
}
