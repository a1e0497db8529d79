using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Matrices;

/// <summary>Reads a matrix, and then tells from its shape and names whether its rows are also its columns.</summary>
internal sealed class MatrixReader(TableSample sample, MatrixLayout layout, ImportContext context)
{
    private readonly EdgeRecords edges = new(context);
    private readonly List<string> rowNames = [];
    private readonly MatrixTotals totals = new(layout.Columns);
    private readonly WeightMarks? marks = !context.Options.Weighted ? null : new(sample.Rows
        .Where(row => row.Line >= layout.FirstLine)
        .SelectMany(row => row.Cells.Skip(layout.FirstValue)));

    private int firstDiagonal = int.MaxValue;

    /// <summary>Whether any cell is filled, if only with a 0, above the diagonal and below it.</summary>
    private bool fillsUpper;
    private bool fillsLower;
    private bool writesZeros;

    /// <summary>The first row with an entry other than 0 and 1: before the last column, and in it.</summary>
    private int firstWeightedRow = int.MaxValue;
    private int firstWeightedLastCell = int.MaxValue;

    /// <summary>A sum in which each entry cancels its mirror image.</summary>
    private long asymmetry;

    public RawGraph Read()
    {
        TitleRows.Note(layout.Titles, context);
        var rows = sample.Open();
        while (rows.Next())
        {
            if (rows.Line >= layout.FirstLine && sample.IsData(rows))
            {
                ReadRow(rows);
            }
        }

        rows.NoteGuards(context);
        marks?.Settle(sample.Delimiter, sample.File.IsSheet, context);
        string[] names = [.. rowNames];
        var columnNames = layout.Header ?? [.. Enumerable.Range(1, layout.Columns).Select(number => $"{number}")];
        columnNames = SpeltAs(names, columnNames);
        (names, columnNames) = totals.TakeOut(names, columnNames, edges, context);
        var keepsLastColumn = columnNames.Length == layout.Columns;
        if (Math.Min(firstWeightedRow, keepsLastColumn ? firstWeightedLastCell : int.MaxValue) < names.Length)
        {
            context.NoteWeights();
        }

        // What the totals added to the sum is taken off again.
        asymmetry -= totals.Asymmetry(names.Length, columnNames.Length);
        return SharedNodes(names, columnNames) is var (byRow, byColumn)
            ? Build(ImportFormat.Matrix, byRow, byColumn)
            : Build(ImportFormat.Incidence, names, columnNames);
    }

    /// <summary>A column takes the name of the row that differs from it only in the coding of its accents.</summary>
    private static string[] SpeltAs(string[] rows, string[] columns)
    {
        var spellings = rows.ToLookup(CanonicalText.Key);
        return Array.ConvertAll(
            columns, column => spellings[CanonicalText.Key(column)].ToList() is [var row] ? row : column);
    }

    /// <summary>Names that only count, as R's V1, V2, … and pandas' 0, 1, … do.</summary>
    private static bool AreSerial(string[] names) => Enumerable.Range(0, 2).Any(first =>
        names.Index().All(name => name.Item.TrimStart('V', 'X') == $"{first + name.Index}"));

    private static bool Precede(string[] names, string[] others) => names.Skip(1).SequenceEqual(others.SkipLast(1));

    /// <summary>R turns the column "A B" into A.B, and "1st" into X1st.</summary>
    private static bool AreAlike(string row, string column) =>
        ColumnNames.Key(row) == ColumnNames.Key(column) || ColumnNames.Key($"X{row}") == ColumnNames.Key(column);

    private void ReadRow(RowReader row)
    {
        var index = rowNames.Count;
        var end = layout.FirstValue + layout.Columns;
        var count = Math.Clamp(row.Count - layout.FirstValue, 0, layout.Columns);
        var isTooLong = Enumerable.Range(end, Math.Max(0, row.Count - end)).Any(cell => !row[cell].IsEmpty);
        if (isTooLong || layout.FirstColumn(index, count) is not { } firstColumn)
        {
            var values = Words.Count(Math.Max(0, row.Count - layout.FirstValue), "value");
            throw row.Fault($"the row has {values} where the matrix has {layout.Columns:N0} columns.");
        }

        context.Admit(nodes: int.IsPow2(index) ? index : 0);
        rowNames.Add(layout.HasRowNames ? row.Text(layout.Margin) : $"{index + 1}");
        totals.StartRow();
        for (var column = firstColumn; column < firstColumn + count; column++)
        {
            var cell = layout.FirstValue + column - firstColumn;
            var value = 0.0;
            if (marks?.TryRead(row[cell], row.Line, out value) != true && !MatrixEntries.TryRead(row[cell], out value))
            {
                throw row.Fault($"{Words.Quote(row.Text(cell))} is not a number.");
            }

            fillsUpper |= column > index && (value != 0 || row[cell] is [(byte)'0' or (byte)'F' or (byte)'f', ..]);
            fillsLower |= column < index && (value != 0 || row[cell] is [(byte)'0' or (byte)'F' or (byte)'f', ..]);
            writesZeros |= value == 0 && column != index && row[cell] is [(byte)'0', ..];
            if (value != 0)
            {
                var isSound = value > 0 && double.IsFinite(value);
                Add(index, column, isSound ? value : EdgeWeights.Check(value, row.Line, context));
            }
        }
    }

