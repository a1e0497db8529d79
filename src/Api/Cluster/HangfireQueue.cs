using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Cluster;

/// <summary>The queue of a cluster: a Hangfire queue for each lane.</summary>
internal sealed partial class HangfireQueue(PostgresDatabase database, ILogger<HangfireQueue> logger) : IJobQueue
{
    /// <summary>How long after its worker falls silent a job is handed to another.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(30);

    /// <summary>None of Hangfire's default filters, and so no automatic retries: the job's row counts its attempts.</summary>
    public static IJobFilterProvider NoFilters { get; } = new JobFilterCollection();

    public JobStorage Storage { get; } = CreateStorage(database.ConnectionString);

    public static string NameOf(Lane lane) => JsonContract.Spell(lane);

    public async Task EnqueueAsync(string jobId, Lane lane)
    {
        try
        {
            var delivery = Hangfire.Common.Job.FromExpression<Delivery>(worker => worker.RunAsync(jobId, CancellationToken.None));
            new BackgroundJobClient(Storage, NoFilters).Create(delivery, new EnqueuedState(NameOf(lane)));
            await database.WriteAsync(db => db.Jobs
                .Where(job => job.Id == jobId && job.State == JobState.Queued)
                .ExecuteUpdateAsync(job => job.SetProperty(row => row.SeenAt, _ => DateTime.UtcNow)));
        }
        catch (Exception error) when (error is BackgroundJobClientException or StorageException)
        {
            LogStranded(jobId, error.Message);
        }
    }

    private static PostgreSqlStorage CreateStorage(string connectionString)
    {
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = Lease,
            DistributedLockTimeout = Lease,
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromSeconds(1),
        };
        return new PostgreSqlStorage(new NpgsqlConnectionFactory(connectionString, options), options);
    }

    [LoggerMessage(LogLevel.Warning, "Job {JobId} is stored but not queued yet; a worker will pick it up. {Reason}")]
    private partial void LogStranded(string jobId, string reason);
}
