using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// Turns text in a code page into UTF-8. In a file that was pasted together from both, the words that are UTF-8 pass
/// as they are, so that a name has one spelling.
/// </summary>
/// <param name="isMixed">Whether UTF-8 is already known to be in the file.</param>
internal sealed class LegacyTextStream(Stream inner, Encoding encoding, bool isMixed, ImportContext context)
    : BlockStream
{
    private readonly byte[] block = new byte[BlockBytes];
    private readonly char[] characters = new char[encoding.GetMaxCharCount(BlockBytes)];
    private readonly Encoding lenient = WithReplacement(encoding);
    private readonly Decoder decoder = encoding.GetDecoder();
    private readonly ArrayBufferWriter<byte> output = new();
    private ReadOnlyMemory<byte> unfinished;

    /// <summary>Whether the encoding spells ASCII as UTF-8 does, and a word is read without those before it.</summary>
    public static bool Suits(Encoding encoding) =>
        (encoding.IsSingleByte || encoding.CodePage is 932 or 936 or 949 or 950 or 51932 or 51949)
        && encoding.GetBytes("a") is [(byte)'a'];

    protected override void ReadBlock()
    {
        unfinished.CopyTo(block);
        var free = block.AsSpan(unfinished.Length);
        var length = unfinished.Length + inner.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        var isLast = length < BlockBytes;
        var whole = !isLast && TextWords.WholeLength(block) is > 0 and var cut ? cut : length;
        unfinished = block.AsMemory(whole..length);

        var words = TextWords.NonAscii(block.AsSpan(0, whole)).FindAll(word => MayBeUtf8(block.AsSpan(word)));
        isMixed = isMixed || words.Exists(word => IsSurelyUtf8(block.AsSpan(word)));
        output.ResetWrittenCount();
        Index start = 0;
        foreach (var word in isMixed ? words : [])
        {
            Decode(block.AsSpan(start..word.Start), flush: false);
            output.Write(block.AsSpan(word));
            start = word.End;
        }

        Decode(block.AsSpan(start..whole), flush: isLast);
        Ready = output.WrittenMemory;
        if (isMixed)
        {
            context.Note($"The file holds UTF-8, which was read as such. Other text was read as {encoding.WebName}.");
        }
    }

    private void Decode(ReadOnlySpan<byte> bytes, bool flush) =>
        Encoding.UTF8.GetBytes(characters.AsSpan(0, decoder.GetChars(bytes, characters, flush)), output);

    private static Encoding WithReplacement(Encoding strict)
    {
        var copy = (Encoding)strict.Clone();
        copy.EncoderFallback = EncoderFallback.ReplacementFallback;
        copy.DecoderFallback = DecoderFallback.ReplacementFallback;
        return copy;
    }

    private static int EastAsianLetters(string text) => text.Count(letter => letter >= '\u3000');

    /// <summary>One Chinese character in six is by chance a letter in UTF-8, though seldom an East Asian one.</summary>
    private bool MayBeUtf8(ReadOnlySpan<byte> word)
    {
        if (!Utf8.IsValid(word))
        {
            return false;
        }

        var text = Encoding.UTF8.GetString(word);
        return encoding.IsSingleByte || text.AsSpan().ContainsAnyInRange('a', 'z') || EastAsianLetters(text) > 1
            || (CanSpell(text) && (text.Count(char.IsLetter) > 2 || EastAsianLetters(text) > 0))
            || lenient.GetString(word).Contains('?');
    }

    /// <summary>Whether the word is too long to be UTF-8 by chance, and in the code page's own script.</summary>
    private bool IsSurelyUtf8(ReadOnlySpan<byte> word)
    {
        var text = Encoding.UTF8.GetString(word);
        return (encoding.IsSingleByte ? word.Length >= 4 : EastAsianLetters(text) > 1) && CanSpell(text);
    }

    private bool CanSpell(string text) => lenient.GetString(lenient.GetBytes(text)) == text;
}
