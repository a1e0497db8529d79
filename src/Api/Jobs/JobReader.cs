using System.ComponentModel.DataAnnotations;
using System.Diagnostics;
using Corewalk.Api.Http;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

internal sealed record WaitQuery
{
    /// <summary>Hold the answer until the job has finished, for at most this many seconds.</summary>
    [Range(0.0, 600.0)]
    public double Wait { get; init; }
}

/// <summary>Finds jobs for requests, and waits for them.</summary>
internal sealed class JobReader(Database database, JobFeed feed, IHostApplicationLifetime lifetime)
{
    // News can be lost between processes, so the row is read again now and then.
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    public async Task<JobRow> FindAsync(string id) =>
        await database.ReadAsync(db => db.Jobs.FirstOrDefaultAsync(job => job.Id == id && job.ParentId == null))
        ?? throw ProblemException.NotFound("job", id);

    public async Task<Job> DescribeAsync(JobRow row)
    {
        var document = await database.ReadAsync(db => db.JobDocuments.FirstOrDefaultAsync(one => one.JobId == row.Id))
            ?? throw ProblemException.NotFound("job", row.Id);

        // The job may have succeeded since its row was read, and a result must not show before its state does.
        document.Result = row.State == JobState.Succeeded ? document.Result : null;
        return new Job(feed.Describe(row), document);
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
