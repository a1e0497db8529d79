using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Cluster;

/// <summary>
/// Brings the queue back in step with the rows. They are two commits, so a crash or an outage can leave a job that
/// Hangfire will never deliver, or one that runs on no worker.
/// </summary>
internal sealed class StrandedJobs(Database database, JobLifecycle lifecycle, IJobQueue queue) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    /// <summary>For a job that Hangfire delivers again, a whole lease after its worker last renewed it.</summary>
    public async Task RecoverIfSilentAsync(string jobId)
    {
        try
        {
            var silent = await database.ReadAsync(db => SilentFor(HangfireQueue.Lease / 2, db).FirstOrDefaultAsync(job => job.Id == jobId));
            await (silent is null ? Task.CompletedTask : lifecycle.RecoverAsync(silent));
        }
        catch (StorageException)
        {
            // The regular round finds it.
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // No worker can vouch for its job during an outage, so silence counts only after some rounds without one.
        var soundRounds = 0;
        var unqueuedLastRound = new HashSet<string>();
        while (true)
        {
            await Task.Delay(Interval, stoppingToken);
            try
            {
                if (++soundRounds > 2)
                {
                    await RecoverSilentAsync();
                }

                unqueuedLastRound = await EnqueueStrandedAsync(unqueuedLastRound);
            }
            catch (StorageException)
            {
                soundRounds = 0;
            }
        }
    }

    private static IQueryable<JobRow> SilentFor(TimeSpan silence, CorewalkDb db) =>
        db.Jobs.Where(job => job.State == JobState.Running && job.PartCount == 0 && job.SeenAt < DateTime.UtcNow - silence);

    private async Task RecoverSilentAsync()
    {
        foreach (var job in await database.ReadAsync(db => SilentFor(HangfireQueue.Lease + Interval, db).ToListAsync()))
        {
            if (await lifecycle.RecoverAsync(job))
            {
                await queue.EnqueueAsync(job.Id, job.Lane);
            }
        }
    }

    /// <summary>A job seen unqueued once may be between its two commits. One seen twice is stranded.</summary>
    private async Task<HashSet<string>> EnqueueStrandedAsync(HashSet<string> seenBefore)
    {
        var unqueued = await database.ReadAsync(db =>
            db.Jobs.Where(job => job.State == JobState.Queued && job.PartCount == 0 && job.SeenAt == null).ToListAsync());
        foreach (var job in unqueued.Where(job => seenBefore.Contains(job.Id)))
        {
            await queue.EnqueueAsync(job.Id, job.Lane);
        }

        return [.. unqueued.Select(job => job.Id)];
    }
}
