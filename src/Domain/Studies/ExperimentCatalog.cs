using Corewalk.Domain.Centrality;
using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Rankings;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Studies;

/// <summary>Every experiment on a graph, one a line. Its route, schema, job kind and form follow from here.</summary>
public static class ExperimentCatalog
{
    public static IReadOnlyList<Kind<Experiment>> All { get; } =
    [
        new("pseudo-cores", PseudoCoreStudy.Example) { Title = "Pseudo-core study" },
        new("summary", SummaryExperiment.Example),
        new("degrees", DegreesExperiment.Example),
        new("clustering", ClusteringExperiment.Example),
        new("shells", ShellsExperiment.Example),
        new("local-coreness", LocalCorenessExperiment.Example),
        new("cascades", CascadesExperiment.Example),
        new("cascade-sweep", CascadeSweepExperiment.Example),
        new("spread", SpreadExperiment.Example),
        new("best-seeds", BestSeedsExperiment.Example),
        new("centralities", CentralitiesExperiment.Example),
        new("rankings", RankingsExperiment.Example),
        new("walks", WalksExperiment.Example),
    ];
}
