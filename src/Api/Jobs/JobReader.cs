using System.ComponentModel.DataAnnotations;
using System.Diagnostics;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

internal sealed record WaitQuery
{
    /// <summary>Hold the answer until the job has finished, for at most this many seconds.</summary>
    [Range(0.0, 600.0)]
    public double Wait { get; init; }
}

/// <summary>Finds jobs for requests, and waits for them.</summary>
internal sealed class JobReader(Database database, JobResults results, JobFeed feed, IHostApplicationLifetime lifetime)
{
    // News can be lost between processes, so the row is read again now and then.
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    public async Task<JobRow> FindAsync(string id) =>
        await database.ReadAsync(db => db.Jobs.FirstOrDefaultAsync(job => job.Id == id && job.ParentId == null))
        ?? throw ProblemException.NotFound("job", id);

    /// <summary>The job, or a 409 if it has no result. It waits for one for at most this many seconds.</summary>
    public async Task<JobRow> FindSucceededAsync(string id, double seconds = 0, CancellationToken aborted = default)
    {
        var job = await WaitAsync(id, seconds, aborted);
        return job.State == JobState.Succeeded ? job : throw ProblemException.Conflict(
            $"There is no result: the job's state is {JsonContract.Spell(job.State)}. {job.Error}".TrimEnd());
    }

    /// <summary>The job, with its result if that is short.</summary>
    public async Task<Job> DescribeAsync(JobRow row) => new(feed.Describe(row), await results.FindDocumentAsync(row));

    /// <summary>A 200 with the job and its result of any length.</summary>
    public async Task<IResult> AnswerAsync(JobRow row)
    {
        var job = await DescribeAsync(row);
        return job is { State: JobState.Succeeded, Result: null }
            ? job.WithLongResult(await results.OpenLongAsync(row))
            : TypedResults.Ok(job);
    }

    /// <summary>The job once it has finished, or as it stands when the time is up or the server stops.</summary>
    public async Task<JobRow> WaitAsync(string id, double seconds, CancellationToken aborted)
    {
        var started = Stopwatch.GetTimestamp();
        var finished = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(aborted, lifetime.ApplicationStopping);
        feed.Received += OnNews;
        try
        {
            while (true)
            {
                var job = await FindAsync(id);
                var left = TimeSpan.FromSeconds(seconds) - Stopwatch.GetElapsedTime(started);
                if (job.IsFinished() || left <= TimeSpan.Zero || stop.IsCancellationRequested)
                {
                    return job;
                }

                await finished.Task.WaitAsync(left < Poll ? left : Poll, stop.Token)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        finally
        {
            feed.Received -= OnNews;
        }

        void OnNews(JobNews news)
        {
            if (news.Id == id && news.Job is not { FinishedAt: null })
            {
                finished.TrySetResult();
            }
        }
    }
}
