using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Reads a table that has one edge a row.</summary>
internal sealed class EdgeTableReader
{
    /// <summary>A weight and a time may be given on some lines only.</summary>
    private const int OptionalNumbers = 2;

    private readonly TableSample sample;
    private readonly ImportContext context;
    private readonly TableHeading heading;
    private readonly byte[][] headerCells;
    private readonly int source;
    private readonly int target;
    private readonly int weight;
    private readonly int width;
    private readonly bool trustsColumns;
    private bool hasNotedLongRow;
    private bool hasNotedMark;

    public EdgeTableReader(TableSample sample, ImportContext context)
    {
        this.sample = sample;
        this.context = context;
        heading = TableHeading.Find(sample, context);
        headerCells = [.. (heading.Header?.Cells ?? []).Select(Encoding.UTF8.GetBytes)];
        (source, target) = new EndColumns(heading, sample.Delimiter, context).Choose();
        context.HasChosenColumns = true;
        weight = context.Options.Weighted ? new EndColumns(heading, sample.Delimiter, context).Weight(source, target) : -1;
        var narrowest = heading.Body.Where(row => row.Width > 1).Select(row => row.Cells.Length).DefaultIfEmpty().Min();
        width = Math.Max(Math.Max(narrowest, heading.Names.Length), Math.Max(source, target) + 1);
        trustsColumns = context.Options is { SourceColumn: not null, TargetColumn: not null };
    }

    public RawGraph Read(ImportFormat format)
    {
        var collector = new LabelledEdges(context);
        var rows = sample.Open();
        var firstLine = heading.Header?.Line + 1 ?? heading.Body[0].Line;
        var allowsFastPath = (source, target) == (0, 1) && weight < 0 && !sample.File.IsSheet;
        while (rows.Next())
        {
            if (rows.Line < firstLine)
            {
                continue;
            }

            ReadRow(rows, collector);
            if (allowsFastPath && collector.IsNumeric)
            {
                NumericLines.Read(rows.Lines, sample.Delimiter, width, collector.Edges, NodeRange.Any);
            }
        }

        if (collector.Edges.Count == 0)
        {
            throw new InputException("The table has a header but no edges.");
        }

        NoteGuards(rows, context);
        return new DeclaredSize(sample, heading, context).Finish(collector, format);
    }

    public static void NoteGuards(RowReader rows, ImportContext context)
    {
        if (rows.HasRemovedGuards)
        {
            context.Note("The apostrophe that keeps a spreadsheet from running a label as a formula was taken off.");
        }
    }

    private void ReadRow(RowReader row, LabelledEdges collector)
    {
        if (row.IsComment && !IsMarkedEdge(row))
        {
            return;
        }

        if (RepeatsHeader(row))
        {
            context.Note("The header is repeated further down, where it was skipped.");
            return;
        }

        if (row[source].IsEmpty || row[target].IsEmpty)
        {
            var hint = row.Count == 1 ? " If each line is a node and its neighbours, set format to adjlist." : "";
            throw row.Fault(
                $"an edge needs two nodes, but column {(row[source].IsEmpty ? source : target) + 1} is empty.{hint}");
        }

        if (row.Count > width && !trustsColumns)
        {
            CheckLongRow(row);
        }

        var edgeWeight = weight < 0 ? double.NaN : EdgeWeights.Parse(row[weight], row.Line, context);
        collector.Add(row[source], row[target], edgeWeight);
    }

    private bool IsMarkedEdge(RowReader row)
    {
        var isData = sample.IsData(row);
        if (!hasNotedMark && row.Count == width && row[0].Length > 1)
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
        if (row.Count != headerCells.Length || row.StartsQuoted != heading.Header!.StartsQuoted)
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

        return !heading.Header.StartsWithNumbers;
    }

    /// <summary>Cells past the table's width are most often the rest of a name that should have been quoted.</summary>
    private void CheckLongRow(RowReader row)
    {
        for (var cell = width; cell < row.Count; cell++)
        {
            if (row[cell] is [(byte)'{', ..] || (row[cell] is [(byte)'#', ..] && sample.Delimiter == RowReader.Blanks))
            {
                return;
            }

            if (row[cell].IsEmpty)
            {
                continue;
            }

            if (heading.Header is not null || cell >= width + OptionalNumbers || !Numbers.TryReal(row[cell], out _))
            {
                throw row.Fault(
                    $"there are {row.Count} cells where the table has {width}. Quote a name that holds the " +
                    "delimiter. To ignore further cells, set sourceColumn and targetColumn; for a node and its " +
                    "neighbours on each line, set format to adjlist.");
            }

            if (!hasNotedLongRow)
            {
                hasNotedLongRow = true;
                context.Note(
                    $"Some rows, first on {row.Place}, end in further numbers, which were dropped as weights. If " +
                    "they are further neighbours, set format to adjlist.");
            }
        }
    }
}
