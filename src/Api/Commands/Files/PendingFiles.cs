using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Files;

/// <summary>
/// Output that is written beside its place under a temporary name, and moved there only when all of it is whole.
/// Disposing it before that, from any thread, leaves everything as it was.
/// </summary>
internal sealed class PendingFiles : IDisposable
{
    private readonly Lock gate = new();
    private readonly List<(FileStream Stream, string Target)> files = [];
    private readonly List<string> newFolders = [];
    private bool isDisposed;

    /// <summary>Makes a folder and its parents, which are removed again unless something is committed.</summary>
    public void CreateFolder(string path) => Refusing(path, () =>
    {
        using var locked = gate.EnterScope();
        ThrowIfDisposed();
        for (var folder = new DirectoryInfo(path); folder is { Exists: false }; folder = folder.Parent)
        {
            newFolders.Add(folder.FullName);
        }

        return File.Exists(path) ? throw new IOException("it is not a folder") : Directory.CreateDirectory(path);
    });

    /// <summary>A stream for the file's content. The caller must not close it.</summary>
    public Stream Create(string path) => Refusing(path, () => OpenIfNotRegular(path) ?? CreateTemporary(path));

    public void Commit()
    {
        lock (gate)
        {
            ThrowIfDisposed();
            files.ForEach(file => file.Stream.Dispose());
            files.ForEach(file => File.Move(file.Stream.Name, file.Target, overwrite: true));
            files.Clear();
            newFolders.Clear();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            // The streams stay open, since the command's own thread may still be writing to them.
            isDisposed = true;
            files.ForEach(file => File.Delete(file.Stream.Name));
            foreach (var folder in newFolders.Where(IsEmptyFolder))
            {
                Directory.Delete(folder);
            }
        }
    }

    private static bool IsEmptyFolder(string path) =>
        Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any();

    /// <summary>A device such as /dev/null, or a named pipe, is written directly and never replaced.</summary>
    private static FileStream? OpenIfNotRegular(string path)
    {
        if (!File.Exists(path))
        {
            return Directory.Exists(path) ? throw new IOException("it is a folder") : null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek || IsDevice(stream.Name) || IsDevice(FinalTarget(path)))
        {
            // /dev/stdout may stand for a file that the shell appends to.
            if (stream.CanSeek)
            {
                stream.Seek(0, SeekOrigin.End);
            }

            return stream;
        }

        stream.Dispose();
        return null;
    }

    // .NET cannot ask for a file's type.
    private static bool IsDevice(string fullPath) => Path.GetDirectoryName(fullPath) is "/dev" or "/dev/fd";

    /// <summary>The file that a link leads to. Replacing the link itself would cut it from that file.</summary>
    private static string FinalTarget(string path)
    {
        var given = new FileInfo(path);
        return (given.LinkTarget is null ? given : given.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    private static T Refusing<T>(string path, Func<T> create)
    {
        try
        {
            return create();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission is denied",
                ArgumentException => "that is no file name",
                _ => error.Message.TrimEnd('.'),
            };
            throw new InputException($"Cannot write {path}: {reason}.");
        }
    }

    private FileStream CreateTemporary(string path)
    {
        using var locked = gate.EnterScope();
        ThrowIfDisposed();

        var target = FinalTarget(path);
        var temporary = Path.Combine(Path.GetDirectoryName(target)!, $".corewalk-{Path.GetRandomFileName()}");
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        files.Add((stream, target));
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }

        return stream;
    }

    private void ThrowIfDisposed()
    {
        if (isDisposed)
        {
            throw new OperationCanceledException();
        }
    }
}
