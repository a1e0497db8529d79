using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Cluster;

/// <summary>
/// What Hangfire calls with a job's id. Queued calls name this type and its method, so both must keep their names.
/// </summary>
internal sealed class Delivery(
    Database database, JobExecutor executor, StrandedJobs stranded, IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(5);

    public async Task RunAsync(string jobId, CancellationToken lost)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(lost, lifetime.ApplicationStopping);
        await stranded.RecoverIfSilentAsync(jobId);
        var vouching = VouchAsync(jobId, stop.Token);
        try
        {
            await executor.ExecuteAsync(jobId, stop.Token);
        }
        catch (OperationCanceledException) when (!lost.IsCancellationRequested)
        {
            // Hangfire hands a job on only when it is its own token that ends the call, and that follows shortly.
            await Task.Delay(Timeout.Infinite, lost);
        }
        finally
        {
            await stop.CancelAsync();
            await vouching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Shows that the job's worker lives, so that a second delivery is not taken for a crash.</summary>
    private async Task VouchAsync(string jobId, CancellationToken stop)
    {
        while (true)
        {
            await Task.Delay(Heartbeat, stop);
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
