using System.Threading.Channels;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>
/// The queue of a single process, refilled from the database at start-up. It hands every job over at once and in
/// order, and the <see cref="JobScheduler"/> keeps the lanes.
/// </summary>
internal sealed class LocalJobQueue(
    Database database,
    JobLifecycle lifecycle,
    JobExecutor executor,
    IHostApplicationLifetime lifetime) : BackgroundService, IJobQueue
{
    private readonly Channel<string> jobIds = Channel.CreateUnbounded<string>();

    public Task EnqueueAsync(string jobId, Lane lane) => jobIds.Writer.WriteAsync(jobId).AsTask();

    public void EnqueueParts(IEnumerable<JobRow> parts)
    {
        foreach (var part in parts)
        {
            jobIds.Writer.TryWrite(part.Id);
        }
    }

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
            else if (job.WaitsForMemory)
            {
                await lifecycle.NoteWaitAsync(job, forMemory: false);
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
        var executions = new RunningTasks();
        try
        {
            await foreach (var jobId in jobIds.Reader.ReadAllAsync(stopping.Token))
            {
                executions.Add(DeliverAsync(jobId, stopping.Token));
            }
        }
        catch (OperationCanceledException)
        {
            await executions.DrainAsync();
        }
    }

    private async Task DeliverAsync(string jobId, CancellationToken stopping)
    {
        if (await executor.ExecuteAsync(jobId, onLaneExit: _ => { }, stopping) is { } slower)
        {
            await EnqueueAsync(jobId, slower);
        }
    }
}
