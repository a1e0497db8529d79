using Corewalk.Api.Http;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

internal sealed record JobListQuery : PageQuery
{
    /// <summary>Only jobs in this state.</summary>
    public JobState? State { get; init; }

    /// <summary>Only jobs of this model or experiment, or "import".</summary>
    public string? Kind { get; init; }

    /// <summary>Only the job that made this graph and those that study it.</summary>
    public string? GraphId { get; init; }
}

internal static class JobEndpoints
{
    public static void MapJobs(this IEndpointRouteBuilder api)
    {
        var jobs = api.MapGroup("/jobs").WithTags("Jobs");
        jobs.MapGet("/", ListAsync).WithSummary("List jobs, newest first");
        jobs.MapGet("/{id}", GetAsync).WithSummary("Get a job in any state, or wait for it").Produces<Job>();
        jobs.MapGet("/{id}/result", GetResultAsync).WithSummary("Get a job's result alone").Produces<object>();
        jobs.MapGet("/{id}/tables/{name}.csv", GetTableAsync)
            .WithSummary("Download a table of a result")
            .WithMetadata(new Download())
            .Produces<string>(contentType: "text/csv");
        jobs.MapPost("/{id}/cancel", CancelAsync).WithSummary("Cancel a queued or running job");
        jobs.MapDelete("/{id}", DeleteAsync)
            .WithSummary("Delete a finished job and its result; a graph that it made stays");
    }

    private static Task<Page<JobSummary>> ListAsync(Query<JobListQuery> query, Database database, JobFeed feed) =>
        database.ReadAsync(async db =>
        {
            var filter = query.Value;
            var jobs = db.Jobs.Where(job => job.ParentId == null);
            jobs = filter.State is null ? jobs : jobs.Where(job => job.State == filter.State);
            jobs = filter.Kind is null ? jobs : jobs.Where(job => job.Kind == filter.Kind);
            jobs = filter.GraphId is null ? jobs : jobs.Where(job => job.GraphId == filter.GraphId);

            var rows = await jobs.AsNoTracking()
                .OrderByDescending(job => job.CreatedAt)
                .ThenByDescending(job => job.Id)
                .Skip(filter.Offset)
                .Take(filter.Limit)
                .ToListAsync();
            return new Page<JobSummary>(rows.ConvertAll(feed.Describe), await jobs.CountAsync());
        });

    private static async Task<IResult> GetAsync(
        string id, Query<WaitQuery> query, JobReader reader, CancellationToken aborted) =>
        await reader.AnswerAsync(await reader.WaitAsync(id, query.Value.Wait, aborted));

    private static async Task<IResult> GetResultAsync(
        string id, Query<WaitQuery> query, JobReader reader, JobResults results, CancellationToken aborted)
    {
        var job = await reader.FindSucceededAsync(id, query.Value.Wait, aborted);
        return (await reader.DescribeAsync(job)).Result is { } result
            ? TypedResults.Ok(result)
            : TypedResults.Stream(await results.OpenLongAsync(job), Job.ContentType);
    }

    private static async Task<IResult> GetTableAsync(
        string id, string name, Query<DownloadQuery> query, JobReader reader, JobResults results)
    {
        var job = await reader.FindSucceededAsync(id);
        var table = await results.OpenTableAsync(job, name);
        return query.Value.Check
            ? TypedResults.NoContent()
            : TypedResults.Stream(table, "text/csv; charset=utf-8", $"{job.Kind}-{name}.csv");
    }

    private static async Task<Job> CancelAsync(string id, JobReader reader, JobLifecycle lifecycle)
    {
        await lifecycle.CancelAsync(await reader.FindAsync(id));
        var job = await reader.FindAsync(id);
        return job.State == JobState.Canceled
            ? await reader.DescribeAsync(job)
            : throw ProblemException.Conflict(
                $"The job has already {JsonContract.Spell(job.State)}, so there is nothing to cancel.");
    }

    private static async Task<NoContent> DeleteAsync(
        string id, JobReader reader, Database database, IJobRelay relay, BlobSweeper sweeper)
    {
        var job = await reader.FindAsync(id);
        if (!job.IsFinished())
        {
            throw ProblemException.Conflict($"The job is {JsonContract.Spell(job.State)}. Cancel it first.");
        }

        await database.WriteAsync(async db =>
        {
            await BlobSweeper.DiscardAsync(db.BlobSets.Where(set => set.Id == job.BlobSetId));
            await db.Jobs.Where(row => row.Id == id).ExecuteDeleteAsync();
        });
        relay.Publish(new JobNews(id, null));
        sweeper.Wake();
        return TypedResults.NoContent();
    }
}
