using System.Text.Json;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Jobs;

/// <summary>Runs a claimed job once, and records how that went.</summary>
internal sealed partial class AttemptRunner(
    Database database,
    JobLifecycle lifecycle,
    IEnumerable<IJobRunner> runners,
    MemoryBudget memory,
    Precedence precedence,
    IJobRelay relay,
    BlobSweeper sweeper,
    Bookkeeper bookkeeper,
    CorewalkSettings settings,
    ILogger<AttemptRunner> logger)
{
    private const string Bug = "The job met an unexpected error in Corewalk. The server's log has the details.";
    private const string Shortage = "The job ran out of memory. Ask for less, or give the server more memory.";

    /// <param name="outrun">Stops the job, and queues it in a slower lane.</param>
    public async Task RunAsync(JobAttempt attempt, Turn turn, CancellationToken outrun, CancellationToken stopping)
    {
        try
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(outrun, stopping);
            await CompleteAsync(attempt, turn, stop.Token);
        }
        catch (OperationCanceledException) when (outrun.IsCancellationRequested)
        {
            var slower = attempt.Unit.Lane.Slower();
            await bookkeeper.PersistAsync(() => lifecycle.ReleaseAsync(attempt, lane: slower), stopping);
        }
        catch (Exception error)
        {
            await bookkeeper.PersistAsync(EndingFor(attempt, error), stopping);
        }
    }

    /// <summary>Logs an error that is no fault of the input, and returns what the user is told of it.</summary>
    public string Explain(Exception error, string jobId)
    {
        LogUnexpected(error, jobId);
        return error is StorageException ? error.Message : Bug;
    }

    private async Task CompleteAsync(JobAttempt attempt, Turn turn, CancellationToken stop)
    {
        memory.CheckFits(attempt.Unit.EstimatedBytes);
        var runner = runners.Single(runner => runner.Runs(attempt.Job));
        await using var blobs = new BlobDraft(database, sweeper);
        await using var monitor = new JobMonitor(database, relay, attempt, stop);
        var run = settings.NewRun(monitor.Cancellation) with { OnProgress = Report };

        var work = new JobWork(attempt, run, blobs, turn.Memory!);
        var output = await JobResults.StoreAsync(await runner.RunAsync(work), work);
        database.EnsureRoom();
        await lifecycle.SucceedAsync(attempt, output, blobs);

        void Report(double fraction, string stage)
        {
            monitor.Report(fraction, stage);
            if (!turn.HasPrecedence)
            {
                precedence.GiveWay();
            }
        }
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
                var reason = Explain(error, attempt.Job.Id);
                return () => lifecycle.FailAsync(attempt, reason, onInput: false);
        }
    }

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed unexpectedly.")]
    private partial void LogUnexpected(Exception error, string jobId);
}
