using System.IO.Hashing;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>A decompressor's output, bounded in size, with its faults turned into refusals.</summary>
/// <param name="expectedCrc">For zip entries, whose checksum no library verifies.</param>
internal sealed class UnpackedStream(Stream inner, string kind, ImportContext context, uint? expectedCrc = null)
    : ForwardStream
{
    private readonly Crc32? crc = expectedCrc is null ? null : new();
    private long total;

    public static InputException Damaged(string kind) =>
        new($"The {kind} is truncated or damaged. Download or pack it again.");

    /// <summary>Calls into a library, which answers a damaged file with exceptions of every type.</summary>
    public static T Guard<T>(string kind, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(kind);
        }
    }

    public static void CheckSize(double bytes, ImportContext context)
    {
        if (bytes > context.MaxUnpackedBytes)
        {
            throw new InputException(
                $"The file unpacks to more than {ImportLimits.Spell(context.MaxUnpackedBytes)}, the limit for an " +
                "upload of its size.");
        }
    }

    public override int Read(Span<byte> buffer)
    {
        context.Run.Cancellation.ThrowIfCancellationRequested();
        int count;
        try
        {
            count = inner.Read(buffer);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(kind);
        }

        total += count;
        CheckSize(total, context);
        crc?.Append(buffer[..count]);
        var hasEnded = count == 0 && !buffer.IsEmpty;
        return hasEnded && crc?.GetCurrentHashAsUInt32() != expectedCrc ? throw Damaged(kind) : count;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    private static bool IsDamage(Exception error) =>
        error is not (InputException or OperationCanceledException or OutOfMemoryException);
}
