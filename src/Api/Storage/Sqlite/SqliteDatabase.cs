using System.Data.Common;
using Corewalk.Api.Settings;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using SQLitePCL;

namespace Corewalk.Api.Storage.Sqlite;

/// <summary>The default database: one file in WAL mode, owned by this process.</summary>
internal sealed class SqliteDatabase : Database, IDisposable
{
    private const long ReservedBytes = 16 << 20;

    // A megabyte. Fewer free pages are soon used again, and giving them back stalls the writers for a disk flush.
    private const int PagesWorthReclaiming = 64;

    private readonly DataFolder folder;
    private readonly string connectionString;
    private readonly PooledDbContextFactory<SqliteDb> contexts;
    private readonly Checkpointer checkpointer;

    // SQLite has one writer at a time. Queueing here is fair and holds no thread, unlike its own sleep and retry.
    private readonly SemaphoreSlim writer = new(1);

    public SqliteDatabase(DataFolder folder, IEnumerable<IInterceptor> interceptors)
    {
        this.folder = folder;
        connectionString = new SqliteConnectionStringBuilder { DataSource = folder.DatabaseFile }.ToString();
        var options = new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(connectionString)
            .AddInterceptors([new ConnectionSettings(), .. interceptors]);
        contexts = new PooledDbContextFactory<SqliteDb>(options.Options);
        checkpointer = new Checkpointer(connectionString);
    }

    public override string Description => folder.Location;

    public override async Task PrepareAsync()
    {
        folder.Claim();
        try
        {
            await using var db = Open();
            await db.Database.OpenConnectionAsync();
            await RefuseNewerSchemaAsync(db);

            // The first two take effect only in a new file. A kill while migrating leaves EF Core's lock behind,
            // and the lock on the folder already does its job.
            await db.Database.ExecuteSqlRawAsync("""
                PRAGMA page_size = 16384;
                PRAGMA auto_vacuum = INCREMENTAL;
                PRAGMA journal_mode = WAL;
                DROP TABLE IF EXISTS __EFMigrationsLock;
                """);
            await db.Database.MigrateAsync();

            // No other process can be writing these, so they are what a crash left.
            await BlobSweeper.DiscardAsync(db.BlobSets.Where(set => set.ExpiresAt != null));
        }
        catch (SqliteException error)
        {
            throw new StartupException($"The database {folder.DatabaseFile} cannot be opened. {error.Message}");
        }
    }

    public override Task<T> WriteAsync<T>(Func<CorewalkDb, Task<T>> write) =>
        AsWriterAsync(() => base.WriteAsync(write));

    /// <summary>Reads the data in place. A query would copy it twice, each time into fresh memory.</summary>
    public override Task<Chunk?> ReadChunkAsync(string setId, string blob, int position, ChunkBuffer buffer) =>
        ReadAsync(async db =>
        {
            await db.Database.OpenConnectionAsync();
            var connection = (SqliteConnection)db.Database.GetDbConnection();
            await using var query = connection.CreateCommand();
            query.CommandText = """
                SELECT rowid, Format, Checksum FROM Chunks
                WHERE BlobSetId = $set AND Blob = $blob AND Position = $position
                """;
            query.Parameters.AddRange([new("$set", setId), new("$blob", blob), new("$position", (object)position)]);

            // While the query is open, the data comes from the same snapshot.
            await using var row = await query.ExecuteReaderAsync();
            if (!await row.ReadAsync())
            {
                return null;
            }

            await using var stored = new SqliteBlob(connection, "Chunks", "Data", row.GetInt64(0), readOnly: true);
            var data = buffer.Take((int)stored.Length);
            stored.ReadExactly(data.Span);
            return new Chunk(row.GetInt32(1), row.GetInt64(2), data);
        });

    public override void EnsureRoom()
    {
        if (folder.SpareBytes() < ReservedBytes)
        {
            throw StorageException.Of(StorageFault.Full);
        }
    }

    public override async Task ReclaimSpaceAsync()
    {
        if (await CountFreePagesAsync() < PagesWorthReclaiming)
        {
            return;
        }

        while (await CountFreePagesAsync() > 0)
        {
            await ExecuteAsWriterAsync("PRAGMA incremental_vacuum(512)");
        }

        // Truncating holds up the writers, so the copying is done first.
        checkpointer.Run();
        await ExecuteAsWriterAsync("PRAGMA wal_checkpoint(TRUNCATE)");
    }

    /// <summary>Closing the last connection folds the log into the file, which can then be copied alone.</summary>
    public void Dispose()
    {
        checkpointer.Dispose();
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override CorewalkDb Open() => contexts.CreateDbContext();

    protected override StorageFault? Diagnose(Exception error) => (error as SqliteException)?.SqliteErrorCode switch
    {
        raw.SQLITE_BUSY or raw.SQLITE_LOCKED => StorageFault.Unavailable,
        raw.SQLITE_FULL or raw.SQLITE_IOERR => StorageFault.Full,
        raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB => StorageFault.Damaged,
        raw.SQLITE_CONSTRAINT => StorageFault.Conflict,
        _ => null,
    };

    private Task<int> CountFreePagesAsync() => ReadAsync(db => db.Database
        .SqlQueryRaw<int>(
            "SELECT freelist_count AS Value FROM pragma_freelist_count, pragma_auto_vacuum WHERE auto_vacuum = 2")
        .SingleOrDefaultAsync());

    private Task<int> ExecuteAsWriterAsync(string sql) => AsWriterAsync(() => ReadAsync(async db =>
    {
        await db.Database.OpenConnectionAsync();
        var handle = ((SqliteConnection)db.Database.GetDbConnection()).Handle;

        // These pragmas work a page for each row they yield, and a command would stop at the first.
        var status = raw.sqlite3_exec(handle, sql);
        SqliteException.ThrowExceptionForRC(status, handle);
        return status;
    }));

    private async Task<T> AsWriterAsync<T>(Func<Task<T>> work)
    {
        await writer.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            writer.Release();
            checkpointer.NoteWrite();
        }
    }

    private sealed class ConnectionSettings : DbConnectionInterceptor
    {
        public override async Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            await using var command = connection.CreateCommand();

            // A commit checkpoints only at 256 MB, since writes that never pause keep the log from starting over.
            command.CommandText = "PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 16384;";
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
