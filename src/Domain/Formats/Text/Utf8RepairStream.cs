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
/// <param name="isKnown">Whether the encoding is settled. A mark of UTF-8 says nothing of rows added later.</param>
internal sealed class Utf8RepairStream(Stream inner, bool isKnown, ImportContext context) : BlockStream
{
    private const int MostBytesForOne = 3;

    private readonly byte[] block = new byte[BlockBytes];
    private bool mayBeLegacy = !isKnown;

    /// <summary>The first block of UTF-8 beyond ASCII, whose names may recur in another encoding.</summary>
    private byte[]? earlierUtf8;
    private byte[]? repaired;
    private ReadOnlyMemory<byte> unfinished;

    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    protected override void ReadBlock()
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
        Ready = block.AsMemory(0, whole);
        if (Ready.Span.Contains((byte)0))
        {
            throw new InputException("The file holds binary data. It is not text, a workbook or a known archive.");
        }

        if (Utf8.IsValid(Ready.Span))
        {
            earlierUtf8 ??= Ascii.IsValid(Ready.Span) ? null : Ready.ToArray();
        }
        else if (!mayBeLegacy || !TrySwitchEncoding(length))
        {
            Ready = Repair(Ready.Span);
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
        var sample = length == BlockBytes && TextWords.WholeLength(ahead) is > BlockBytes and var whole
            ? ahead[..whole]
            : ahead;
        var utf8Words = TextWords.Decoded([.. earlierUtf8 ?? [], (byte)'\n', .. sample], Encoding.UTF8);
        var encoding = context.Options.Encoding is { } given
            ? LegacyEncodings.Find(given)
            : LegacyEncodings.Detect(TextWords.WithoutUtf8(sample), utf8Words, context);
        if (encoding is null || !LegacyTextStream.Suits(encoding))
        {
            inner = new ReplayStream(ahead.AsMemory(length), inner);
            return false;
        }

        inner = new LegacyTextStream(new ReplayStream(ahead, inner), encoding, earlierUtf8 is not null, context);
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
