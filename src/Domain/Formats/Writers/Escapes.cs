using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>How each format spells a label so that it stays text.</summary>
internal static class Escapes
{
    private static readonly SearchValues<char> Delimiters = SearchValues.Create(",;|\t\r\n\"");

    /// <summary>A cell of CSV, never a formula.</summary>
    public static string Csv(string text)
    {
        if (FormulaGuard.IsNeeded(text))
        {
            return RowReader.Quoted(FormulaGuard.Mark + text);
        }

        return IsPlainCell(text) ? text : RowReader.Quoted(text);
    }

    /// <summary>A cell of a list set out with spaces.</summary>
    public static string Word(string text) => IsPlainCell(text) && !text.Contains(' ') ? text : RowReader.Quoted(text);

    public static string Xml(string text) => WithEntities(text, rune => rune.Value is '<' or '>' or < ' ');

    /// <summary>GML is ASCII.</summary>
    public static string Gml(string text) => WithEntities(text, rune => rune.Value is < ' ' or > '~');

    /// <summary>Pajek has numeric entities only, so a plain &amp; is left as it is.</summary>
    public static string Pajek(string text) => Replace(
        text.Replace("&#", "&#38;#"), rune => rune.Value is '"' or '\\' or < ' ' ? $"&#{rune.Value};" : null);

    public static string Json(string text) => JsonEncodedText.Encode(text, JavaScriptEncoder.Default).Value;

    /// <summary>Whether a reader would not split it, trim it, or take it for a comment or another format.</summary>
    private static bool IsPlainCell(string text) =>
        text.Length == 0
        || !(text.AsSpan().ContainsAny(Delimiters)
            || text[0] is '#' or '%' or '/' or '{' or '[' or '(' or '<' or '*' or '\uFEFF' or < ' '
            || char.IsWhiteSpace(text[0])
            || char.IsWhiteSpace(text[^1]));

    private static string WithEntities(string text, Func<Rune, bool> needsNumber) =>
        Replace(text, rune => rune.Value switch
        {
            '&' => "&amp;",
            '"' => "&quot;",
            _ => needsNumber(rune) ? $"&#{rune.Value};" : null,
        });

    private static string Replace(string text, Func<Rune, string?> replacement)
    {
        var result = new StringBuilder(text.Length);
        Span<char> chars = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            result.Append(replacement(rune) is { } other ? other : chars[..rune.EncodeToUtf16(chars)]);
        }

        return result.ToString();
    }
}
