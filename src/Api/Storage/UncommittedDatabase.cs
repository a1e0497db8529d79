namespace Corewalk.Api.Storage;

/// <summary>
/// A view of the database whose every read and write is part of one open transaction. Nothing is committed, so no
/// other connection ever sees what it writes, and disposing of it or a crash takes all of that back.
/// </summary>
internal sealed class UncommittedDatabase(CorewalkDb db) : Database, IAsyncDisposable
{
    // A context serves one caller at a time.
    private readonly SemaphoreSlim turn = new(1);

    public override string Description => "an open transaction";

    public override Task PrepareAsync() => db.Database.BeginTransactionAsync();

    public override async Task<T> ReadAsync<T>(Func<CorewalkDb, Task<T>> read)
    {
        await turn.WaitAsync();
        try
        {
            return await read(db);
        }
        finally
        {
            db.ChangeTracker.Clear();
            turn.Release();
        }
    }

    public override Task<T> WriteAsync<T>(Func<CorewalkDb, Task<T>> write) => ReadAsync(async _ =>
    {
        var outcome = await write(db);
        await db.SaveChangesAsync();
        return outcome;
    });

    public override Task ReclaimSpaceAsync() => Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await turn.WaitAsync();
        await using (db)
        {
            await (db.Database.CurrentTransaction?.RollbackAsync() ?? Task.CompletedTask);
        }
    }

    protected override CorewalkDb Open() => db;

    protected override StorageFault? Diagnose(Exception error) => null;
}
