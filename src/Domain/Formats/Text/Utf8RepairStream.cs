using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// Passes UTF-8 through. At the first bytes that are not, it works out the file's encoding. Western text is then
/// repaired byte by byte, which gives a name one spelling in a file that was pasted together from both encodings.
/// </summary>
/// <param name="isKnown">Whether a mark, a declaration or an option has settled the encoding.</param>
internal sealed class Utf8RepairStream(Stream inner, bool isKnown, ImportContext context) : ForwardStream
{
    private const int BlockBytes = 1 << 16;
    private const int MostBytesForOne = 3;

    private readonly byte[] block = new byte[BlockBytes];
    private bool mayBeLegacy = !isKnown;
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
        var length = unfinished.Length + Fill(free);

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

        if (Utf8.IsValid(ready.Span))
        {
            mayBeLegacy = mayBeLegacy && Ascii.IsValid(ready.Span);
        }
        else if (!mayBeLegacy || !TrySwitchEncoding(length))
        {
            ready = Repair(ready.Span);
        }
    }

    private int Fill(Span<byte> free)
    {
        try
        {
            return inner.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(
                $"The file is not {context.Options.Encoding} text. Set encoding to another, or leave it out.",
                "encoding");
        }
    }

    /// <summary>Reads the block again in the encoding that it shows, unless that is Windows-1252.</summary>
    private bool TrySwitchEncoding(int length)
    {
        mayBeLegacy = false;
        var ahead = new byte[length + BlockBytes];
        block.AsSpan(0, length).CopyTo(ahead);
        ahead = ahead[..(length + Fill(ahead.AsSpan(length)))];
        var encoding = LegacyEncodings.Detect(ahead, context);
        if (encoding is null)
        {
            inner = new ReplayStream(ahead.AsMemory(length), inner);
            return false;
        }

        inner = Encoding.CreateTranscodingStream(new ReplayStream(ahead, inner), encoding, Encoding.UTF8);
        unfinished = default;
        ReadBlock();
        return true;
    }

    private ReadOnlyMemory<byte> Repair(ReadOnlySpan<byte> bytes)
    {
        context.Note("The file is not UTF-8, so it was read as Windows-1252. If names look wrong, set encoding.");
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
