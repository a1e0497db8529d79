using Microsoft.Win32.SafeHandles;

namespace Corewalk.Api.Http;

/// <summary>
/// Sends a download through a temporary file while it is being written. The writer never waits for the client, so a
/// slow or stalled one cannot make it hold a graph in memory.
/// </summary>
internal static class SpooledResponse
{
    private const int BufferBytes = 256 << 10;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestStall = TimeSpan.FromMinutes(5);

    /// <param name="write">Sets the response's headers before it writes its first byte.</param>
    public static async Task SendAsync(HttpContext http, Func<Stream, CancellationToken, Task> write)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        try
        {
            await using var file = CreateFile();
            var handle = file.SafeFileHandle;
            var writing = write(file, stop.Token);
            try
            {
                await FollowAsync(handle, writing, http.Response.Body, stop);
            }
            finally
            {
                await stop.CancelAsync();
                await writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        catch (OperationCanceledException) when (!http.RequestAborted.IsCancellationRequested)
        {
            // The client has stalled for too long. A broken connection tells it that the file is not whole.
            http.Abort();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && !http.Response.HasStarted)
        {
            throw new ProblemException(
                StatusCodes.Status507InsufficientStorage,
                "A download passes through the server's folder for temporary files, which is full or read-only.");
        }
    }

    private static FileStream CreateFile()
    {
        // Readable by its owner alone.
        var path = Path.GetTempFileName();
        var file = new FileStream(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0, FileOptions.None);

        // The open file lives on without its name, so not even a crash leaves it behind.
        File.Delete(path);
        return file;
    }

    private static async Task FollowAsync(SafeFileHandle file, Task writing, Stream body, CancellationTokenSource stop)
    {
        var buffer = new byte[BufferBytes];
        for (long sent = 0; ;)
        {
            var isWritten = writing.IsCompleted;
            if (isWritten)
            {
                await writing;
            }

            var count = await RandomAccess.ReadAsync(file, buffer, sent, stop.Token);
            if (count > 0)
            {
                stop.CancelAfter(LongestStall);
                await body.WriteAsync(buffer.AsMemory(0, count), stop.Token);
                sent += count;
            }
            else if (isWritten)
            {
                return;
            }
            else
            {
                await Task.WhenAny(writing, Task.Delay(Poll));
            }
        }
    }
}
