using System.Threading.Channels;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>The queue of a single process: a channel for each lane, refilled from the database at start-up.</summary>
internal sealed class LocalJobQueue(
    Database database,
    JobLifecycle lifecycle,
    JobExecutor executor,
    IHostApplicationLifetime lifetime) : BackgroundService, IJobQueue
{
    private readonly Dictionary<Lane, Channel<string>> lanes =
        Enum.GetValues<Lane>().ToDictionary(lane => lane, _ => Channel.CreateUnbounded<string>());

    public Task EnqueueAsync(string jobId, Lane lane) => lanes[lane].Writer.WriteAsync(jobId).AsTask();

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        var unfinished = await database.ReadAsync(db => db.Jobs
            .Where(job => job.PartCount == 0 && (job.State == JobState.Queued || job.State == JobState.Running))
            .OrderBy(job => job.CreatedAt)
            .ThenBy(job => job.PartIndex)
            .ToListAsync(cancellationToken));

        foreach (var job in unfinished)
        {
            // Nothing runs yet, so a job that says it does was cut off by a crash.
            if (job.State == JobState.Running)
            {
                await lifecycle.RecoverAsync(job);
            }

            await EnqueueAsync(job.Id, job.Lane);
        }

        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Jobs stop as soon as shutdown begins, without waiting for the last requests to end.
        using var stopping =
            CancellationTokenSource.CreateLinkedTokenSource(stoppingToken, lifetime.ApplicationStopping);
        var workers = lanes.SelectMany(lane =>
            Enumerable.Range(0, lane.Key.Width()).Select(_ => WorkAsync(lane.Value, stopping.Token)));
        await Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task WorkAsync(Channel<string> lane, CancellationToken stopping)
    {
        await Task.Yield();
        await foreach (var jobId in lane.Reader.ReadAllAsync(stopping))
        {
            await executor.ExecuteAsync(jobId, stopping);
        }
    }
}
