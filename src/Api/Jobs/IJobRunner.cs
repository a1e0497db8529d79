using System.Text.Json.Nodes;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Jobs;

/// <summary>Does the work of some kinds of job. It stores blobs, but what it returns is committed for it.</summary>
internal interface IJobRunner
{
    bool Runs(JobRow job);

    Task<JobOutput> RunAsync(JobWork work);
}

/// <summary>What a runner is given.</summary>
/// <param name="Blobs">Kept if the job succeeds: with the graph if it makes one, or else with the job.</param>
/// <param name="Memory">Grow it when a size becomes known.</param>
internal sealed record JobWork(JobAttempt Attempt, RunContext Run, BlobDraft Blobs, MemoryLease Memory);

/// <summary>What a runner made.</summary>
internal sealed record JobOutput(object Result)
{
    public GraphRow? Graph { get; init; }

    /// <summary>The parameters again, where running has filled in a default.</summary>
    public JsonObject? Parameters { get; init; }

    public List<string> Tables { get; init; } = [];
}
