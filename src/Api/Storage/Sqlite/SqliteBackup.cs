using Corewalk.Api.Settings;
using Corewalk.Domain.Runs;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Corewalk.Api.Storage.Sqlite;

/// <summary>
/// Copies the database as it stands at one moment, its write-ahead log included. It needs no server, and one that is
/// running goes on writing meanwhile.
/// </summary>
internal static class SqliteBackup
{
    private const int StepsBetweenCancelChecks = 100;

    /// <summary>Returns the length of the copy, which gets its name only once it is whole and on the disk.</summary>
    public static long Write(CorewalkSettings settings, string file, CancellationToken cancellation)
    {
        using var folder = new DataFolder(settings);
        var target = Path.GetFullPath(file);
        Check(settings, folder, target);

        var unfinished = $"{target}.{Ids.New()}.partial";
        try
        {
            using var copy = CreateEmpty(unfinished, target);
            Vacuum(folder.DatabaseFile, unfinished, cancellation);

            // VACUUM INTO leaves its output to the system's cache.
            copy.Flush(flushToDisk: true);
            File.Move(unfinished, target);
            return copy.Length;
        }
        finally
        {
            if (File.Exists(unfinished))
            {
                File.Delete(unfinished);
            }
        }
    }

    private static void Check(CorewalkSettings settings, DataFolder folder, string target)
    {
        if (settings.IsCluster())
        {
            throw new InputException("With Corewalk:Postgres set, the data is in PostgreSQL. Back it up with pg_dump.");
        }

        if (!File.Exists(folder.DatabaseFile))
        {
            throw new InputException(
                $"There is no database in {folder.Location}. Name its folder with --Corewalk:DataDirectory=DIR.");
        }

        if (Path.Exists(target))
        {
            throw new InputException($"{target} exists already. Give the backup a name that is not in use.");
        }
    }

    private static FileStream CreateEmpty(string path, string target)
    {
        try
        {
            return new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is DirectoryNotFoundException ? "does not exist" : "cannot be written to";
            throw new InputException($"The folder {Path.GetDirectoryName(target)} {cause}.");
        }
    }

    private static void Vacuum(string database, string copy, CancellationToken cancellation)
    {
        var source = new SqliteConnectionStringBuilder
        {
            DataSource = database,
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        try
        {
            using var connection = new SqliteConnection(source.ToString());
            connection.Open();
            raw.sqlite3_progress_handler(
                connection.Handle, StepsBetweenCancelChecks, _ => cancellation.IsCancellationRequested ? 1 : 0, null);
            using var vacuum = new SqliteCommand("VACUUM INTO $copy", connection);
            vacuum.Parameters.AddWithValue("$copy", copy);
            vacuum.ExecuteNonQuery();
        }
        catch (SqliteException error)
        {
            cancellation.ThrowIfCancellationRequested();
            throw error.SqliteErrorCode switch
            {
                raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB => StorageException.Of(StorageFault.Damaged, error),
                raw.SQLITE_FULL or raw.SQLITE_IOERR =>
                    new StorageException(StorageFault.Full, "The disk is too full for the backup.", error),
                _ => new StorageException(StorageFault.Unavailable, $"{database} cannot be read. {error.Message}"),
            };
        }
    }
}
