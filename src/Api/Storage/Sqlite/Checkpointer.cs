using Microsoft.Data.Sqlite;

namespace Corewalk.Api.Storage.Sqlite;

/// <summary>
/// Copies the write-ahead log into the database file, and flushes both, soon after a write and beside the writers.
/// SQLite's own checkpoint does that inside a commit, where a job and every other writer would wait for the disk.
/// </summary>
internal sealed class Checkpointer : IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(2);

    private readonly Lock running = new();
    private readonly string connectionString;
    private readonly Timer timer;
    private bool isDue;
    private bool isDisposed;

    public Checkpointer(string connectionString)
    {
        this.connectionString = connectionString;
        timer = new Timer(_ => Run());
    }

    public void NoteWrite()
    {
        if (!Interlocked.Exchange(ref isDue, true))
        {
            timer.Change(Delay, Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>Blocks until the log is copied as far as the readers allow.</summary>
    public void Run()
    {
        lock (running)
        {
            Volatile.Write(ref isDue, false);
            if (isDisposed)
            {
                return;
            }

            try
            {
                using var connection = new SqliteConnection(connectionString);
                connection.Open();
                using var command = new SqliteCommand("PRAGMA wal_checkpoint(PASSIVE)", connection);
                command.ExecuteNonQuery();
            }
            catch (SqliteException)
            {
                // The log still holds everything, and a full or damaged disk is reported by the next write.
            }
        }
    }

    public void Dispose()
    {
        lock (running)
        {
            isDisposed = true;
            timer.Dispose();
        }
    }
}
