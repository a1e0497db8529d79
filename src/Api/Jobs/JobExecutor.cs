using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>Why a job takes no room in its lane although it has not ended.</summary>
internal enum LaneExit
{
    WaitsForMemory,
    Overdue,
}

/// <summary>Sees a queued job through: waits for its turn, claims it, and holds it to its lane's time limit.</summary>
internal sealed class JobExecutor(
    Database database,
    JobLifecycle lifecycle,
    JobScheduler scheduler,
    MemoryBudget memory,
    AttemptRunner runner,
    Bookkeeper bookkeeper)
{
    private static readonly TimeSpan Recheck = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LongestRecheck = TimeSpan.FromMinutes(1);

    /// <summary>
    /// Returns null when the job is no longer queued, or else the slower lane that it must be delivered to. When
    /// stopped, it leaves the job queued and throws.
    /// </summary>
    public async Task<Lane?> ExecuteAsync(string jobId, Action<LaneExit> onLaneExit, CancellationToken stopping)
    {
        JobRow? unit = null;
        try
        {
            unit = await FindQueuedAsync(jobId, stopping);
            var lane = unit?.Lane;
            while (unit is not null && unit.Lane == lane)
            {
                await TakeTurnAsync(unit, onLaneExit, stopping);
                unit = await FindQueuedAsync(jobId, stopping);
            }

            return unit?.Lane;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The job's own rows cannot be read or written. It must not block its lane for ever.
            var reason = runner.Explain(error, jobId);
            if (unit is not null)
            {
                await lifecycle.GiveUpAsync(unit, reason).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            return null;
        }
    }

    private static async Task<bool> EndsWithinAsync(Task task, TimeSpan time, CancellationToken stopping)
    {
        await task.WaitAsync(time, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return task.IsCompleted;
    }

    private Task<JobRow?> FindQueuedAsync(string jobId, CancellationToken stopping) => bookkeeper.PersistAsync(
        () => database.ReadAsync(db =>
            db.Jobs.FirstOrDefaultAsync(job => job.Id == jobId && job.State == JobState.Queued)),
        stopping);

    private async Task TakeTurnAsync(JobRow unit, Action<LaneExit> onLaneExit, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();

        // A job that can never fit is started only to be failed with its estimate.
        var bytes = unit.EstimatedBytes > memory.Capacity ? 0 : unit.EstimatedBytes;
        using var turn = scheduler.Enter(unit.Lane, bytes, isLastChance: unit.Crashes == JobLifecycle.MaxCrashes - 1);

        // Yielding keeps a job that can start at once off its caller's thread.
        await turn.Reached.WaitAsync(stopping).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        if (!turn.Granted.IsCompleted)
        {
            await bookkeeper.PersistAsync(() => lifecycle.NoteWaitAsync(unit, forMemory: true), stopping);
            onLaneExit(LaneExit.WaitsForMemory);
            if (!await WaitForMemoryAsync(unit, turn, stopping))
            {
                return;
            }
        }

        // Turns are granted as a shutdown empties the lanes.
        stopping.ThrowIfCancellationRequested();
        if (await bookkeeper.PersistAsync(() => lifecycle.ClaimAsync(unit), stopping) is { } attempt)
        {
            await AttemptAsync(attempt, turn, onLaneExit, stopping);
        }
    }

    /// <summary>False if the job was canceled or taken by another process meanwhile.</summary>
    private async Task<bool> WaitForMemoryAsync(JobRow unit, Turn turn, CancellationToken stopping)
    {
        while (true)
        {
            // Those far back hold up little, and thousands of them must not keep the database busy.
            var interval = Recheck * (1 + memory.CountAheadOf(turn.Memory!));
            if (await EndsWithinAsync(turn.Granted, interval < LongestRecheck ? interval : LongestRecheck, stopping))
            {
                return true;
            }

            stopping.ThrowIfCancellationRequested();
            if (await FindQueuedAsync(unit.Id, stopping) is null)
            {
                return false;
            }
        }
    }

    private async Task AttemptAsync(
        JobAttempt attempt, Turn turn, Action<LaneExit> onLaneExit, CancellationToken stopping)
    {
        using var outrun = new CancellationTokenSource();
        var running = Task.Run(() => runner.RunAsync(attempt, turn, outrun.Token, stopping), default);
        if (!await EndsWithinAsync(running, turn.Lane.TimeLimit(), CancellationToken.None))
        {
            if (scheduler.TryRunOverdue(turn))
            {
                onLaneExit(LaneExit.Overdue);
            }
            else
            {
                await outrun.CancelAsync();
            }
        }

        await running;
    }
}
