using Corewalk.Api.Jobs;
using Corewalk.Domain.Models;

namespace Corewalk.Api.Generations;

internal static class GenerationEndpoints
{
    public static void MapGenerations(this IEndpointRouteBuilder api)
    {
        var generations = api.MapGroup("/generations").WithTags("Generations");
        foreach (var model in ModelCatalog.All)
        {
            generations.MapKind<GenerationJobs, GraphModel>(model, typeof(GenerationResult));
        }
    }
}
