using System.Text;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Matrices;

/// <summary>Which cells the rows of a matrix hold.</summary>
internal enum MatrixShape
{
    Full,
    LowerTriangle,
    UpperTriangle,

    /// <summary>Each row ends at its last tie.</summary>
    Trimmed,
}

/// <summary>Where a table's names and values would be if it is a matrix, and whether it looks like one.</summary>
internal sealed class MatrixLayout
{
    private readonly TableSample sample;
    private readonly List<SampleRow> body;
    private readonly bool hasEmptyCorner;

    public MatrixLayout(TableSample sample, bool? header)
    {
        this.sample = sample;
        var titles = IsBareTriangle(sample.Rows)
            ? 0
            : sample.Rows.FindIndex(row => row.Filled.Length > 1 || (row[0] == "" && sample.Rows.Count == 2));
        Titles = sample.Rows[..Math.Clamp(titles, 0, TableSample.MostTitles)];
        var rows = sample.Rows[Titles.Count..];
        Margin = rows.Min(row => Array.FindIndex(row.Cells, cell => cell != ""));

        var first = rows[0];
        var isBareTriangle = IsBareTriangle(rows);
        var lacksCorner = !isBareTriangle && rows.Count > 1 && first[Margin] != ""
            && (rows[1].Width == first.Width + 1
                || (rows[^1].Width == first.Width + 1 && rows[1][Margin] == first[Margin]));
        var namesRows = NamesRowsBelow(rows);
        var hasHeader = header ?? (!isBareTriangle && (first[Margin] == "" || lacksCorner || namesRows
            || CountsColumns(rows) || first.Cells.Skip(Margin + 1).Any(IsName)));

        body = hasHeader ? rows[1..] : rows;
        hasEmptyCorner = hasHeader && (first[Margin] == "" || lacksCorner);
        HasRowNames = hasEmptyCorner || (hasHeader && namesRows) || Most(body, row => IsName(row[Margin]));
        FirstValue = Margin + (HasRowNames ? 1 : 0);
        FirstLine = hasHeader ? first.Line + 1 : first.Line;
        Header = hasHeader ? [.. first.Cells.Take(first.Width).Skip(lacksCorner ? Margin : FirstValue)] : null;
        Columns = Header?.Length ?? (isBareTriangle ? body.Count : Math.Max(0, first.Width - FirstValue));
        Shape = FindShape();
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

    public MatrixShape Shape { get; }

    /// <summary>The column of a row's first value, or null if the row has too few or too many for the shape.</summary>
    public int? FirstColumn(int row, int values) => Shape switch
    {
        _ when values == Columns => 0,
        MatrixShape.LowerTriangle when values <= Math.Min(Columns, row + 1) && values >= row => 0,
        MatrixShape.UpperTriangle when Columns - row - values is 0 or 1 => Columns - values,
        MatrixShape.Trimmed when values < Columns => 0,
        _ => null,
    };

    /// <summary>Tells a matrix from an edge list that has further columns of numbers.</summary>
    public bool IsPlausible()
    {
        // A few bad rows are allowed, so that the reader gets to name them.
        var values = body.Select(Values).OfType<double[]>().ToList();
        if (Header is null && Shape == MatrixShape.LowerTriangle)
        {
            return values.Count == body.Count && sample.IsWhole;
        }

        if (Columns < 1 || values.Count == 0 || 3 * values.Count < 2 * body.Count)
        {
            return IsUntidyMatrix();
        }

        var rowNames = body.ConvertAll(row => row[Margin]);
        var hasTextNames = HasRowNames && rowNames.Exists(IsName) && rowNames.Distinct().Count() == rowNames.Count;
        var headings = (Header ?? []).Select(CanonicalText.Key);
        var namesMatch = HasRowNames && 2 * rowNames.IntersectBy(headings, CanonicalText.Key).Count() > body.Count;
        var isSquare = sample.IsWhole ? body.Count == Columns : body.Count <= Columns;
        var isBinary = WithoutTotals(values).All(value => value is 0 or 1);
        var hasEmptyDiagonal = isSquare && values.Index().All(row => row.Item[row.Index] == 0);
        if (namesMatch && (hasTextNames || (hasEmptyCorner && isSquare && (isBinary || hasEmptyDiagonal))))
        {
            return hasEmptyCorner || Columns > 1;
        }

        if (EndNames.ArePlain(Header ?? []))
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

    /// <summary>Rows that each hold one more value than the last, and end in the 0 of the diagonal.</summary>
    private static bool IsBareTriangle(List<SampleRow> rows)
    {
        var names = IsName(rows[0][0]) ? 1 : 0;
        return rows.Count > 3 && rows.Index().All(row => row.Item.Width == names + row.Index + 1
            && Numbers.Entry(row.Item.Filled[^1]) == 0 && !row.Item.Cells.Skip(names).Any(IsName));
    }

    private MatrixShape FindShape()
    {
        var counts = body.ConvertAll(row => Math.Max(0, row.Cells.Length - FirstValue));
        if (body.Count < 3 || counts.TrueForAll(count => count >= Columns))
        {
            return MatrixShape.Full;
        }

        if (counts[0] <= 1 && counts.Index().All(count => count.Item == counts[0] + count.Index))
        {
            return MatrixShape.LowerTriangle;
        }

        if (Columns - counts[0] is 0 or 1 && counts.Index().All(count => count.Item == counts[0] - count.Index))
        {
            return MatrixShape.UpperTriangle;
        }

        // Where a blank means no tie, an editor may have cut the blanks off the ends of the rows.
        var writesZeros = body.Exists(row => row.Cells.Skip(FirstValue).Any(cell => Numbers.Flag(cell) == false));
        return hasEmptyCorner && !writesZeros && sample.Delimiter != RowReader.Blanks
            ? MatrixShape.Trimmed
            : MatrixShape.Full;
    }

    private IEnumerable<double> WithoutTotals(List<double[]> values) => values
        .SkipLast(HasRowNames && ColumnNames.IsTotal(body[^1][Margin]) ? 1 : 0)
        .SelectMany(row => row.SkipLast(Header is [.., var last] && ColumnNames.IsTotal(last) ? 1 : 0));

    private double[]? Values(SampleRow row, int index)
    {
        var count = Math.Clamp(row.Cells.Length - FirstValue, 0, Columns);
        if (row.Width > FirstValue + Columns || FirstColumn(index, count) is not { } firstColumn)
        {
            return null;
        }

        var values = new double[Columns];
        for (var cell = 0; cell < count; cell++)
        {
            var text = Encoding.UTF8.GetBytes(row[FirstValue + cell]);
            var isEntry = Header?.Length > 2
                ? MatrixEntries.TryRead(text, out values[firstColumn + cell])
                : Numbers.TryEntry(text, out values[firstColumn + cell]);
            if (!isEntry)
            {
                return null;
            }
        }

        return values;
    }
}
