using Corewalk.Api.Settings;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Storage;

/// <summary>Hands out contexts for one read or one transaction, and hides how the providers differ.</summary>
internal abstract class Database
{
    /// <summary>Where the data lives, for the start-up message. It holds no secret.</summary>
    public abstract string Description { get; }

    /// <summary>Creates or migrates the database, or throws a <see cref="StartupException"/>.</summary>
    public abstract Task PrepareAsync();

    public virtual async Task<T> ReadAsync<T>(Func<CorewalkDb, Task<T>> read)
    {
        try
        {
            await using var db = Open();
            return await read(db);
        }
        catch (Exception error) when (FaultBehind(error) is { } fault)
        {
            throw StorageException.Of(fault, error);
        }
    }

    /// <summary>Runs <paramref name="write"/> and saves its tracked changes, all in one transaction.</summary>
    public virtual Task<T> WriteAsync<T>(Func<CorewalkDb, Task<T>> write) => ReadAsync(async db =>
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var outcome = await write(db);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return outcome;
    });

    public Task WriteAsync(Func<CorewalkDb, Task> write) => WriteAsync(async db =>
    {
        await write(db);
        return true;
    });

    public Task InsertAsync(object row) => WriteAsync(db => Task.FromResult(db.Add(row)));

    /// <summary>Null if there is no such chunk. Its data may lie in <paramref name="buffer"/>.</summary>
    public virtual Task<Chunk?> ReadChunkAsync(string setId, string blob, int position, ChunkBuffer buffer) =>
        ReadAsync(async db =>
        {
            var row = await db.Chunks.AsNoTracking().FirstOrDefaultAsync(chunk =>
                chunk.BlobSetId == setId && chunk.Blob == blob && chunk.Position == position);
            return row is null ? null : new Chunk(row.Format, row.Checksum, row.Data);
        });

    /// <summary>Once prepared, it holds up SQLite's other writers until it is disposed of.</summary>
    public UncommittedDatabase Uncommitted() => new(Open());

    /// <summary>Throws if bulk data would take the room that the bookkeeping needs.</summary>
    public virtual void EnsureRoom()
    {
    }

    /// <summary>Gives the space of deleted rows back to the file system.</summary>
    public abstract Task ReclaimSpaceAsync();

    protected abstract CorewalkDb Open();

    /// <summary>The fault that this provider's exception stands for, if it is not a bug.</summary>
    protected abstract StorageFault? Diagnose(Exception error);

    protected static async Task RefuseNewerSchemaAsync(CorewalkDb db)
    {
        var applied = await db.Database.GetAppliedMigrationsAsync();
        if (applied.Except(db.Database.GetMigrations()).FirstOrDefault() is { } unknown)
        {
            throw new StartupException(
                $"The database was written by a newer release of Corewalk (migration {unknown}). " +
                "Upgrade Corewalk to open it.");
        }
    }

    private StorageFault? FaultBehind(Exception? error) =>
        error is null or StorageException ? null : Diagnose(error) ?? FaultBehind(error.InnerException);
}
