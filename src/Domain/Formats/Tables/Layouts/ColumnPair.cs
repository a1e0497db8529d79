using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>What the values of two columns show of whether they are the ends of edges.</summary>
internal sealed class ColumnPair
{
    public ColumnPair(ColumnProfile source, ColumnProfile target)
    {
        Source = source;
        Target = target;
        var shared = source.Counts.Keys.Where(target.Counts.ContainsKey).ToList();
        Shared = shared.Count;
        Loops = Shared == 0 ? 0 : Rows.Count(row => row.Source == row.Target);
        ChanceLoops = shared.Sum(value => (double)source.Counts[value] * target.Counts[value]) / Math.Max(1, RowCount);
        Overlap = Math.Sqrt(Coverage(source, target) * Coverage(target, source));
    }

    public ColumnProfile Source { get; }

    public ColumnProfile Target { get; }

    public int RowCount => Source.Cells.Length;

    /// <summary>The number of values that occur in both columns.</summary>
    public int Shared { get; }

    public int Distinct => Source.Counts.Count + Target.Counts.Count - Shared;

    /// <summary>The geometric mean of the shares of each column's cells that name a value of the other.</summary>
    public double Overlap { get; }

    /// <summary>The rows that hold the same value twice.</summary>
    public int Loops { get; }

    /// <summary>The loops to expect of columns that have nothing to do with each other. Edges have far fewer.</summary>
    public double ChanceLoops { get; }

    public bool IsNumeric => Source.IsNumeric && Target.IsNumeric;

    /// <summary>
    /// Whether the names are those of the same thing at each end, and that thing is not an attribute.
    /// </summary>
    public bool AreTwins => EndNames.AreTwins(Source.Name, Target.Name)
        && !ColumnNames.IsMeasure(Source.Name[..^1]) && !(IsInterval && Overlap == 0);

    /// <summary>Of the range that two columns of numbers span together, the share that both span.</summary>
    public double CommonRange =>
        Math.Max(0, Math.Min(Source.Greatest, Target.Greatest) - Math.Max(Source.Least, Target.Least) + 1)
        / (Math.Max(Source.Greatest, Target.Greatest) - Math.Min(Source.Least, Target.Least) + 1);

    /// <summary>Whether each node leads to one with a lower number, as in a tree that was listed as it grew.</summary>
    public bool LeadsToEarlierNodes =>
        IsNumeric && !Target.IsSorted && Rows.All(row => Numbers.Entry(row.Source) > Numbers.Entry(row.Target));

    public bool HasRepeatedRows => Rows.Distinct().Count() < Rows.Count();

    /// <summary>Whether the same two values come together far more often than in unrelated columns.</summary>
    public bool RepeatsBeyondChance
    {
        get
        {
            var rowPairs = Math.Max(1, RowCount * (RowCount - 1) / 2.0);
            var byChance = Matches(Source.Counts.Values) * Matches(Target.Counts.Values) / rowPairs;
            return Matches(Rows.CountBy(row => row).Select(count => count.Value)) > 1 + (1.5 * byChance);

            static double Matches(IEnumerable<int> counts) => counts.Sum(count => count * (count - 1) / 2.0);
        }
    }

    /// <summary>Whether each row runs from an earlier time to a later one.</summary>
    public bool IsInterval => (Source.IsDate && Target.IsDate)
        || (IsNumeric && RowCount > 2
            && (Overlap < 0.25 || (Source.IsYear && Target.IsYear))
            && Rises);

    /// <summary>Whether each row has the lower of two numbers first.</summary>
    public bool Rises => IsNumeric && Rows.All(row => Numbers.Entry(row.Source) <= Numbers.Entry(row.Target));

    /// <summary>Whether the rows are in order of their first number, and then of their second.</summary>
    public bool IsSorted => IsNumeric
        && Rows.Select(row => (Numbers.Entry(row.Source), Numbers.Entry(row.Target))).ToList() is var rows
        && rows.SequenceEqual(rows.Order());

    /// <summary>
    /// Whether the second column only gives the first another name, as an airline's id does its code.
    /// </summary>
    public bool IsAlias =>
        Shared == 0 && Source.Counts.Count > 2 && 2 * RowCount >= 3 * Source.Counts.Count && RowCount >= 8
        && Determines(Rows) && Determines(Rows.Select(row => (row.Target, row.Source)));

    private IEnumerable<(string Source, string Target)> Rows =>
        Source.Cells.Zip(Target.Cells).Where(row => row.First != "" && row.Second != "");

    public bool Is(ColumnPair other) => Has(other.Source) && Has(other.Target);

    public bool Has(ColumnProfile column) => column == Source || column == Target;

    /// <summary>Whether the other pair only describes these ends, by their names or their classes.</summary>
    public bool Determines(ColumnPair other) => !Has(other.Source) && !Has(other.Target)
        && Determines(Source.Cells.Zip(other.Source.Cells).Concat(Target.Cells.Zip(other.Target.Cells)));

    /// <summary>Whether a key nearly always comes with the same value.</summary>
    private static bool Determines(IEnumerable<(string Key, string Value)> cells)
    {
        var pairs = cells.Where(cell => cell.Key != "" && cell.Value != "").Distinct().ToList();
        return 19 * pairs.Count <= 20 * pairs.DistinctBy(pair => pair.Key).Count();
    }

    private static double Coverage(ColumnProfile column, ColumnProfile other)
    {
        var named = other.IsText ? other.Counts.Keys.SelectMany(ListCells.Items).ToHashSet() : [];
        bool IsKnown(string value) => other.Counts.ContainsKey(value) || named.Contains(value)
            || (column.IsText && ListCells.Items(value) is [_, ..] items && items.All(other.Counts.ContainsKey));

        return (double)column.Counts.Where(count => IsKnown(count.Key)).Sum(count => count.Value)
            / Math.Max(1, column.Values.Length);
    }
}
