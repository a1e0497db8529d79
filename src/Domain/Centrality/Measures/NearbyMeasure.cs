using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>A measure that searches a few steps from every node.</summary>
internal abstract class NearbyMeasure(int radius) : Measure
{
    public override double EstimateSteps(Workload work) => work.ShortSearches(radius);

    public override double EstimateBytes(GraphSize size, int threads) =>
        MeasureInput.EstimateSearchBytes(size, threads);
}
