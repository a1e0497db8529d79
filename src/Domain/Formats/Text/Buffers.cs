namespace Corewalk.Domain.Formats.Text;

internal static class Buffers
{
    /// <summary>Moves the unread bytes to the front and fills the rest. A full buffer is doubled first.</summary>
    public static (int Length, bool HasEnded) Refill(ref byte[] buffer, Range unread, Stream stream)
    {
        var kept = buffer.AsSpan(unread);
        buffer = kept.Length == buffer.Length ? new byte[2 * buffer.Length] : buffer;
        kept.CopyTo(buffer);
        var free = buffer.AsSpan(kept.Length);
        var count = stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        return (kept.Length + count, count < free.Length);
    }
}
