using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>
/// Accompanies a running attempt: publishes its progress, and cancels it once its row has moved on. The engine only
/// leaves its latest figure here, so nothing downstream can slow it.
/// </summary>
internal sealed class JobMonitor : IAsyncDisposable
{
    // A little over the feed's interval, so that jitter does not get every second report dropped.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(125);

    private readonly Database database;
    private readonly IJobRelay relay;
    private readonly JobAttempt attempt;
    private readonly CancellationTokenSource stop;
    private readonly Task watching;
    private double fraction;
    private string stage = "";

    public JobMonitor(Database database, IJobRelay relay, JobAttempt attempt, CancellationToken stopping)
    {
        this.database = database;
        this.relay = relay;
        this.attempt = attempt;
        stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        watching = WatchAsync();
    }

    public CancellationToken Cancellation => stop.Token;

    public void Report(double fraction, string stage)
    {
        if (fraction >= this.fraction)
        {
            this.fraction = fraction;
            this.stage = stage;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }

    private async Task WatchAsync()
    {
        var job = JobSummary.Of(attempt.Job);
        while (true)
        {
            await Task.Delay(Interval, stop.Token);
            if (await CountPartsDoneAsync() is not { } partsDone)
            {
                await stop.CancelAsync();
                return;
            }

            var progress = attempt.Job.PartCount > 0
                ? JobProgress.OfParts(partsDone + fraction, attempt.Job.PartCount)
                : new JobProgress(Math.Min(1, fraction), stage.Length > 0 ? stage : job.Progress.Stage);
            if (progress != job.Progress)
            {
                job = job with { Progress = progress };
                relay.Publish(new JobNews(job.Id, job));
            }
        }
    }

    /// <summary>How many parts the job has finished, or null if this attempt no longer holds it.</summary>
    private async Task<int?> CountPartsDoneAsync()
    {
        var (jobId, unitId, number) = (attempt.Job.Id, attempt.Unit.Id, attempt.Unit.Attempt);
        try
        {
            return await database.ReadAsync(db => db.Jobs
                .Where(job => job.Id == jobId)
                .Where(_ => db.Jobs.Any(unit =>
                    unit.Id == unitId && unit.Attempt == number && unit.State == JobState.Running))
                .Select(job => (int?)job.PartsDone)
                .FirstOrDefaultAsync());
        }
        catch (Exception)
        {
            // The work goes on through an outage. Its commit will tell whether it still counts.
            return attempt.Job.PartsDone;
        }
    }
}
