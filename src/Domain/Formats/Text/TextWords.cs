using System.Text;
using System.Text.Unicode;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Cuts undecoded text into words, so that each can be judged as UTF-8 or not.</summary>
internal static class TextWords
{
    /// <summary>Blanks, digits and most punctuation come up to here, and are no part of a longer character.</summary>
    private const byte LastBreak = 0x3F;

    /// <summary>The places of the words that hold more than ASCII.</summary>
    public static List<Range> NonAscii(ReadOnlySpan<byte> text)
    {
        var words = new List<Range>();
        var end = 0;
        while (text[end..].IndexOfAnyInRange((byte)0x80, byte.MaxValue) is >= 0 and var offset)
        {
            var inside = end + offset;
            var rest = text[inside..].IndexOfAnyInRange((byte)0, LastBreak);
            end = rest < 0 ? text.Length : inside + rest;
            words.Add(WholeLength(text[..inside])..end);
        }

        return words;
    }

    /// <summary>The length without a last word that may go on.</summary>
    public static int WholeLength(ReadOnlySpan<byte> text) => text.LastIndexOfAnyInRange((byte)0, LastBreak) + 1;

    /// <summary>The distinct words that are UTF-8, or else the others as the encoding reads them.</summary>
    public static HashSet<string> Decoded(byte[] text, Encoding encoding) =>
    [
        .. NonAscii(text)
            .Where(word => Utf8.IsValid(text.AsSpan(word)) == (encoding is UTF8Encoding))
            .Select(word => encoding.GetString(text.AsSpan(word))),
    ];

    public static byte[] WithoutUtf8(byte[] text)
    {
        var rest = new List<byte>(text.Length);
        Index start = 0;
        foreach (var word in NonAscii(text).Where(word => Utf8.IsValid(text.AsSpan(word))))
        {
            rest.AddRange(text.AsSpan(start..word.Start));
            start = word.End;
        }

        return [.. rest, .. text.AsSpan(start..)];
    }
}
