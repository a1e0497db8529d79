using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Reads lines that end in LF, CRLF or CR, as bytes and without copying them.</summary>
internal sealed class LineReader(Stream stream)
{
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool hasEnded;

    /// <summary>The number of the line that was read last, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The bytes that ended that line.</summary>
    public ReadOnlyMemory<byte> Ending { get; private set; }

    /// <summary>What has been fetched but not read yet. It starts at the start of a line.</summary>
    public ReadOnlySpan<byte> Buffered => buffer.AsSpan(start..end);

    /// <summary>Passes over whole lines of <see cref="Buffered"/>.</summary>
    public void Skip(int bytes, int lines)
    {
        start += bytes;
        Number += lines;
    }

    /// <summary>Passes over the empty lines that come next, in bulk.</summary>
    public void SkipEmpty()
    {
        // A CR that is the last byte fetched is left, as it may be half of a CRLF.
        var length = Buffered.IndexOfAnyExcept((byte)'\n', (byte)'\r');
        var ends = length < 0 ? Buffered.TrimEnd((byte)'\r') : Buffered[..length];
        Skip(ends.Length, ends.Length - ends.Count("\r\n"u8));
    }

    /// <summary>The line stays valid until the next is read.</summary>
    public bool TryRead(out ReadOnlyMemory<byte> line)
    {
        var length = Buffered.IndexOfAny((byte)'\n', (byte)'\r');

        // A line end that is the last byte fetched may be half of a CRLF.
        while (!hasEnded && (length < 0 || start + length + 1 == end))
        {
            Fetch();
            length = Buffered.IndexOfAny((byte)'\n', (byte)'\r');
        }

        line = buffer.AsMemory(start, length < 0 ? end - start : length);
        if (start == end)
        {
            return false;
        }

        var endingLength = length < 0 ? 0 : Buffered[length..].StartsWith("\r\n"u8) ? 2 : 1;
        Ending = buffer.AsMemory(start + line.Length, endingLength);
        Skip(line.Length + endingLength, lines: 1);
        return true;
    }

    private void Fetch()
    {
        if (end - start >= ImportLimits.LineBytes)
        {
            throw new InputException(
                $"The text of line {Number + 1} is past the limit of {ImportLimits.Spell(ImportLimits.LineBytes)}.");
        }

        (end, hasEnded) = Buffers.Refill(ref buffer, start..end, stream);
        start = 0;
    }
}
