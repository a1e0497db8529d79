using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Storage;

/// <summary>Deletes expired blob sets, a chunk a transaction so that other writers never wait long.</summary>
internal sealed partial class BlobSweeper(Database database, ILogger<BlobSweeper> logger) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim wakeUps = new(0);

    /// <summary>Marks sets for the next sweep, as part of the caller's transaction.</summary>
    public static Task DiscardAsync(IQueryable<BlobSetRow> sets) =>
        sets.ExecuteUpdateAsync(set => set.SetProperty(row => row.ExpiresAt, DateTime.UnixEpoch));

    /// <summary>Asks for a sweep in the background.</summary>
    public void Wake() => wakeUps.Release();

    public async Task SweepAsync(CancellationToken cancellation)
    {
        var now = Clock.Now();
        var expired = await database.ReadAsync(db =>
            db.BlobSets.Where(set => set.ExpiresAt <= now).Select(set => set.Id).ToListAsync(cancellation));
        foreach (var setId in expired)
        {
            await DeleteAsync(setId, cancellation);
        }

        if (expired.Count > 0)
        {
            await database.ReclaimSpaceAsync();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (true)
        {
            try
            {
                await SweepAsync(stoppingToken);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                LogPostponed(error.Message);
            }

            await wakeUps.WaitAsync(Interval, stoppingToken);
        }
    }

    private async Task DeleteAsync(string setId, CancellationToken cancellation)
    {
        var chunks = await database.ReadAsync(db => db.Chunks
            .Where(chunk => chunk.BlobSetId == setId)
            .Select(chunk => new { chunk.Blob, chunk.Position })
            .ToListAsync(cancellation));

        foreach (var key in chunks)
        {
            await database.WriteAsync(db => db.Chunks
                .Where(chunk => chunk.BlobSetId == setId && chunk.Blob == key.Blob && chunk.Position == key.Position)
                .ExecuteDeleteAsync(cancellation));
        }

        await database.WriteAsync(db => db.BlobSets.Where(set => set.Id == setId).ExecuteDeleteAsync(cancellation));
    }

    [LoggerMessage(LogLevel.Warning, "Clearing away unused data is postponed. {Reason}")]
    private partial void LogPostponed(string reason);
}
