using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Matrices;

/// <summary>Adds up a matrix as it is read, to tell whether its last row and its last column are totals.</summary>
internal sealed class MatrixTotals(int columns)
{
    /// <summary>Allows for totals of entries that were rounded afterwards.</summary>
    private const double RelativeTolerance = 0.005;

    private readonly double[] sumsAboveLastRow = new double[columns];
    private readonly double[] lastRow = new double[columns];
    private readonly List<double> sumsBeforeLastColumn = [];
    private readonly List<double> lastColumn = [];

    /// <summary>A term that the entry's mirror image cancels, if it has the same value.</summary>
    public static long Mirrored(int row, int column, double value) =>
        value == 0 ? 0 : (long)HashCode.Combine(row, column, value) - HashCode.Combine(column, row, value);

    public void StartRow()
    {
        for (var column = 0; column < columns; column++)
        {
            sumsAboveLastRow[column] += lastRow[column];
            lastRow[column] = 0;
        }

        sumsBeforeLastColumn.Add(0);
        lastColumn.Add(0);
    }

    public void Add(int row, int column, double value)
    {
        lastRow[column] = value;
        (column == columns - 1 ? lastColumn : sumsBeforeLastColumn)[row] += value;
    }

    /// <summary>Removes the edges of any totals, and returns the names that are left.</summary>
    public (string[] Rows, string[] Columns) TakeOut(
        string[] rowNames, string[] columnNames, EdgeRecords edges, ImportContext context)
    {
        if (rowNames.Length < 3 || columns < 3)
        {
            return (rowNames, columnNames);
        }

        // The corner is left out, as it may hold anything.
        var isRowTotal = IsTotal(rowNames[^1], columnNames, lastRow[..^1], sumsAboveLastRow[..^1]);
        var isColumnTotal = IsTotal(columnNames[^1], rowNames, [.. lastColumn[..^1]], [.. sumsBeforeLastColumn[..^1]]);
        if (rowNames[^1] == columnNames[^1] && isRowTotal != isColumnTotal)
        {
            return (rowNames, columnNames);
        }

        var (rows, kept) = (rowNames.Length - (isRowTotal ? 1 : 0), columns - (isColumnTotal ? 1 : 0));
        if (isRowTotal || isColumnTotal)
        {
            edges.RemoveAll(edge => edges.Array[2 * edge] >= rows || edges.Array[(2 * edge) + 1] >= kept);
            var row = isRowTotal ? $"the row {Words.Quote(rowNames[^1])}" : null;
            var column = isColumnTotal ? $"the column {Words.Quote(columnNames[^1])}" : null;
            context.Note($"The totals in {Words.List([.. new[] { row, column }.OfType<string>()])} were left out.");
        }

        return (rowNames[..rows], columnNames[..kept]);
    }

    /// <summary>The sum of <see cref="Mirrored"/> over the entries outside a matrix of this size.</summary>
    public long Asymmetry(int keptRows, int keptColumns)
    {
        var inRow = keptRows < lastColumn.Count ? lastRow.Select((value, at) => Mirrored(keptRows, at, value)) : [];
        var inColumn = lastColumn.Take(keptColumns < columns ? keptRows : 0)
            .Select((value, at) => Mirrored(at, keptColumns, value));
        return inRow.Sum() + inColumn.Sum();
    }

    /// <summary>Sums are totals under any name. A firm called Total is a node if the other side names it too.</summary>
    private static bool IsTotal(string name, string[] otherSide, double[] values, double[] sums)
    {
        var areSums = values.Zip(sums)
            .All(pair => Math.Abs(pair.First - pair.Second) <= RelativeTolerance * Math.Abs(pair.Second));
        if (ColumnNames.IsTotal(name))
        {
            return areSums || (!otherSide.Contains(name) && values.Any(value => value is not (0 or 1)));
        }

        return areSums && values.Length > 2 && values.Count(value => value > 1) > 1;
    }
}
