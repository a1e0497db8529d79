using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Cluster;

/// <summary>
/// What Hangfire calls with a job's id. Queued calls name this type and its method, so both must keep their names.
/// The call returns early for a job that has left its lane, so that Hangfire fetches the next. If this process then
/// dies, <see cref="StrandedJobs"/> finds the job.
/// </summary>
internal sealed class Delivery(
    Database database,
    JobExecutor executor,
    IJobQueue queue,
    StrandedJobs stranded,
    CorewalkSettings settings,
    IHostApplicationLifetime lifetime) : IHostedService
{
    // A worker that is short of memory must not take the whole queue away from those that have some.
    private const int MaxSetAside = 8;

    private readonly RunningTasks setAside = new();

    public async Task RunAsync(string jobId, CancellationToken lost)
    {
        await stranded.RecoverIfSilentAsync(jobId);
        var leftLane = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var stop = new CancellationTokenSource();
        await using var untilSetAside = lost.Register(stop.Cancel);
        var execution = ExecuteAsync(jobId, OnLaneExit, stop.Token);
        if (await Task.WhenAny(execution, leftLane.Task) != execution)
        {
            setAside.Add(HandBackIfStoppedAsync(jobId, execution));
            return;
        }

        try
        {
            await execution;
        }
        catch (OperationCanceledException) when (!lost.IsCancellationRequested)
        {
            // Hangfire hands a job on only when it is its own token that ends the call, and that follows shortly.
            await Task.Delay(Timeout.Infinite, lost);
        }

        void OnLaneExit(LaneExit reason)
        {
            if (reason == LaneExit.Overdue || setAside.Count < MaxSetAside)
            {
                leftLane.TrySetResult();
            }
        }
    }

    Task IHostedService.StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    Task IHostedService.StopAsync(CancellationToken cancellationToken) =>
        Task.WhenAny(setAside.DrainAsync(), Task.Delay(Timeout.Infinite, cancellationToken));

    private async Task ExecuteAsync(string jobId, Action<LaneExit> onLaneExit, CancellationToken lost)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(lost, lifetime.ApplicationStopping);
        var vouching = VouchAsync(jobId, stop.Token);
        try
        {
            if (await executor.ExecuteAsync(jobId, onLaneExit, stop.Token) is { } slower)
            {
                await queue.EnqueueAsync(jobId, slower);
            }
        }
        finally
        {
            await stop.CancelAsync();
            await vouching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Hangfire has let go of a job that was set aside, so a shutdown must queue it again.</summary>
    private async Task HandBackIfStoppedAsync(string jobId, Task execution)
    {
        try
        {
            await execution;
        }
        catch (OperationCanceledException)
        {
            await stranded.HandBackAsync(jobId);
        }
    }

    /// <summary>Shows that the job's worker lives, so that a second delivery is not taken for a crash.</summary>
    private async Task VouchAsync(string jobId, CancellationToken stop)
    {
        while (true)
        {
            await Task.Delay(settings.Heartbeat(), stop);
            try
            {
                await database.WriteAsync(db => db.Jobs
                    .Where(job => job.Id == jobId && job.FinishedAt == null && job.SeenAt != null)
                    .MarkSeenAsync(stop));
            }
            catch (Exception) when (!stop.IsCancellationRequested)
            {
                // The next beat may get through.
            }
        }
    }
}
