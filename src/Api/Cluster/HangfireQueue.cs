using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Npgsql;

namespace Corewalk.Api.Cluster;

/// <summary>The queue of a cluster: a Hangfire queue for each lane.</summary>
internal sealed partial class HangfireQueue : IJobQueue, IDisposable
{
    /// <summary>How long after its worker falls silent a job is handed to another.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(30);

    private readonly PostgresDatabase database;
    private readonly ILogger<HangfireQueue> logger;
    private readonly NpgsqlConnectionFactory connections;
    private readonly BackgroundJobClient client;

    public HangfireQueue(PostgresDatabase database, ILogger<HangfireQueue> logger)
    {
        this.database = database;
        this.logger = logger;
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = Lease,
            DistributedLockTimeout = Lease,

            // Long polling cancels a listener after every fetch, and that can hang until the next job is queued.
            EnableLongPolling = false,
            QueuePollInterval = TimeSpan.FromMilliseconds(250),
        };
        connections = new NpgsqlConnectionFactory(database.ConnectionString, options);
        Storage = new PostgreSqlStorage(connections, options);
        client = new BackgroundJobClient(Storage, NoFilters);
    }

    /// <summary>None of Hangfire's default filters, and so no retries: the job's row counts its attempts.</summary>
    public static IJobFilterProvider NoFilters { get; } = new JobFilterCollection();

    public JobStorage Storage { get; }

    public static string NameOf(Lane lane) => JsonContract.Spell(lane);

    public async Task EnqueueAsync(string jobId, Lane lane)
    {
        try
        {
            var queued = new EnqueuedState(NameOf(lane));
            client.Create<Delivery>(delivery => delivery.RunAsync(jobId, CancellationToken.None), queued);
            await database.WriteAsync(db => db.Jobs
                .Where(job => job.Id == jobId && job.State == JobState.Queued)
                .MarkSeenAsync());
        }
        catch (Exception error) when (error is BackgroundJobClientException or StorageException)
        {
            LogStranded(jobId, error.Message);
        }
    }

    public void Dispose()
    {
        using var connection = connections.GetOrCreateConnection();
        NpgsqlConnection.ClearPool(connection);
    }

    [LoggerMessage(LogLevel.Warning, "Job {JobId} is stored but not queued yet; a worker will pick it up. {Reason}")]
    private partial void LogStranded(string jobId, string reason);
}
