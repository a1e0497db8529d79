using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spreading;

/// <summary>Numbers and lists as notes and findings say them.</summary>
internal static class Words
{
    private const int LongestList = 6;

    /// <summary>A mean, to about three figures.</summary>
    public static string Amount(double value) => value switch
    {
        < 10 => $"{value:0.##}",
        < 100 => $"{value:0.#}",
        _ => $"{value:N0}",
    };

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

    /// <summary>"shell 4", "shells 4 and 7", or for a long rising list "12 shells from 4 to 30".</summary>
    public static string Shells(Layers layers, IReadOnlyList<int> shells) => shells.Count switch
    {
        1 => $"{layers.Noun} {shells[0]}",
        <= LongestList => $"{layers.Noun}s {List(shells)}",
        _ => $"{Plural.Count(shells.Count, layers.Noun)} from {shells[0]} to {shells[^1]}",
    };
}
