using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Reads a matrix, and then tells from its shape and names whether its rows are also its columns.</summary>
internal sealed class MatrixReader(TableSample sample, MatrixLayout layout, ImportContext context)
{
    private readonly EdgeRecords edges = new(context);
    private readonly List<string> rowNames = [];
    private bool hasWeights;
    private bool hasDiagonal;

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

        EdgeTableReader.NoteGuards(rows, context);
        if (hasWeights)
        {
            context.NoteWeights();
        }

        string[] names = [.. rowNames];
        var columnNames = layout.Header ?? [.. Enumerable.Range(1, layout.Columns).Select(number => $"{number}")];
        return SharedNodes(names, columnNames) is var (byRow, byColumn)
            ? Build(ImportFormat.Matrix, byRow, byColumn)
            : Build(ImportFormat.Incidence, names, columnNames);
    }

    /// <summary>Names that only count, as R's V1, V2, … and pandas' 0, 1, … do.</summary>
    private static bool AreSerial(string[] names) => Enumerable.Range(0, 2).Any(first =>
        names.Index().All(name => name.Item.TrimStart('V', 'X') == $"{first + name.Index}"));

    /// <summary>R turns the column "A B" into A.B, and "1st" into X1st.</summary>
    private static bool AreAlike(string row, string column) =>
        ColumnNames.Key(row) == ColumnNames.Key(column) || ColumnNames.Key($"X{row}") == ColumnNames.Key(column);

    private void ReadRow(RowReader row)
    {
        var end = layout.FirstValue + layout.Columns;
        if (row.Count < end || Enumerable.Range(end, row.Count - end).Any(cell => !row[cell].IsEmpty))
        {
            var values = Words.Count(Math.Max(0, row.Count - layout.FirstValue), "value");
            throw row.Fault($"the row has {values} where the matrix has {layout.Columns:N0} columns.");
        }

        var index = rowNames.Count;
        context.Admit(nodes: int.IsPow2(index) ? index : 0);
        rowNames.Add(layout.HasRowNames ? row.Text(layout.Margin) : $"{index + 1}");
        for (var column = 0; column < layout.Columns; column++)
        {
            if (!Numbers.TryEntry(row[layout.FirstValue + column], out var value))
            {
                throw row.Fault($"{Words.Quote(row.Text(layout.FirstValue + column))} is not a number.");
            }

            if (value != 0)
            {
                edges.Add(index, column);
                hasWeights |= value != 1;
                hasDiagonal |= index == column;
                asymmetry += (long)HashCode.Combine(index, column) - HashCode.Combine(column, index);
            }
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
                $"{Words.Count(columns.Length, "column")}. Take out any totals, or, if rows and columns are " +
                "separate sets of nodes, set format to incidence.");
        }

        if (shared == rows.Length)
        {
            return (rows, columns);
        }

        var isOneSided = !layout.HasRowNames || layout.Header is null;
        var mayBeSame = format == ImportFormat.Matrix
            || 2 * rows.Zip(columns, AreAlike).Count(alike => alike) > rows.Length
            || (AreSerial(rows) && AreSerial(columns))
            || ((isOneSided || AreSerial(rows) || AreSerial(columns)) && (!hasDiagonal || asymmetry == 0));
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
        if (asymmetry != 0 && rows.SequenceEqual(columns))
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
