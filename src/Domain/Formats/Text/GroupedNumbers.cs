using System.Text;
using System.Text.RegularExpressions;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Recognises numbers whose thousands may be set apart by commas or points.</summary>
internal static partial class GroupedNumbers
{
    /// <summary>Whether this is written as 1,200 or 12.500 is, whose one mark can be read both ways.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<byte> text) =>
        text is [>= (byte)'1' and <= (byte)'9', .., (byte)',' or (byte)'.', _, _, _] and { Length: <= 7 }
        && AreDigits(text[..^4]) && AreDigits(text[^3..]);

    public static bool HasAmbiguousComma(ReadOnlySpan<byte> text) => IsAmbiguous(text) && text[^4] == ',';

    /// <summary>Whether this has several marks, as 1,200,000 and 1.200,5 have.</summary>
    public static bool IsGrouped(string text) => Grouped().IsMatch(text);

    public static bool IsGrouped(ReadOnlySpan<byte> text) => IsGrouped(Encoding.UTF8.GetString(text));

    /// <summary>The value of a number whose first mark sets thousands apart.</summary>
    public static double Value(ReadOnlySpan<byte> text)
    {
        var mark = (char)text[text.IndexOfAny(",."u8)];
        return Numbers.Entry(Encoding.UTF8.GetString(text).Replace($"{mark}", "")) ?? double.PositiveInfinity;
    }

    private static bool AreDigits(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');

    [GeneratedRegex(@"^[1-9][0-9]{0,2}((,[0-9]{3})+(,[0-9]{3}|\.[0-9]+)|(\.[0-9]{3})+(\.[0-9]{3}|,[0-9]+))$")]
    private static partial Regex Grouped();
}
