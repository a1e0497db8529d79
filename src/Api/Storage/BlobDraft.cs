using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Storage;

/// <summary>
/// A blob set being written, one short transaction a chunk. Disposing of a draft that was not kept discards it.
/// </summary>
internal sealed class BlobDraft(Database database, BlobSweeper sweeper) : IAsyncDisposable
{
    private static readonly TimeSpan IdleLifetime = TimeSpan.FromHours(1);

    private Task lastWrite = Task.CompletedTask;

    public string Id { get; } = Ids.New();

    public bool IsEmpty { get; private set; } = true;

    /// <summary>Returns once the previous chunk is stored, so that the next can be made while this one is.</summary>
    public async Task AppendAsync(string blob, int position, byte[] data)
    {
        var chunk = new ChunkRow
        {
            BlobSetId = Id,
            Blob = blob,
            Position = position,
            Format = BlobKinds.FormatOf(blob),
            Checksum = ChunkRow.ChecksumOf(data),
            Data = data,
        };

        await lastWrite;
        var isFirst = IsEmpty;
        IsEmpty = false;
        lastWrite = Task.Run(() => StoreAsync(chunk, isFirst));
    }

    /// <summary>Waits until every chunk is stored. Call it before the transaction that keeps the set.</summary>
    public Task FlushAsync() => lastWrite;

    /// <summary>Makes the set permanent, as part of the caller's transaction.</summary>
    public Task KeepAsync(CorewalkDb db) => IsEmpty ? Task.CompletedTask : SetExpiryAsync(db, null);

    public async ValueTask DisposeAsync()
    {
        await lastWrite.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (IsEmpty)
        {
            return;
        }

        try
        {
            if (await database.ReadAsync(db => Unkept(db).AnyAsync()))
            {
                await database.WriteAsync(db => BlobSweeper.DiscardAsync(Unkept(db)));
                sweeper.Wake();
            }
        }
        catch (StorageException)
        {
            // The set expires by itself.
        }
    }

    private IQueryable<BlobSetRow> Unkept(CorewalkDb db) =>
        db.BlobSets.Where(set => set.Id == Id && set.ExpiresAt != null);

    private Task StoreAsync(ChunkRow chunk, bool isFirst)
    {
        database.EnsureRoom();
        return database.WriteAsync(async db =>
        {
            var expiry = Clock.Now() + IdleLifetime;
            if (isFirst)
            {
                db.Add(new BlobSetRow { Id = Id, ExpiresAt = expiry });
            }
            else
            {
                await SetExpiryAsync(db, expiry);
            }

            db.Add(chunk);
        });
    }

    private async Task SetExpiryAsync(CorewalkDb db, DateTime? expiry)
    {
        var now = Clock.Now();
        var updated = await db.BlobSets
            .Where(set => set.Id == Id && set.ExpiresAt > now)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.ExpiresAt, expiry));
        if (updated == 0)
        {
            throw new StorageException(
                StorageFault.Unavailable, "Storing stalled for so long that its data was cleared away.");
        }
    }
}
