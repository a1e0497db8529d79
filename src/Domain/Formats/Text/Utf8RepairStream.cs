using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// Passes UTF-8 through and reads every other byte as Windows-1252. Deciding byte by byte needs no second pass, and
/// gives a name one spelling in a file that was pasted together from both.
/// </summary>
internal sealed class Utf8RepairStream(Stream inner, ImportContext context) : ForwardStream
{
    private const int BlockBytes = 1 << 16;
    private const int MostBytesForOne = 3;

    private readonly byte[] block = new byte[BlockBytes];
    private byte[]? repaired;
    private ReadOnlyMemory<byte> ready;
    private ReadOnlyMemory<byte> unfinished;

    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public override int Read(Span<byte> buffer)
    {
        if (ready.IsEmpty)
        {
            ReadBlock();
        }

        var count = Math.Min(buffer.Length, ready.Length);
        ready.Span[..count].CopyTo(buffer);
        ready = ready[count..];
        return count;
    }

    private void ReadBlock()
    {
        context.Run.Cancellation.ThrowIfCancellationRequested();
        unfinished.CopyTo(block);
        var free = block.AsSpan(unfinished.Length);
        var length = unfinished.Length + inner.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);

        // A character that the end of a full block cuts in two waits for the next.
        var whole = length;
        if (length == BlockBytes && Rune.DecodeLastFromUtf8(block, out _, out var cut) == OperationStatus.NeedMoreData)
        {
            whole -= cut;
        }

        unfinished = block.AsMemory(whole..length);
        ready = block.AsMemory(0, whole);
        if (ready.Span.Contains((byte)0))
        {
            throw new InputException("The file holds binary data. It is not text, a workbook or a known archive.");
        }

        if (!Utf8.IsValid(ready.Span))
        {
            ready = Repair(ready.Span);
        }
    }

    private ReadOnlyMemory<byte> Repair(ReadOnlySpan<byte> bytes)
    {
        context.Note(
            "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");
        repaired ??= new byte[MostBytesForOne * BlockBytes];
        Span<char> character = stackalloc char[1];
        var length = 0;
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out var rune, out var used) != OperationStatus.Done)
            {
                used = Windows1252.GetChars(bytes[..1], character);
                rune = new Rune(character[0]);
            }

            length += rune.EncodeToUtf8(repaired.AsSpan(length));
            bytes = bytes[used..];
        }

        return repaired.AsMemory(0, length);
    }
}
