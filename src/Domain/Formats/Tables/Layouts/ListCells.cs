using Corewalk.Domain.Formats.Tables.Samples;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>Cells that name several targets, as "Ann, Bo" and "['Ann', 'Bo']" do.</summary>
internal static class ListCells
{
    /// <summary>How the option spells a blank, which a form would drop.</summary>
    public const string Space = "space";

    /// <summary>How the option says that no cell is a list.</summary>
    public const string None = "none";

    private static readonly string[] Separators = [";", "|", ",", "/", Space];

    /// <summary>The targets in a cell, without the brackets and quotes of a Python or JSON list.</summary>
    public static string[] Split(string cell, string separator)
    {
        const StringSplitOptions filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var isBracketed = IsBracketed(cell);
        var items = (isBracketed ? cell[1..^1] : cell).Split([separator == Space ? " " : separator, "\n"], filled);
        return isBracketed ? [.. items.Select(item => item.Trim('\'', '"')).Where(item => item != "")] : items;
    }

    /// <summary>
    /// What a cell would list with the first mark of punctuation that it holds. None if it holds none.
    /// </summary>
    public static string[] Items(string cell) =>
        cell.AsSpan().IndexOfAny(";|,") is >= 0 and var mark ? Split(cell, cell[mark..(mark + 1)]) : [];

    /// <summary>Each separator that the targets may be listed with, and null for none.</summary>
    public static IEnumerable<Candidate<string?>> Candidates(ColumnProfile source, ColumnProfile target)
    {
        var best = Separators
            .Select(separator => new Candidate<string?>(separator, Weigh(source, target, separator)))
            .MaxBy(candidate => candidate.Score);
        return [new(null, 0), best];
    }

    private static bool IsBracketed(string cell) => cell is ['[', .., ']'] or ['{', .., '}'];

    private static double Weigh(ColumnProfile source, ColumnProfile target, string separator)
    {
        const double clear = 2 * Weighing.Margin;
        if (target.IsEmpty || (target.IsNumeric && separator != ","))
        {
            return -clear;
        }

        var cells = target.Counts.Keys.ToLookup(cell => Split(cell, separator).Length > 1);
        var lists = cells[true].Select(cell => Split(cell, separator)).ToList();

        // "Lee, Ann" is a name if the sources are written that way too.
        if (lists.Count == 0 || source.Counts.Keys.Any(cell => Split(cell, separator).Length > 1))
        {
            return -clear;
        }

        if (target.Counts.Keys.All(IsBracketed) && !source.Counts.Keys.Any(IsBracketed))
        {
            return clear + (separator == Space ? 0 : 1);
        }

        var nodes = source.Counts.Keys.Concat(cells[false]).ToHashSet();
        var items = lists.SelectMany(list => list).ToList();
        var known = (double)items.Count(nodes.Contains) / items.Count;
        var knownSources = (double)items.Count(source.Counts.ContainsKey) / items.Count;
        if (separator is Space or "/")
        {
            // These are usual within names, so nearly every part must be a node that has a row of its own.
            return knownSources >= 0.8 && lists.Count > 1 ? clear - 1 : -clear;
        }

        if (knownSources >= 0.5 && known >= 0.7)
        {
            return clear;
        }

        // "Bob;Cy" beside the nodes Bob and Cy may well be a list, however few others there are.
        if (separator != "," && lists.Exists(list => Array.TrueForAll(list, nodes.Contains)))
        {
            return 1;
        }

        // The parts of "Paris, France" keep their places, and the items of a list do not.
        var firsts = lists.Select(list => list[0]).ToHashSet();
        var changePlaces = lists.SelectMany(list => list[1..]).Distinct().Count(firsts.Contains) > 1;
        var isCommon = lists.Count > 2 && 10 * lists.Count >= target.Counts.Count
            && items.TrueForAll(item => char.IsLetterOrDigit(item[0]));
        return isCommon && (changePlaces || known > 0.5 || (separator != "," && source.IsNearlyDistinct)) ? 1 : -clear;
    }
}
