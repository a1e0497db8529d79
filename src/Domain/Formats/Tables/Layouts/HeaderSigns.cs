using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>Weighs the signs that the first row of a table is a header and not an edge.</summary>
internal static class HeaderSigns
{
    public const double Certain = 10 * Weighing.Margin;

    /// <summary>A sign that raises a doubt on its own. Two settle it.</summary>
    private const double Hint = 1.25 * Weighing.Margin;

    /// <summary>Where a first row of words stands before any sign.</summary>
    private const double Unsigned = -Weighing.Margin;

    /// <summary>The rows it takes before the look of their names is a rule and not chance.</summary>
    private const int RowsForStyle = 4;

    /// <summary>The rows it takes before a first row that touches no other is odd, and before it is telling.</summary>
    private const int RowsForDoubt = 6;
    private const int RowsForIsolation = 20;

    private static readonly Func<string, bool>[] Traits =
    [
        name => name.Any(char.IsAsciiDigit),
        name => name.Any(char.IsLower),
        name => char.IsUpper(name[0]),
        name => name.Any(letter => letter > '\u036F' && char.IsLetter(letter)),
    ];

    /// <summary>Positive for a header, and negative for an edge.</summary>
    public static double Weigh(SampleRow first, List<SampleRow> body)
    {
        // pandas leaves the corner above its index empty, and calls unnamed columns 0, 1, …
        var hasEmptyCorner = first[0] == "" && first.Filled.Length > 1 && body.TrueForAll(row => row[0] != "");
        if (hasEmptyCorner || EndNames.ArePlain(first.Cells) || CountsColumnsOfText(first, body))
        {
            return Certain;
        }

        if (body.Count == 0 || first.Filled.Any(Numbers.IsAmount))
        {
            return -Certain;
        }

        if (first.RecursIn(body))
        {
            return Unsigned + (Hint * HintsDespiteLikeness(first, body));
        }

        var columns = Enumerable.Range(0, Math.Min(first.Width, TableSample.MostRows)).ToList();
        if (columns.Exists(column => HeadsNumbers(first, body, column)) || first.NumbersColumnsAbove(body))
        {
            return Certain;
        }

        if (body.Exists(row => row.Resembles(first)))
        {
            return Unsigned + (Hint * HintsDespiteLikeness(first, body));
        }

        return HasUsualWords(first, body) ? Certain : Unsigned + (Hint * Hints(first, body));
    }

    private static int Hints(SampleRow first, List<SampleRow> body)
    {
        if (first.Filled.Length < 2)
        {
            return 0;
        }

        var further = Enumerable.Range(2, Math.Min(first.Cells.Length, ColumnProfile.MostColumns) - 2)
            .Where(column => first[column] != "")
            .Select(column => new ColumnProfile(column, first[column], body))
            .ToList();
        var areTwins = EndNames.AreTwins(first.Filled[0], first.Filled[1]);
        if (further.Exists(column => column.Counts.ContainsKey(column.Name))
            || (!areTwins && first.Filled[..2].Any(name => name.Any(char.IsAsciiDigit))))
        {
            // The row looks like data, so only its isolation could speak for a header.
            return further.Count > 0 && !first.Filled[..2].Any(name => name.Any(char.IsAsciiDigit))
                ? Math.Min(1, Isolation(body) - 1)
                : 0;
        }

        var styles = Enumerable.Range(0, 2).Count(column => DiffersInStyle(first, body, column));
        var headsOthers = further.Exists(column => column.IsDate || IsCategory(column));
        var isolation = Isolation(body);
        var hasUsualWord = first.Filled.Any(ColumnNames.IsCommon)
            && !body.Take(RowsForIsolation).SelectMany(row => row.Filled.Take(2)).Any(ColumnNames.IsCommon);
        var hasOwnStyle = styles == 1 && (isolation > 0 || hasUsualWord);
        bool[] signs = [areTwins, headsOthers, hasUsualWord, hasOwnStyle, IsOutOfOrder(first, body)];
        return isolation + (styles == 2 ? 2 : 0) + signs.Count(holds => holds);
    }

