using Corewalk.Api.Http;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Jobs;

/// <summary>Tells the API's description that an endpoint starts a job with this type of result.</summary>
internal sealed record ResultShape(Type Type);

internal static class KindEndpoints
{
    /// <summary>The route of one model or experiment.</summary>
    public static void MapKind<TPlanner, TParameters>(
        this IEndpointRouteBuilder group, Kind<TParameters> kind, Type result)
        where TPlanner : IJobPlanner
        where TParameters : Parameters
    {
        group.MapPost(kind.Name, StartAsync)
            .WithName(kind.Name)
            .WithSummary(kind.Title)
            .WithMetadata(new BodyShape(kind.Example), new ResultShape(result));

        async Task<IResult> StartAsync(Query<WaitQuery> query, TPlanner planner, JobStarter starter, HttpContext http)
        {
            var plan = await planner.PlanAsync(kind.Name, await JsonBody.ReadAsync(http.Request), http.RequestAborted);
            return await starter.StartAsync(plan, query.Value, http);
        }
    }
}
