using System.Text.Json;
using System.Threading.Channels;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Settings;
using Corewalk.Domain.Requests;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Corewalk.Api.Cluster;

/// <summary>Carries news of jobs between processes by LISTEN and NOTIFY.</summary>
internal sealed class PostgresRelay(PostgresDatabase database, JobFeed feed, CorewalkSettings settings)
    : BackgroundService, IJobRelay
{
    private const string Topic = "corewalk_jobs";
    private const int MaxPayloadBytes = 7900;
    private const int ShortErrorLength = 500;
    private static readonly TimeSpan ReconnectDelay = TimeSpan.FromMilliseconds(500);

    // A broken connection is noticed late, and clocks differ.
    private static readonly TimeSpan CatchUpMargin = TimeSpan.FromMinutes(1);

    private readonly Guid sender = Guid.NewGuid();
    private readonly Channel<JobNews> outbox = Channel.CreateBounded<JobNews>(
        new BoundedChannelOptions(10_000) { FullMode = BoundedChannelFullMode.DropOldest });

    // Kept through an outage, to be sent after it.
    private JobNews? unsent;
    private DateTime? deafSince;

    /// <summary>This process hears at once, and so in order with what it does next. Its own echo is ignored.</summary>
    public void Publish(JobNews news)
    {
        feed.Publish(news);
        outbox.Writer.TryWrite(news);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var listening = settings.Role == Role.Worker ? Task.CompletedTask : KeepAtAsync(ListenAsync, stoppingToken);
        return Task.WhenAll(listening, KeepAtAsync(SendAsync, stoppingToken));
    }

    private static async Task KeepAtAsync(Func<CancellationToken, Task> work, CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                await work(stopping);
            }
            catch (Exception) when (!stopping.IsCancellationRequested)
            {
                await Task.Delay(ReconnectDelay, stopping);
            }
        }
    }

    private string Encode(JobNews news)
    {
        // The serializer writes ASCII, so a character is a byte.
        var payload = JsonSerializer.Serialize(new Envelope(sender, news), JsonContract.Options);
        if (payload.Length <= MaxPayloadBytes || news.Job is not { } job)
        {
            return payload;
        }

        var error = job.Error is { Length: > ShortErrorLength } text ? text[..ShortErrorLength] + "…" : job.Error;
        var shorter = news with { Job = job with { Parameters = null, Error = error } };
        return JsonSerializer.Serialize(new Envelope(sender, shorter), JsonContract.Options);
    }

    private async Task SendAsync(CancellationToken stopping)
    {
        while (true)
        {
            unsent ??= await outbox.Reader.ReadAsync(stopping);
            await using var notify = database.Source.CreateCommand($"SELECT pg_notify('{Topic}', $1)");
            notify.Parameters.AddWithValue(Encode(unsent));
            await notify.ExecuteNonQueryAsync(stopping);
            unsent = null;
        }
    }

    private async Task ListenAsync(CancellationToken stopping)
    {
        // Keepalives find out that the server has vanished without a word.
        var listener = new NpgsqlConnectionStringBuilder(database.ConnectionString) { Pooling = false, KeepAlive = 10 };
        await using var connection = new NpgsqlConnection(listener.ToString());
        connection.Notification += (_, notice) => Receive(notice.Payload);
        await connection.OpenAsync(stopping);
        await using var listen = new NpgsqlCommand($"LISTEN {Topic}", connection);
        await listen.ExecuteNonQueryAsync(stopping);

        // After a restart every pooled connection is dead, and each would cost some request a 503.
        database.Source.Clear();
        await CatchUpAsync();
        try
        {
            while (true)
            {
                await connection.WaitAsync(stopping);
            }
        }
        finally
        {
            deafSince = DateTime.UtcNow;
        }
    }

    /// <summary>Tells of the jobs that started or ended unheard. The feed drops what it has told already.</summary>
    private async Task CatchUpAsync()
    {
        if (deafSince - CatchUpMargin is { } since)
        {
            var changed = await database.ReadAsync(db => db.Jobs
                .Where(job => job.ParentId == null && (job.StartedAt > since || job.FinishedAt > since))
                .ToListAsync());
            changed.ForEach(job => feed.Publish(new JobNews(job.Id, JobSummary.Of(job))));
        }
    }

    private void Receive(string payload)
    {
        var envelope = JsonSerializer.Deserialize<Envelope>(payload, JsonContract.Options);
        if (envelope is not null && envelope.Sender != sender)
        {
            feed.Publish(envelope.News);
        }
    }

    private sealed record Envelope(Guid Sender, JobNews News);
}