    /// <summary>For a first row whose words are nodes too, or are like them: "word" among words.</summary>
    private static int HintsDespiteLikeness(SampleRow first, List<SampleRow> body)
    {
        static bool IsUsual(string name) => !name.Any(char.IsAsciiDigit) && ColumnNames.IsCommon(name);
        static bool AreUsual(SampleRow row) => row.Filled.Length > 1 && row.Filled.Take(2).All(IsUsual);

        var further = Enumerable.Range(0, Math.Min(first.Width, ColumnProfile.MostColumns)).Skip(2)
            .Where(column => first[column] != "")
            .ToList();
        var headsNumbers = further.Exists(column => HeadsNumbers(first, body, column));
        var hasUsualWord = first.Filled.Any(IsUsual);
        var areUsual = (AreUsual(first) || (EndNames.Find(first.Cells).Count > 0 && first.Filled[..2].Any(IsUsual)))
            && 4 * body.Count(AreUsual) < body.Count;
        var headsCategory = further.Select(column => new ColumnProfile(column, first[column], body))
            .Any(column => IsUsual(column.Name) && IsCategory(column) && !column.Counts.ContainsKey(column.Name));
        bool[] signs =
        [
            headsNumbers,
            headsNumbers && (hasUsualWord || body.Count >= RowsForDoubt),
            areUsual,
            areUsual && !first.RecursIn(body) && DiffersInStyle(first, body, 0),
            headsCategory,
            hasUsualWord && IsOutOfOrder(first, body),
        ];
        return signs.Count(holds => holds);
    }

    /// <summary>Whether the rows are sorted by their first cell, all but the first.</summary>
    private static bool IsOutOfOrder(SampleRow first, List<SampleRow> body)
    {
        static bool Precedes(SampleRow row, SampleRow next) =>
            StringComparer.OrdinalIgnoreCase.Compare(row[0], next[0]) <= 0;

        return !Precedes(first, body[0]) && body.DistinctBy(row => row[0]).Count() >= RowsForDoubt
            && body.Zip(body.Skip(1), Precedes).All(holds => holds);
    }

    private static bool IsCategory(ColumnProfile column) =>
        column.Values.Length >= RowsForDoubt && column.Counts.Values.All(count => count > 1);

    private static bool CountsColumnsOfText(SampleRow first, List<SampleRow> body) =>
        first.StartsWithNumbers
        && first.Filled.Index().All(cell => cell.Item == $"{cell.Index}")
        && body.Count > 0
        && body.TrueForAll(row => !Numbers.IsReal(row[0]) && !Numbers.IsReal(row[1]));

    private static bool HeadsNumbers(SampleRow first, List<SampleRow> body, int column) =>
        Numbers.Entry(first[column]) is null && !MissingValues.IsMark(first[column])
        && body.Exists(row => Numbers.Entry(row[column]) is not null && row[column] is not ("" or "-" or "." or "NA"))
        && body.TrueForAll(row => Numbers.Entry(row[column]) is not null || MissingValues.IsMark(row[column]));

    /// <summary>"Regulated gene" heads a column by its last word. "Quay City" above "Old City" does not.</summary>
    private static bool HasUsualWords(SampleRow first, List<SampleRow> body)
    {
        var usedBelow = body.SelectMany(row => row.Filled.Take(2)).Select(ColumnNames.LastWord).ToHashSet();
        bool EndsInUsualWord(string name) =>
            ColumnNames.LastWord(name) is var word && ColumnNames.IsCommon(word) && !usedBelow.Contains(word);

        return EndNames.Find(first.Cells).Count > 0
            || first.Filled.Take(2).All(name => ColumnNames.IsCommon(name) || EndsInUsualWord(name));
    }

    /// <summary>All names below share something that the first lacks: digits, say, or case, or a script.</summary>
    private static bool DiffersInStyle(SampleRow first, List<SampleRow> body, int column)
    {
        var names = body.Where(row => row.Filled.Length > 1).Select(row => row.Filled[column]).ToList();
        return names.Count >= RowsForStyle
            && Traits.Any(has => names.TrueForAll(name => has(name) != has(first.Filled[column])));
    }

    /// <summary>
    /// As an edge, the first row would touch no other. The fewer rows below are like that, the more hints.
    /// </summary>
    private static int Isolation(List<SampleRow> body)
    {
        var mentions = body.SelectMany(row => row.Filled.Take(2)).CountBy(name => name).ToDictionary();
        var loneEdges = body.Count(row => row.Filled.Take(2).All(name => mentions[name] == 1));
        var share = (double)loneEdges / body.Count;
        if (body.Count >= RowsForIsolation && share <= 0.02)
        {
            return 2;
        }

        return body.Count >= RowsForDoubt && share <= 0.1 ? 1 : 0;
    }
}
