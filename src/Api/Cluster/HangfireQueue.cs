using System.Threading.Channels;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.States;
using Npgsql;

namespace Corewalk.Api.Cluster;

/// <summary>The queue of a cluster: a Hangfire queue for each lane.</summary>
internal sealed partial class HangfireQueue : BackgroundService, IJobQueue, IConnectionFactory
{
    private readonly PostgresDatabase database;
    private readonly ILogger<HangfireQueue> logger;
    private readonly NpgsqlDataSource connections;
    private readonly BackgroundJobClient client;

    // Those that this process does not get to are found by StrandedJobs.
    private readonly Channel<JobRow> unqueuedParts = Channel.CreateUnbounded<JobRow>();

    public HangfireQueue(PostgresDatabase database, CorewalkSettings settings, ILogger<HangfireQueue> logger)
    {
        this.database = database;
        this.logger = logger;
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = settings.Lease(),
            DistributedLockTimeout = settings.Lease(),

            // Long polling cancels a listener after every fetch, and that can hang until the next job is queued.
            EnableLongPolling = false,
            QueuePollInterval = TimeSpan.FromMilliseconds(250),
        };
        connections = database.NewPool();
        Storage = new PostgreSqlStorage(this, options);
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

    public void EnqueueParts(IEnumerable<JobRow> parts)
    {
        foreach (var part in parts)
        {
            unqueuedParts.Writer.TryWrite(part);
        }
    }

    public NpgsqlConnection GetOrCreateConnection() => connections.CreateConnection();

    public override void Dispose()
    {
        base.Dispose();
        connections.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var part in unqueuedParts.Reader.ReadAllAsync(stoppingToken))
        {
            stoppingToken.ThrowIfCancellationRequested();
            await EnqueueAsync(part.Id, part.Lane);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Job {JobId} is stored but not queued yet; a worker will pick it up. {Reason}")]
    private partial void LogStranded(string jobId, string reason);
}
