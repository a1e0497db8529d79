using System.Globalization;
using System.Text;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Recognises numbers as files spell them.</summary>
internal static class Numbers
{
    private const int LongestNumber = 64;
    private const int LongestFlag = 9;

    /// <summary>Reads a label that spelling its number gives back exactly: "7", but not "007" or "+7".</summary>
    public static bool TryPlain(ReadOnlySpan<byte> text, out int value)
    {
        value = 0;
        return text is [>= (byte)'1' and <= (byte)'9', ..] or [(byte)'0']
            && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>Reads a finite number with a decimal point or a decimal comma.</summary>
    public static bool TryReal(ReadOnlySpan<byte> text, out double value)
    {
        if (text is [>= (byte)'0' and <= (byte)'9'])
        {
            value = text[0] - '0';
            return true;
        }

        if (text.Length <= LongestNumber && text.Contains((byte)','))
        {
            Span<byte> pointed = stackalloc byte[text.Length];
            text.Replace(pointed, (byte)',', (byte)'.');
            return TryReal(pointed, out value);
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>Reads a cell of a matrix, where blanks and the marks for a missing value stand for 0.</summary>
    public static bool TryEntry(ReadOnlySpan<byte> text, out double value)
    {
        if (TryReal(text, out value))
        {
            return true;
        }

        var isTrue = Ascii.EqualsIgnoreCase(text, "true"u8);
        value = isTrue ? 1 : 0;
        return isTrue
            || text is [] or [(byte)'-' or (byte)'.']
            || Ascii.EqualsIgnoreCase(text, "false"u8)
            || Ascii.EqualsIgnoreCase(text, "na"u8)
            || Ascii.EqualsIgnoreCase(text, "n/a"u8)
            || Ascii.EqualsIgnoreCase(text, "nan"u8);
    }

    /// <summary>Reads 1 and 0, TRUE and FALSE, or yes and no. Null for anything else.</summary>
    public static bool? Flag(ReadOnlySpan<byte> text)
    {
        if (TryReal(text, out var value))
        {
            return value is 0 or 1 ? value == 1 : null;
        }

        return text.Length > LongestFlag ? null : Encoding.UTF8.GetString(text).ToLowerInvariant() switch
        {
            "true" or "yes" or "wahr" or "vrai" or "verdadero" => true,
            "false" or "no" or "falsch" or "faux" or "falso" => false,
            _ => null,
        };
    }

    public static bool? Flag(string text) => Flag(Encoding.UTF8.GetBytes(text));

    public static double? Entry(string text) => TryEntry(Encoding.UTF8.GetBytes(text), out var value) ? value : null;

    public static bool IsReal(string text) => TryReal(Encoding.UTF8.GetBytes(text), out _);

    /// <summary>Whether this is a number, be it with its thousands set apart.</summary>
    public static bool IsAmount(string text) => IsReal(text) || GroupedNumbers.IsGrouped(text);

    public static bool IsWhole(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>The cells as counts, or nothing if one is not. Doubles, as a count may be past any integer.</summary>
    public static double[] Counts(IReadOnlyList<string> cells) =>
        cells.All(IsWhole) ? [.. cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))] : [];
}
