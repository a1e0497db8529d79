using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Runs;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>Takes a job from its id to its end: waits for memory, claims it, runs it, and records how that went.</summary>
internal sealed partial class JobExecutor(
    Database database,
    JobLifecycle lifecycle,
    IEnumerable<IJobRunner> runners,
    MemoryBudget memory,
    IJobRelay relay,
    BlobSweeper sweeper,
    CorewalkSettings settings,
    ILogger<JobExecutor> logger)
{
    private static readonly TimeSpan MemoryPoll = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan StorageRetry = TimeSpan.FromSeconds(1);

    /// <summary>Returns when the job is no longer queued. When stopped, it leaves the job queued and throws.</summary>
    public async Task ExecuteAsync(string jobId, CancellationToken stopping)
    {
        while (await PersistAsync(() => FindQueuedAsync(jobId), stopping) is { } unit)
        {
            stopping.ThrowIfCancellationRequested();
            using var lease = memory.TryReserve(BytesToReserve(unit));
            if (lease is null)
            {
                await Task.Delay(MemoryPoll, stopping);
            }
            else if (await PersistAsync(() => lifecycle.ClaimAsync(unit), stopping) is { } attempt)
            {
                await AttemptAsync(attempt, lease, stopping);
            }
        }
    }

    private Task<JobRow?> FindQueuedAsync(string jobId) =>
        database.ReadAsync(db => db.Jobs.FirstOrDefaultAsync(job => job.Id == jobId && job.State == JobState.Queued));

    private long BytesToReserve(JobRow unit)
    {
        // A job's last chance is run alone, so that it cannot be blamed for the crash of another.
        var isLastChance = unit.Crashes == JobLifecycle.MaxCrashes - 1;
        var willBeRefused = unit.EstimatedBytes > memory.Capacity;
        return willBeRefused ? 0 : isLastChance ? memory.Capacity : unit.EstimatedBytes;
    }

    private async Task AttemptAsync(JobAttempt attempt, MemoryLease lease, CancellationToken stopping)
    {
        try
        {
            await RunAsync(attempt, lease, stopping);
        }
        catch (Exception error)
        {
            await PersistAsync(EndingFor(attempt, error), stopping);
        }
    }

    private async Task RunAsync(JobAttempt attempt, MemoryLease lease, CancellationToken stopping)
    {
        memory.CheckFits(attempt.Unit.EstimatedBytes);
        var runner = runners.Single(runner => runner.Runs(attempt.Job));
        await using var blobs = new BlobDraft(database, sweeper);
        await using var monitor = new JobMonitor(database, relay, attempt, stopping);
        var run = settings.NewRun(monitor.Cancellation) with { OnProgress = monitor.Report };

        var output = await runner.RunAsync(new JobWork(attempt, run, blobs, lease));
        await blobs.FlushAsync();
        await lifecycle.SucceedAsync(attempt, output, blobs);
    }

    private Func<Task<bool>> EndingFor(JobAttempt attempt, Exception error)
    {
        switch (error)
        {
            // After a user's cancel the row has moved on, and releasing it changes nothing.
            case OperationCanceledException or StorageException { Fault: StorageFault.Unavailable }:
                return () => lifecycle.ReleaseAsync(attempt);
            case NoRoomYetException growth:
                return () => lifecycle.ReleaseAsync(attempt, growth.Bytes);
            case InputException:
                return () => lifecycle.FailAsync(attempt, error.Message, onInput: true);
            case OutOfMemoryException:
                const string Shortage = "The job ran out of memory. Ask for less, or give the server more memory.";
                return () => lifecycle.FailAsync(attempt, Shortage, onInput: true);
            case StorageException:
                return () => lifecycle.FailAsync(attempt, error.Message, onInput: false);
            default:
                LogBug(error, attempt.Job.Id);
                const string Bug = "The job met an unexpected error in Corewalk. The server's log has the details.";
                return () => lifecycle.FailAsync(attempt, Bug, onInput: false);
        }
    }

    /// <summary>Bookkeeping cannot be skipped, so it waits out an outage or a full disk.</summary>
    private async Task<T> PersistAsync<T>(Func<Task<T>> step, CancellationToken stopping)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return await step();
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                if (tries % 60 == 0)
                {
                    LogWaiting(error is StorageException ? null : error, error.Message);
                }

                await Task.Delay(StorageRetry, stopping);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed unexpectedly.")]
    private partial void LogBug(Exception error, string jobId);

    [LoggerMessage(LogLevel.Warning, "A job is waiting for the database. {Reason}")]
    private partial void LogWaiting(Exception? unexpected, string reason);
}
