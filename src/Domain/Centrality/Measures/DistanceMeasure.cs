using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>A measure of a node's distances to all others, along the arrows.</summary>
internal abstract class DistanceMeasure : Measure
{
    public override EdgeData Uses => EdgeData.Directions;

    public override bool TakesSources => true;

    public override double EstimateSteps(Workload work) => (30 * work.Size) + work.Searches(Sources512.Capacity);

    public override double EstimateBytes(GraphSize size, int threads) =>
        MeasureInput.EstimateSearchBytes(size, threads);
}
