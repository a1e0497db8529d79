using System.Text;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>
/// Tells the rows of a table that hold data from comments and repeated headers, and checks their length.
/// </summary>
internal sealed class RowChecks
{
    /// <summary>A weight and a time may be given on some lines only.</summary>
    private const int OptionalNumbers = 2;

    private readonly TableSample sample;
    private readonly ImportContext context;
    private readonly SampleRow? header;
    private readonly byte[][] headerCells;
    private bool hasNotedLongRow;
    private bool hasNotedMark;

    public RowChecks(TableSample sample, EdgeLayout layout, ImportContext context)
    {
        this.sample = sample;
        this.context = context;
        var heading = layout.Heading;
        header = heading.Header;
        headerCells = [.. (header?.Cells ?? []).Select(Encoding.UTF8.GetBytes)];
        var narrowest = heading.Body.Where(row => row.Width > 1).Select(row => row.Cells.Length).DefaultIfEmpty().Min();
        Width = Math.Max(Math.Max(narrowest, heading.Names.Length), layout.Ends.LastIndex + 1);
    }

    /// <summary>The number of cells that a row should not exceed.</summary>
    public int Width { get; }

    /// <summary>Whether the row holds data. One that is too long is refused.</summary>
    public bool Pass(RowReader row)
    {
        if (row.IsComment && !IsMarkedEdge(row))
        {
            return false;
        }

        if (RepeatsHeader(row))
        {
            context.Note("The header is repeated further down, where it was skipped.");
            return false;
        }

        if (row.Count > Width)
        {
            CheckLongRow(row);
        }

        return true;
    }

    private bool IsMarkedEdge(RowReader row)
    {
        var isData = sample.IsData(row);
        if (!hasNotedMark && row.Count == Width && row[0].Length > 1)
        {
            hasNotedMark = true;
            context.Note($"Rows such as {row.Place} start with a comment mark, " + (isData
                ? "but were read as edges. A comment needs a space after its mark."
                : "and were skipped. If one is an edge, put its first name in quotes."));
        }

        return isData;
    }

    private bool RepeatsHeader(RowReader row)
    {
        if (row.Count != headerCells.Length || row.StartsQuoted != header!.StartsQuoted)
        {
            return false;
        }

        for (var cell = 0; cell < row.Count; cell++)
        {
            if (!row[cell].SequenceEqual(headerCells[cell]))
            {
                return false;
            }
        }

        return !header.StartsWithNumbers;
    }

    /// <summary>Cells past the table's width are most often the rest of a name that should have been quoted.</summary>
    private void CheckLongRow(RowReader row)
    {
        for (var cell = Width; cell < row.Count; cell++)
        {
            if (row[cell] is [(byte)'{', ..] || (row[cell] is [(byte)'#', ..] && sample.Delimiter == RowReader.Blanks))
            {
                return;
            }

            if (row[cell].IsEmpty)
            {
                continue;
            }

            var isNumber = header is null && cell < Width + OptionalNumbers && Numbers.TryReal(row[cell], out _);
            if (!isNumber && context.Options is not { SourceColumn: not null, TargetColumn: not null })
            {
                throw row.Fault(
                    $"there are {row.Count} cells where the table has {Width}. Quote a name that holds the " +
                    "delimiter. To ignore further cells, set sourceColumn and targetColumn; for a node and its " +
                    "neighbours on each line, set format to adjlist.");
            }

            if (!hasNotedLongRow && !(isNumber && context.Options.Weighted))
            {
                hasNotedLongRow = true;
                context.Note(isNumber
                    ? $"Some rows, first on {row.Place}, end in further numbers, which were dropped as weights. If " +
                      "they are further neighbours, set format to adjlist."
                    : $"Some rows, first on {row.Place}, have more than {Width} cells. The rest was ignored.");
            }
        }
    }
}
