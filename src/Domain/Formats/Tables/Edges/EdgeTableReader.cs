using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>Reads a table whose rows each give a source and its target, or a few targets.</summary>
internal sealed class EdgeTableReader
{
    private readonly TableSample sample;
    private readonly ImportContext context;
    private readonly EdgeLayout layout;
    private readonly RowChecks checks;
    private readonly EdgeValues values;
    private readonly ZeroRows zeros;
    private readonly LabelledEdges edges;
    private readonly int source;
    private readonly int[] targets;
    private readonly bool mayHaveMergedCells;
    private long loneRows;
    private string? firstLonePlace;

    public EdgeTableReader(TableSample sample, ImportContext context)
    {
        this.sample = sample;
        this.context = context;
        context.HasChosenColumns = true;
        layout = TableReadings.Choose(sample, context);
        var columns = new ValueColumns(layout, context);
        context.Table = context.Table! with { WeightColumn = columns.Weight?.Index };
        checks = new RowChecks(sample, layout, context);
        values = new EdgeValues(layout, columns, context);
        zeros = new ZeroRows(sample.IsMatrixMarket ? [] : columns.Ties, context);
        edges = new LabelledEdges(context);
        source = layout.Ends.Source.Index;
        targets = [.. layout.Ends.Targets.Select(target => target.Index)];

        // A spreadsheet that names each source once and leaves the cells below it blank.
        var sources = layout.Ends.Source;
        mayHaveMergedCells = sources.RawCells.Count(cell => cell == "") > 1
            && sources.Counts.Count == sources.Values.Length;
    }

    private bool IsSurvey => targets.Length > 1;

    public RawGraph Read(ImportFormat format)
    {
        var size = new DeclaredSize(sample, layout.Heading, context);
        layout.Heading.Note(sample.Delimiter, context);
        NoteColumns();
        values.Note();
        size.DeclareDirection(edges.Edges);
        values.RefuseSplitWeights(sample.Delimiter);
        ReadRows();
        values.Marks?.Settle(sample.Delimiter, sample.File.IsSheet, context);
        if (edges.Edges.Count == 0)
        {
            throw new InputException(firstLonePlace is null
                ? "The table has a header but no edges."
                : $"From {firstLonePlace} on, no row names two nodes in {layout.Ends}.");
        }

        if (loneRows > 0 && !IsSurvey)
        {
            context.Note(
                $"A row that names one node keeps it without an edge. There {(loneRows == 1 ? "is" : "are")} " +
                $"{Words.Count(loneRows, "such row")}, first on {firstLonePlace}.");
        }

        zeros.Settle(edges);
        MissingEnds.Settle(edges, IsSurvey, context);
        return size.Finish(edges, IsSurvey && format != ImportFormat.Bipartite ? ImportFormat.Adjlist : format);
    }

    private void ReadRows()
    {
        var rows = sample.Open();
        var firstLine = layout.Heading.FirstLine;
        var allowsFastPath = source == 0 && targets is [1] && layout.ListSeparator is null && !sample.File.IsSheet
            && values.AllowsFastPath;
        var isWeight = values.WeightCell == 2;
        var watchesThird = zeros.Column == 2;
        var mayHaveOtherZeros = !watchesThird && zeros.Column >= 0
            && layout.Heading[zeros.Column].Counts.Keys.Any(cell => Numbers.Flag(cell) == false);
        var zeroRows = watchesThird ? zeros.Zeros : null;
        while (rows.Next())
        {
            if (rows.Line >= firstLine && checks.Pass(rows))
            {
                ReadRow(rows);
                if (allowsFastPath && !mayHaveOtherZeros && edges.IsNumeric)
                {
                    NumericLines.Read(
                        rows.Lines,
                        sample.Delimiter,
                        checks.Width,
                        edges.Edges,
                        NodeRange.Any,
                        zeroRows,
                        isWeight,
                        values.Marks);
                }
            }
        }

        rows.NoteGuards(context);
    }

    private void ReadRow(RowReader row)
    {
        var before = edges.Edges.Count;
        if (!row[source].IsEmpty)
        {
            foreach (var target in targets)
            {
                ReadTarget(row, target);
            }
        }

        if (edges.Edges.Count == before)
        {
            ReadLoneNode(row);
        }
    }

    private void ReadTarget(RowReader row, int target)
    {
        if (layout.ListSeparator is { } separator)
        {
            foreach (var item in ListCells.Split(row.Text(target), separator))
            {
                Add(row, Encoding.UTF8.GetBytes(item));
            }
        }
        else if (!row[target].IsEmpty)
        {
            Add(row, row[target]);
        }
    }

    private void Add(RowReader row, ReadOnlySpan<byte> target)
    {
        zeros.Watch(row, edges.Edges.Count);
        edges.Add(row[source], target, values.Weight(row), values.IsDirected(row));
    }

    /// <summary>An empty cell leaves the other end a node without an edge. A cell that is absent is a fault.</summary>
    private void ReadLoneNode(RowReader row)
    {
        var (node, empty) = row[source].IsEmpty ? (targets[0], source) : (source, targets[0]);
        var isCutShort = row.Count <= empty && !IsSurvey && layout.ListSeparator is null;
        var isRemark = edges.IsNumeric && edges.Edges.Count > 0 && !Numbers.TryReal(row[node], out _);
        var isUnnamed = empty == source && (mayHaveMergedCells || IsSurvey || layout.ListSeparator is not null);
        if (ColumnNames.IsTotal(row.Text(node)) && !isCutShort)
        {
            context.Note($"The total on {row.Place} was skipped.");
            return;
        }

        if (row[node].IsEmpty || isCutShort || isRemark || isUnnamed)
        {
            var hint = row.Count == 1 ? " If each line is a node and its neighbours, set format to adjlist." : "";
            throw row.Fault($"an edge needs two nodes, but column {empty + 1} is empty.{hint}");
        }

        edges.Declare(row[node], side: node == source ? 0 : 1);
        firstLonePlace ??= row.Place;
        loneRows++;
    }

    private void NoteColumns()
    {
        var (heading, ends, options) = (layout.Heading, layout.Ends, context.Options);
        if (layout.ListSeparator is { } separator && options.ListSeparator is null)
        {
            context.Note(
                $"A cell of column {ends.Target.Title} was read as several targets, set apart by " +
                $"{Words.Quote(separator)}. If it is one name, set listSeparator to {ListCells.None}.");
        }

        if (options is { SourceColumn: not null, TargetColumn: not null })
        {
            return;
        }

        if (heading.Width > 2)
        {
            context.Note($"The edges were read from {ends}. To use others, set sourceColumn and targetColumn.");
        }

        var isNamed = EndNames.Find(heading.Names).Contains((source, targets[0]));
        if (ends.Target.Name != "" && !isNamed && !IsSurvey && options.Format is null && ends.Source.IsNumeric
            && ends.Target.IsNumeric && !EndNames.AreTwins(ends.Source.Name, ends.Target.Name))
        {
            context.Note(
                $"A number in {ends} was taken to mean the same node in both. If they count different things, " +
                "set format to bipartite.");
        }
    }
}
