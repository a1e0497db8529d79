using Corewalk.Api.Settings;

namespace Corewalk.Api.Storage.Sqlite;

/// <summary>The folder of the SQLite database, held by one server at a time.</summary>
internal sealed class DataFolder(CorewalkSettings settings) : IDisposable
{
    private FileStream? lockFile;

    public string Location { get; } = Path.GetFullPath(settings.DataDirectory);

    public string DatabaseFile => Path.Combine(Location, "corewalk.db");

    /// <summary>Takes a lock that the system releases when this process ends, however it ends.</summary>
    public void Claim()
    {
        var lockPath = Path.Combine(Location, "corewalk.lock");
        try
        {
            Directory.CreateDirectory(Location);
            lockFile = new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            throw new StartupException(
                $"Another Corewalk server is using the data folder {Location}. " +
                "Stop it, or set Corewalk:DataDirectory to another folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException($"Corewalk:DataDirectory ({Location}) cannot be written to. {error.Message}");
        }
    }

    /// <summary>The free space once the write-ahead log has been copied into the database file.</summary>
    public long SpareBytes()
    {
        var log = new FileInfo(DatabaseFile + "-wal");
        return new DriveInfo(Location).AvailableFreeSpace - (log.Exists ? log.Length : 0);
    }

    public void Dispose() => lockFile?.Dispose();
}
