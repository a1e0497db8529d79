using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Cluster;

/// <summary>
/// Brings the queue back in step with the rows. They are two commits, so a crash or an outage can leave a job that
/// Hangfire will never deliver, or one that runs on no worker.
/// </summary>
internal sealed partial class StrandedJobs(
    Database database,
    JobLifecycle lifecycle,
    IJobQueue queue,
    CorewalkSettings settings,
    ILogger<StrandedJobs> logger) : BackgroundService
{
    private int roundsWithoutOutage;

    /// <summary>No worker can vouch for its job during an outage, so silence counts only some time after one.</summary>
    private bool SilenceCounts => roundsWithoutOutage > 2;

    /// <summary>For a job that Hangfire delivers again, a whole lease after its worker last renewed it.</summary>
    public Task RecoverIfSilentAsync(string jobId) => UnlessOutageAsync(async () =>
    {
        var silent = await database.ReadAsync(db =>
            SilentFor(settings.Lease() / 2, db)
                .FirstOrDefaultAsync(job => job.Id == jobId && job.State == JobState.Running));
        if (silent is not null && SilenceCounts)
        {
            await lifecycle.RecoverAsync(silent);
        }
    });

    /// <summary>Queues a job again that this process has stopped, and that Hangfire will not deliver again.</summary>
    public Task HandBackAsync(string jobId) => UnlessOutageAsync(async () =>
    {
        var job = await database.ReadAsync(db =>
            db.Jobs.FirstOrDefaultAsync(job => job.Id == jobId && job.State == JobState.Queued));
        await (job is null ? Task.CompletedTask : RequeueAsync(job));
    });

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var unqueuedLastRound = new HashSet<string>();
        while (true)
        {
            await Task.Delay(settings.Heartbeat(), stoppingToken);
            await UnlessOutageAsync(async () =>
            {
                unqueuedLastRound = await EnqueueStrandedAsync(unqueuedLastRound);
                roundsWithoutOutage++;
                if (SilenceCounts)
                {
                    await RecoverSilentAsync();
                }
            });
        }
    }

    /// <summary>The jobs that a worker took, and has not vouched for since.</summary>
    private static IQueryable<JobRow> SilentFor(TimeSpan silence, CorewalkDb db) => db.Jobs
        .Where(job => job.State == JobState.Running || (job.State == JobState.Queued && job.WaitsForMemory))
        .Where(job => job.PartCount == 0)
        .Where(job => job.SeenAt < DateTime.UtcNow - silence);

    /// <summary>Whatever fails here, a later round does again.</summary>
    private async Task UnlessOutageAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error)
        {
            roundsWithoutOutage = 0;
            LogPostponed(error.Message);
        }
    }

    private async Task RecoverSilentAsync()
    {
        var silence = settings.Lease() + settings.Heartbeat();
        foreach (var job in await database.ReadAsync(db => SilentFor(silence, db).ToListAsync()))
        {
            await RequeueAsync(job);
        }
    }

    private async Task RequeueAsync(JobRow job)
    {
        var isQueued = job.State == JobState.Running
            ? await lifecycle.RecoverAsync(job)
            : await lifecycle.NoteWaitAsync(job, forMemory: false);
        if (isQueued)
        {
            await queue.EnqueueAsync(job.Id, job.Lane);
        }
    }

    /// <summary>A job seen unqueued once may be between its two commits. One seen twice is stranded.</summary>
    private async Task<HashSet<string>> EnqueueStrandedAsync(HashSet<string> seenBefore)
    {
        var unqueued = await database.ReadAsync(db => db.Jobs
            .Where(job => job.State == JobState.Queued && job.PartCount == 0 && job.SeenAt == null)
            .ToListAsync());
        foreach (var job in unqueued.Where(job => seenBefore.Contains(job.Id)))
        {
            await queue.EnqueueAsync(job.Id, job.Lane);
        }

        return [.. unqueued.Select(job => job.Id)];
    }

    [LoggerMessage(LogLevel.Warning, "Looking for stranded jobs is postponed. {Reason}")]
    private partial void LogPostponed(string reason);
}
