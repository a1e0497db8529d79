using System.Buffers;
using System.Net;
using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Gml;

internal enum GmlToken
{
    End,
    Open,
    Close,
    Word,
    Quoted,
}

/// <summary>Splits GML into brackets, words and quoted strings.</summary>
internal sealed class GmlTokens(Stream stream)
{
    private readonly LineReader lines = new(stream);
    private readonly ArrayBufferWriter<byte> quoted = new();
    private ReadOnlyMemory<byte> rest;
    private ReadOnlyMemory<byte> value;

    public long Line => lines.Number;

    /// <summary>The last word or string, with its character entities resolved.</summary>
    public string Text => WebUtility.HtmlDecode(Encoding.UTF8.GetString(value.Span));

    public InputException Fault(string problem) => new($"On line {Line}, {problem}");

    public GmlToken Next()
    {
        while ((rest = rest.TrimStart(" \t\x1a"u8)).Span is [] or [(byte)'#', ..])
        {
            if (!lines.TryRead(out rest))
            {
                return GmlToken.End;
            }
        }

        var first = rest.Span[0];
        if (first == '"')
        {
            ReadQuoted();
            return GmlToken.Quoted;
        }

        var length = rest.Span.IndexOfAny(" \t[]\""u8);
        value = rest[..(length < 0 ? rest.Length : Math.Max(1, length))];
        rest = rest[value.Length..];
        return first switch { (byte)'[' => GmlToken.Open, (byte)']' => GmlToken.Close, _ => GmlToken.Word };
    }

    private void ReadQuoted()
    {
        var firstLine = Line;
        quoted.ResetWrittenCount();
        rest = rest[1..];
        while (true)
        {
            var length = rest.Span.IndexOf((byte)'"');
            if (length < 0)
            {
                quoted.Write(rest.Span);
                quoted.Write("\n"u8);
                if (quoted.WrittenCount > ImportLimits.LineBytes || !lines.TryRead(out rest))
                {
                    throw new InputException($"On line {firstLine}, a string is opened and nothing closes it.");
                }

                continue;
            }

            // GML has no backslash escapes, but some tools write them. One counts if the line can still be closed.
            var text = rest.Span[..length];
            rest = rest[(length + 1)..];
            if (text is not [.., (byte)'\\'] || !rest.Span.Contains((byte)'"'))
            {
                quoted.Write(text);
                value = quoted.WrittenMemory;
                return;
            }

            quoted.Write(text[..^1]);
            quoted.Write("\""u8);
        }
    }
}
