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
        var namesRows = NamesRowsBelow(rows);
        var hasHeader = header
            ?? (first[Margin] == "" || lacksCorner || namesRows || CountsColumns(rows)
                || first.Cells.Skip(Margin + 1).Any(IsName));

        body = hasHeader ? rows[1..] : rows;
        hasEmptyCorner = hasHeader && (first[Margin] == "" || lacksCorner);
        HasRowNames = hasEmptyCorner || (hasHeader && namesRows) || Most(body, row => IsName(row[Margin]));
        FirstValue = Margin + (HasRowNames ? 1 : 0);
        FirstLine = hasHeader ? first.Line + 1 : first.Line;
        Header = hasHeader ? [.. first.Cells.Take(first.Width).Skip(lacksCorner ? Margin : FirstValue)] : null;
        Columns = Header?.Length ?? Math.Max(0, first.Width - FirstValue);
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
            return IsUntidyMatrix();
        }

        var rowNames = body.ConvertAll(row => row[Margin]);
        var hasTextNames = HasRowNames && rowNames.Exists(IsName) && rowNames.Distinct().Count() == rowNames.Count;
        var namesMatch = HasRowNames && 2 * rowNames.Intersect(Header ?? []).Count() > body.Count;
        var isSquare = sample.IsWhole ? body.Count == Columns : body.Count <= Columns;
        var isBinary = values.TrueForAll(row => Array.TrueForAll(row, value => value is 0 or 1));
        var hasEmptyDiagonal = isSquare && values.Index().All(row => row.Item[row.Index] == 0);
        if (namesMatch && (hasTextNames || (hasEmptyCorner && isSquare && (isBinary || hasEmptyDiagonal))))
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

    private static bool Most<T>(List<T> items, Func<T, bool> holds) => 2 * items.Count(holds) > items.Count;

    /// <summary>A first row of 0, 1, 2, …, as pandas writes above a matrix without names.</summary>
    private static bool CountsColumns(List<SampleRow> rows) =>
        rows[0].Width > 2
        && rows[0].Cells.Index().All(cell => cell.Item == $"{cell.Index}")
        && (rows.Count == rows[0].Width + 1 || rows[0].Width > 4);

    private static bool IsSymmetric(List<double[]> values)
    {
        var indices = Enumerable.Range(0, values.Count).ToList();
        return values.Count > 3
            && indices.TrueForAll(row => indices.TrueForAll(column => values[row][column] == values[column][row]));
    }

    /// <summary>A first row such as "id, 7, 8, 9" above rows that start with 7, 8 and 9.</summary>
    private bool NamesRowsBelow(List<SampleRow> rows) =>
        rows is [var top, var first, var second, ..]
        && IsName(top[Margin])
        && (top[Margin + 1], top[Margin + 2]) == (first[Margin], second[Margin])
        && first[Margin] != second[Margin];

    /// <summary>Numbers beside a column that repeats the header's names: a matrix with some stray column.</summary>
    private bool IsUntidyMatrix()
    {
        var names = (Header ?? []).Where(IsName).ToHashSet();
        var named = body.SelectMany(row => row.Filled).Where(names.Contains).Distinct().Count();
        return named > (hasEmptyCorner ? 1 : 2) && 2 * named > body.Count
            && Most(body, row => row.Filled.Count(cell => !IsName(cell)) >= Math.Max(2, named - 1));
    }

    /// <summary>Whether the columns that would be an edge's ends are too often 0 to be nodes.</summary>
    private bool IsSparse(List<double[]> values) =>
        values.Count > 3
        && Enumerable.Range(0, 2).All(column => 3 * values.Count(row => row[column] == 0) > values.Count)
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
