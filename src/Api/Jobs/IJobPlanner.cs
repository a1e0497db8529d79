using System.Text.Json.Nodes;

namespace Corewalk.Api.Jobs;

/// <summary>Checks the requests of some kinds of job, and says what they will cost.</summary>
internal interface IJobPlanner
{
    Task<JobPlan> PlanAsync(string kind, JsonObject body, CancellationToken aborted);
}
