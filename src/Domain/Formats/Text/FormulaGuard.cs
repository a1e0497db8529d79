namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first. Text that already has
/// apostrophes there gets one more, so taking one off always gives the text back.
/// </summary>
internal static class FormulaGuard
{
    public const char Mark = '\'';

    public static bool IsNeeded(ReadOnlySpan<char> text)
    {
        var isNegativeNumber = text is ['-', _, ..] && !text[1..].ContainsAnyExceptInRange('0', '9');
        return !isNegativeNumber && text.TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
    }
}
