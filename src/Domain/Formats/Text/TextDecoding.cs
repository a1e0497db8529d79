using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Turns a file in any encoding into valid UTF-8 without a byte-order mark.</summary>
internal static partial class TextDecoding
{
    public static Stream ToUtf8(Stream bytes, ImportContext context)
    {
        var head = new byte[1024];
        head = head[..bytes.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        var (encoding, markLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (Given(context.Options) ?? UnmarkedUtf16(head) ?? DeclaredInXml(head), 0),
        };

        Stream text = new ReplayStream(head.AsMemory(markLength), bytes);
        if (encoding is not (null or UTF8Encoding))
        {
            text = LegacyTextStream.Suits(encoding)
                ? new LegacyTextStream(text, encoding, isMixed: false, context)
                : Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8);
        }

        return new Utf8RepairStream(text, isKnown: encoding is not null, context);
    }

    /// <summary>Bytes that do not fit the encoding are refused, since they show that it is the wrong one.</summary>
    private static Encoding? Given(ImportOptions options)
    {
        if (options.Encoding is not { } name)
        {
            return null;
        }

        var encoding = (Encoding)(LegacyEncodings.Find(name) ?? throw new InputException(
            $"There is no encoding {Words.Quote(name)}. Use a name such as utf-8, windows-1252, windows-1251, " +
            "shift_jis, gbk, big5 or euc-kr.",
            "encoding")).Clone();
        encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        return encoding;
    }

    /// <summary>In UTF-16, digits, separators and Latin letters all have a zero byte on the same side.</summary>
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        var even = head.Where((value, index) => value == 0 && index % 2 == 0).Count();
        var odd = head.Count(value => value == 0) - even;
        if (Math.Max(even, odd) <= Math.Max(1, head.Length / 16) || Math.Min(even, odd) * 8 > Math.Max(even, odd))
        {
            return null;
        }

        return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static Encoding? DeclaredInXml(byte[] head)
    {
        var name = XmlEncoding().Match(Encoding.Latin1.GetString(head)).Groups[1].Value;
        return name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase)
            ? Utf8RepairStream.Windows1252
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex XmlEncoding();
}
