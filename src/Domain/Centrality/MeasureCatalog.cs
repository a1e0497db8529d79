using Corewalk.Domain.Centrality.Measures;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Centrality;

/// <summary>Every measure, one a line.</summary>
internal static class MeasureCatalog
{
    public static IReadOnlyDictionary<CentralityMeasure, Measure> All { get; } =
        new OrderedDictionary<CentralityMeasure, Measure>
        {
            [CentralityMeasure.Degree] = new Degree(EdgeDirection.All),
            [CentralityMeasure.InDegree] = new Degree(EdgeDirection.In),
            [CentralityMeasure.OutDegree] = new Degree(EdgeDirection.Out),
            [CentralityMeasure.Strength] = new Strength(),
            [CentralityMeasure.Shell] = new Shell(Layering.Shell),
            [CentralityMeasure.Onion] = new Shell(Layering.Onion),
            [CentralityMeasure.InShell] = new Shell(Layering.InShell),
            [CentralityMeasure.OutShell] = new Shell(Layering.OutShell),
            [CentralityMeasure.HIndex] = new HIndex(),
            [CentralityMeasure.MixedDegree] = new MixedDegree(),
            [CentralityMeasure.NeighborhoodCoreness] = new NeighborhoodCoreness(),
            [CentralityMeasure.LocalRank] = new LocalRank(),
            [CentralityMeasure.Gravity] = new Gravity(),
            [CentralityMeasure.LocalGravity] = new LocalGravity(),
            [CentralityMeasure.CollectiveInfluence] = new CollectiveInfluence(),
            [CentralityMeasure.Eigenvector] = new Eigenvector(),
            [CentralityMeasure.Pagerank] = new PageRank(),
            [CentralityMeasure.Closeness] = new Closeness(),
            [CentralityMeasure.Harmonic] = new Harmonic(),
            [CentralityMeasure.Betweenness] = new Betweenness(),
        };
}
