using System.Globalization;

namespace Corewalk.Domain.Wording;

/// <summary>Numbers, lists and users' text as notes, findings and refusals say them.</summary>
internal static class Words
{
    private const int LongestQuote = 60;
    private const int LongestQuotedList = 30;

    /// <summary>"1 node", "2,500 nodes".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>A mean, to about three figures.</summary>
    public static string Amount(double value) => value switch
    {
        < 10 => $"{value:0.##}",
        < 100 => $"{value:0.#}",
        _ => $"{value:N0}",
    };

    /// <summary>A number to so many significant figures, with no exponent: "0.0266", "1,200".</summary>
    public static string Figures(double value, int figures = 3) =>
        $"{Rounded(value, figures):#,0.###############}";

    /// <summary>The number that <see cref="Figures"/> shows.</summary>
    public static double Rounded(double value, int figures)
    {
        var culture = CultureInfo.InvariantCulture;
        return double.Parse(value.ToString($"G{figures}", culture), culture);
    }

    /// <summary>A percentage that is never rounded to none or to all.</summary>
    public static string Share(double share) => share switch
    {
        > 0 and < 0.001 => "under 0.1%",
        > 0.999 and < 1 => "over 99.9%",
        < 0.1 or > 0.99 => $"{100 * share:0.#}%",
        _ => $"{100 * share:0}%",
    };

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List<T>(IReadOnlyList<T> items) =>
        items.Count == 1 ? $"{items[0]}" : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    /// <summary>A user's text, kept short and on one line.</summary>
    public static string Quote(string text, int longest = LongestQuote)
    {
        var shown = text.EnumerateRunes().Take(longest).Select(rune => rune.Value < ' ' ? " " : rune.ToString());
        var start = string.Concat(shown);
        return start.Length < text.Length ? $"\"{start}…\"" : $"\"{start}\"";
    }

    /// <summary>Names to choose from, long enough to be copied into an option.</summary>
    public static string QuotedList(IEnumerable<string> names)
    {
        var all = names.ToList();
        var shown = string.Join(", ", all.Take(LongestQuotedList).Select(name => Quote(name, longest: 250)));
        return all.Count > LongestQuotedList ? $"{shown} and {all.Count - LongestQuotedList:N0} more" : shown;
    }
}
