using System.Text.Json;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>Sees a queued job through: waits for memory, claims it, runs it, and records how that went.</summary>
internal sealed partial class JobExecutor(
    Database database,
    JobLifecycle lifecycle,
    IEnumerable<IJobRunner> runners,
    MemoryBudget memory,
    IJobRelay relay,
    BlobSweeper sweeper,
    CorewalkSettings settings,
    ILogger<JobExecutor> logger) : IDisposable
{
    private const string Bug = "The job met an unexpected error in Corewalk. The server's log has the details.";
    private const string Shortage = "The job ran out of memory. Ask for less, or give the server more memory.";

    private static readonly TimeSpan Recheck = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan StorageRetry = TimeSpan.FromSeconds(1);

    // Jobs on their last chance run one at a time, so that none is failed for the crashes of another.
    private readonly SemaphoreSlim lastChance = new(1);

    /// <summary>Returns when the job is no longer queued. When stopped, it leaves the job queued and throws.</summary>
    public async Task ExecuteAsync(string jobId, CancellationToken stopping)
    {
        JobRow? unit = null;
        try
        {
            while ((unit = await PersistAsync(() => FindQueuedAsync(jobId), stopping)) is not null)
            {
                await TakeTurnAsync(unit, stopping);
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The job's own rows cannot be read or written. It must not block its lane for ever.
            LogBug(error, jobId);
            if (unit is not null)
            {
                var reason = error is StorageException ? error.Message : Bug;
                await lifecycle.GiveUpAsync(unit, reason).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    public void Dispose() => lastChance.Dispose();

    private Task<JobRow?> FindQueuedAsync(string jobId) =>
        database.ReadAsync(db => db.Jobs.FirstOrDefaultAsync(job => job.Id == jobId && job.State == JobState.Queued));

    /// <summary>Makes one attempt, or returns after a while without room, so that a cancel is noticed.</summary>
    private async Task TakeTurnAsync(JobRow unit, CancellationToken stopping)
    {
        var isLastChance = unit.Crashes == JobLifecycle.MaxCrashes - 1;
        if (isLastChance && !await lastChance.WaitAsync(Recheck, stopping))
        {
            return;
        }

        try
        {
            // A job that can never fit is started only to be failed with its estimate.
            var bytes = unit.EstimatedBytes > memory.Capacity ? 0 : unit.EstimatedBytes;
            using var lease = await memory.ReserveAsync(bytes, Recheck, stopping);
            if (lease is not null && await PersistAsync(() => lifecycle.ClaimAsync(unit), stopping) is { } attempt)
            {
                await AttemptAsync(attempt, lease, stopping);
            }
        }
        finally
        {
            if (isLastChance)
            {
                lastChance.Release();
            }
        }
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

        var work = new JobWork(attempt, run, blobs, lease);
        var output = await JobResults.StoreAsync(await runner.RunAsync(work), work);
        database.EnsureRoom();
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
                var readings = ImportReading.OfferedBy(error);
                var json = readings.Count == 0 ? null : JsonSerializer.Serialize(readings, JsonContract.Options);
                return () => lifecycle.FailAsync(attempt, error.Message, onInput: true, json);

            // Another job may have taken more than its estimate, so this one is tried once with the memory to itself.
            case OutOfMemoryException when attempt.Unit.EstimatedBytes < memory.Capacity:
                return () => lifecycle.ReleaseAsync(attempt, memory.Capacity);
            case OutOfMemoryException:
                return () => lifecycle.FailAsync(attempt, Shortage, onInput: true);
            case StorageException:
                return () => lifecycle.FailAsync(attempt, error.Message, onInput: false);
            default:
                LogBug(error, attempt.Job.Id);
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
            catch (StorageException error) when (error.Fault is StorageFault.Unavailable or StorageFault.Full)
            {
                if (tries % 60 == 0)
                {
                    LogWaiting(error.Message);
                }

                await Task.Delay(StorageRetry, stopping);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed unexpectedly.")]
    private partial void LogBug(Exception error, string jobId);

    [LoggerMessage(LogLevel.Warning, "A job is waiting for the database. {Reason}")]
    private partial void LogWaiting(string reason);
}
