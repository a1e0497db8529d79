using Corewalk.Api.Jobs;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Experiments;

internal static class ExperimentEndpoints
{
    public static void MapExperiments(this IEndpointRouteBuilder api)
    {
        var experiments = api.MapGroup("/experiments").WithTags("Experiments");
        foreach (var experiment in ExperimentCatalog.All)
        {
            experiments.MapKind<ExperimentJobs, Experiment>(experiment, experiment.Example.ResultType());
        }

        experiments.MapKind<EnsembleJobs, Ensemble>(EnsembleJobs.Kind, typeof(EnsembleResult));
    }
}
