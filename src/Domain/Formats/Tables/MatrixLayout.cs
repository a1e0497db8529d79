using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Where a table's names and values would be if it is a matrix, and whether it looks like one.</summary>
internal sealed class MatrixLayout
{
    private readonly TableSample sample;
    private readonly List<SampleRow> body;
    private readonly bool hasEmptyCorner;

    public MatrixLayout(TableSample sample, bool? header)
    {
        this.sample = sample;
        var titles = sample.Rows.FindIndex(row => row.Filled.Length > 1 || (row[0] == "" && sample.Rows.Count == 2));
        Titles = sample.Rows[..Math.Clamp(titles, 0, TableSample.MostTitles)];
        var rows = sample.Rows[Titles.Count..];
        Margin = rows.Min(row => Array.FindIndex(row.Cells, cell => cell != ""));

        var first = rows[0];
        var lacksCorner = rows.Count > 1 && rows[1].Width == first.Width + 1;
        var namesRowsAgain = rows.Count > 2 && Enumerable.Range(1, 2).All(index => first[Margin + index] == rows[index][Margin])
            && first[Margin + 1] != first[Margin + 2] && Numbers.Entry(first[Margin]) is null;
        var countsColumns = first.Width > 2 && first.Cells.Index().All(cell => cell.Item == $"{cell.Index}")
            && (rows.Count == first.Width + 1 || first.Width > 4);
        var hasHeader = header ?? (first[Margin] == "" || lacksCorner || namesRowsAgain || countsColumns
            || first.Cells.Skip(Margin + 1).Any(IsName));

        body = hasHeader ? rows[1..] : rows;
        hasEmptyCorner = hasHeader && (first[Margin] == "" || lacksCorner);
        HasRowNames = hasEmptyCorner || (hasHeader && namesRowsAgain) || 2 * body.Count(row => IsName(row[Margin])) > body.Count;
        FirstValue = Margin + (HasRowNames ? 1 : 0);
        FirstLine = hasHeader ? first.Line + 1 : first.Line;
        Header = hasHeader ? [.. first.Cells.Take(first.Width).Skip(lacksCorner ? Margin : FirstValue)] : null;
        Columns = Header?.Length ?? first.Width - FirstValue;
    }

    public List<SampleRow> Titles { get; }

    /// <summary>The empty columns on the left.</summary>
    public int Margin { get; }

    public bool HasRowNames { get; }

    /// <summary>The cell of each row at which its values start.</summary>
    public int FirstValue { get; }

    /// <summary>The values start on or after this line.</summary>
    public long FirstLine { get; }

    public string[]? Header { get; }

    public int Columns { get; }

    /// <summary>Tells a matrix from an edge list that has further columns of numbers.</summary>
    public bool IsPlausible()
    {
        // A few bad rows are allowed, so that the reader gets to name them.
        var values = body.Select(Values).OfType<double[]>().ToList();
        if (Columns < 1 || values.Count == 0 || 3 * values.Count < 2 * body.Count)
        {
            return false;
        }

        var rowNames = body.ConvertAll(row => row[Margin]);
        var hasTextNames = HasRowNames && rowNames.Exists(IsName) && rowNames.Distinct().Count() == rowNames.Count;
        var matches = HasRowNames ? rowNames.Intersect(Header ?? []).Count() : 0;
        var isSquare = sample.IsWhole ? body.Count == Columns : body.Count <= Columns;
        var isBinary = values.TrueForAll(row => Array.TrueForAll(row, value => value is 0 or 1));
        var hasEmptyDiagonal = isSquare && values.Index().All(row => row.Item[row.Index] == 0);
        if (2 * matches > body.Count && (hasTextNames || (hasEmptyCorner && isSquare && (isBinary || hasEmptyDiagonal))))
        {
            return hasEmptyCorner || Columns > 1;
        }

        if (ColumnNames.NamesEnds(Header ?? []))
        {
            return false;
        }

        if (hasTextNames && hasEmptyCorner)
        {
            return Columns > 1;
        }

        return Columns > 2 && body.Count > (HasRowNames ? 1 : 2)
            && (isBinary || hasEmptyDiagonal || IsSparse(values) || (isSquare && IsSymmetric(values)));
    }

    private static bool IsName(string cell) => Numbers.Entry(cell) is null;

    private static bool IsSymmetric(List<double[]> values) =>
        values.Count > 3 && values.Index().All(row => values.Index().All(other => row.Item[other.Index] == other.Item[row.Index]));

    /// <summary>Whether the columns that would be an edge's ends are too often 0 to be nodes.</summary>
    private bool IsSparse(List<double[]> values) =>
        values.Count > 3 && Enumerable.Range(0, 2).All(column => 3 * values.Count(row => row[column] == 0) > values.Count)
        && 2 * values.Sum(row => row.Count(value => value == 0)) > values.Count * Columns;

    private double[]? Values(SampleRow row)
    {
        if (row.Width > FirstValue + Columns || row.Cells.Length < FirstValue + Columns)
        {
            return null;
        }

        var values = row.Cells.Skip(FirstValue).Take(Columns).Select(Numbers.Entry).OfType<double>().ToArray();
        return values.Length == Columns ? values : null;
    }
}
