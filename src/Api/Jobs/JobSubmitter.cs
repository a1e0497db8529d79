using Corewalk.Api.Http;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>Accepts jobs. Once its row is committed a job is safe, whatever becomes of the queue.</summary>
internal sealed class JobSubmitter(
    Database database, IJobQueue queue, IJobRelay relay, MemoryBudget memory, CorewalkSettings settings)
{
    public async Task<JobRow> SubmitAsync(JobPlan plan)
    {
        // A process that runs no jobs cannot speak for the workers' memory. They check again in any case.
        if (settings.Role != Role.Api)
        {
            memory.CheckFits(plan.Bytes);
        }

        var parameters = plan.Parameters.ToJsonString();
        var job = NewRow(plan, plan.Id, partIndex: null);
        job.InputGraphId = plan.Graph?.Id;
        job.GraphId = plan.Graph?.Id;
        job.GraphName = plan.Graph?.Name;
        job.BlobSetId = plan.Upload?.Id;
        job.ListedParameters = LongJson.Listed(parameters);
        JobRow[] parts = [.. Enumerable.Range(0, plan.Parts).Select(index => NewRow(plan, Ids.New(), index))];

        database.EnsureRoom();
        await database.WriteAsync(async db =>
        {
            RefuseIfFull(await CountQueuedAsync(db));
            if (plan.Upload is not null)
            {
                await plan.Upload.KeepAsync(db);
            }

            db.AddRange([job, new JobDocumentRow { JobId = job.Id, Parameters = parameters }, .. parts]);
        });

        relay.Publish(new JobNews(job.Id, JobSummary.Of(job)));
        var first = parts.FirstOrDefault(job);
        await queue.EnqueueAsync(first.Id, first.Lane);
        queue.EnqueueParts(parts.Skip(1));
        return job;
    }

    /// <summary>For refusing a job before its upload is received.</summary>
    public async Task CheckQueueAsync() => RefuseIfFull(await database.ReadAsync(CountQueuedAsync));

    private static Task<int> CountQueuedAsync(CorewalkDb db) =>
        db.Jobs.CountAsync(job => job.State == JobState.Queued && job.ParentId == null);

    private void RefuseIfFull(int queued)
    {
        if (queued >= settings.Limits.MaxQueuedJobs)
        {
            throw new ProblemException(
                StatusCodes.Status429TooManyRequests,
                $"The queue is full: {queued:N0} jobs are waiting (Corewalk:Limits:MaxQueuedJobs). Try again later.");
        }
    }

    private static JobRow NewRow(JobPlan plan, string id, int? partIndex) => new()
    {
        Id = id,
        Type = plan.Type,
        Kind = plan.Kind,
        Lane = Lanes.For(plan.Steps),
        EstimatedBytes = (long)Math.Min(plan.Bytes, 1e18),
        CreatedAt = Clock.Now(),
        ParentId = partIndex is null ? null : plan.Id,
        PartIndex = partIndex ?? 0,
        PartCount = partIndex is null ? plan.Parts : 0,
    };
}
