using System.Runtime.ExceptionServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>
/// The caller's stream, reporting progress and never closed. It remembers a failure of that stream, which the
/// libraries above it would pass off as a damaged file.
/// </summary>
internal sealed class SourceStream(Stream inner, RunContext run) : ForwardStream
{
    private long bytesRead;

    public ExceptionDispatchInfo? Failure { get; private set; }

    public override bool CanSeek => true;

    public override long Length { get; } = inner.Length;

    public override long Position { get; set; }

    public override long Seek(long offset, SeekOrigin origin)
    {
        var position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };
        return Position = position >= 0 ? position : throw new IOException("An offset lies before the file's start.");
    }

    public override int Read(Span<byte> buffer)
    {
        if (Position < 0 || Position >= Length)
        {
            return 0;
        }

        try
        {
            if (inner.Position != Position)
            {
                inner.Position = Position;
            }

            var count = inner.Read(buffer);
            Position += count;
            bytesRead += count;
            run.Report((double)bytesRead / Length);
            return count;
        }
        catch (Exception error)
        {
            Failure ??= ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }
}