    private void Add(int row, int column, double value)
    {
        edges.Add(row, column, value);
        totals.Add(row, column, value);
        firstDiagonal = row == column ? Math.Min(firstDiagonal, row) : firstDiagonal;
        asymmetry += MatrixTotals.Mirrored(row, column, value);
        if (value != 1)
        {
            ref var first = ref column == layout.Columns - 1 ? ref firstWeightedLastCell : ref firstWeightedRow;
            first = Math.Min(first, row);
        }
    }

    /// <summary>The node of each row and of each column, or null if they are separate sets.</summary>
    private (string[], string[])? SharedNodes(string[] rows, string[] columns)
    {
        var format = context.Options.Format;
        if (format == ImportFormat.Incidence)
        {
            return null;
        }

        var shared = rows.Intersect(columns).Count();
        if (rows.Length != columns.Length)
        {
            var looksSquare = format == ImportFormat.Matrix || (2 * shared > rows.Length && !AreSerial(rows));
            return !looksSquare ? null : throw new InputException(
                $"An adjacency matrix is square, but this one has {Words.Count(rows.Length, "row")} and " +
                $"{Words.Count(columns.Length, "column")}. Take out what is not a node, or, if rows and columns are " +
                "separate sets of nodes, set format to incidence.");
        }

        // A triangle without its diagonal may lack the first node's row and the last node's column, or the reverse.
        var isShifted = rows.Length > 1 && !AreSerial(rows) && !AreSerial(columns) && !(fillsUpper && fillsLower)
            && (Precede(columns, rows) || Precede(rows, columns));
        if (shared == rows.Length || isShifted)
        {
            return (rows, columns);
        }

        var isOneSided = !layout.HasRowNames || layout.Header is null;
        var mayBeSame = format == ImportFormat.Matrix
            || 2 * rows.Zip(columns, AreAlike).Count(alike => alike) > rows.Length
            || (AreSerial(rows) && AreSerial(columns))
            || ((isOneSided || AreSerial(rows) || AreSerial(columns))
                && (firstDiagonal >= rows.Length || asymmetry == 0));
        var names = !layout.HasRowNames || (AreSerial(rows) && !AreSerial(columns)) ? columns : rows;
        return mayBeSame ? (names, names) : null;
    }

    private RawGraph Build(ImportFormat format, string[] rows, string[] columns)
    {
        var table = new LabelTable(context);
        List<int>[] nodes = [Number(rows, "row", table), Number(columns, "column", table)];
        var ends = edges.Ends;
        for (var slot = 0; slot < ends.Length; slot++)
        {
            ends[slot] = nodes[slot & 1][ends[slot]];
        }

        var labels = table.Labels.ToLabels();
        if (format == ImportFormat.Incidence)
        {
            NoteGuess("an incidence matrix, whose rows and columns are separate sets of nodes", "matrix");
            labels = TwoModes.Separate(edges, nodes, labels, TwoModes.RowsAndColumns, context);
            return new RawGraph(format, edges, labels);
        }

        NoteGuess("an adjacency matrix, whose rows and columns are the same nodes", "incidence");
        var isTriangle = layout.Shape is MatrixShape.LowerTriangle or MatrixShape.UpperTriangle
            || (fillsUpper != fillsLower && writesZeros);
        edges.AreUndirected = isTriangle;
        if (!isTriangle && asymmetry != 0 && rows.SequenceEqual(columns))
        {
            context.NoteDirections();
        }

        return new RawGraph(format, edges, labels);
    }

    private static List<int> Number(string[] names, string side, LabelTable table)
    {
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1 || name.Key == "").Key is { } faulty)
        {
            throw new InputException(faulty == ""
                ? $"A {side} of the matrix has no name."
                : $"More than one {side} of the matrix is called {Words.Quote(faulty)}.");
        }

        return [.. names.Select(name => table.Intern(Encoding.UTF8.GetBytes(name)))];
    }

    private void NoteGuess(string reading, string otherFormat)
    {
        if (context.Options.Format is not (ImportFormat.Matrix or ImportFormat.Incidence))
        {
            context.Note($"The table was read as {reading}. If it is not, set format to {otherFormat} or edgelist.");
        }
    }
}
