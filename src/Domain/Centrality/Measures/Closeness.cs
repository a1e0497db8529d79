using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// r²/((n - 1) Σ d) over the r nodes that a node reaches, which holds for a graph in several parts too (Wasserman and
/// Faust 1994). With sampled sources, they stand in for the n - 1 other nodes (Eppstein and Wang 2004).
/// </summary>
internal sealed class Closeness : DistanceMeasure
{
    public override MeasureValues Compute(MeasureInput input, RunContext run) => input.FromDistances(
        (sums, node, others) => sums.Reaching(node) / others * sums.Reaching(node) / sums.Distances(node), run);
}
