namespace Corewalk.Domain.Formats;

/// <summary>Pieces of the sentences in notes and refusals.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int LongestList = 30;

    /// <summary>Text from a file, kept short and on one line.</summary>
    public static string Quote(string text, int longest = LongestQuote)
    {
        var shown = text.EnumerateRunes().Take(longest).Select(rune => rune.Value < ' ' ? " " : rune.ToString());
        var start = string.Concat(shown);
        return start.Length < text.Length ? $"\"{start}…\"" : $"\"{start}\"";
    }

    /// <summary>Names to choose from, long enough to be copied into an option.</summary>
    public static string List(IEnumerable<string> names)
    {
        var all = names.ToList();
        var shown = string.Join(", ", all.Take(LongestList).Select(name => Quote(name, longest: 250)));
        return all.Count > LongestList ? $"{shown} and {all.Count - LongestList:N0} more" : shown;
    }
}
