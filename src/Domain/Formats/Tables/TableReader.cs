using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables.Edges;
using Corewalk.Domain.Formats.Tables.Matrices;
using Corewalk.Domain.Formats.Tables.Nodes;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Tells apart the formats that are rows of cells, and reads the one it finds.</summary>
internal static class TableReader
{
    /// <param name="nodeTable">The table of nodes that an archive holds beside this file.</param>
    public static RawGraph Read(TextFile file, Payload? nodeTable, ImportContext context)
    {
        var graph = Read(file, context);
        return nodeTable is null ? graph : NodeTable.TryJoin(graph, nodeTable, context);
    }

    /// <summary>Reads a table of edges that another format holds as rows under named columns.</summary>
    public static RawGraph ReadRecords(
        string[] names, IEnumerable<string?[]> rows, ImportFormat format, ImportContext context)
    {
        using var csv = new CsvStream(rows.Prepend(names));
        context.Format = format;
        context.Options = context.Options with { Header = true };
        return new EdgeTableReader(new TableSample(new TextFile(csv, "", isSheet: true)), context).Read(format);
    }

    private static RawGraph Read(TextFile file, ImportContext context)
    {
        if (PlainList.IsMarked(file))
        {
            context.Options = PlainList.Settle(context.Options);
            context.KeepsSpellings = true;
        }

        var sample = new TableSample(file);
        if (sample.Rows.Count == 0)
        {
            throw new InputException(sample.IsWhole
                ? "The file is empty, apart from comments and blank rows."
                : "The file starts with more comments and blank rows than can be read past.");
        }

        var options = context.Options;
        context.Table = TableView.Of([], sample.Rows.Select(row => row.Cells));
        var format = options.Format == ImportFormat.Xlsx ? null : options.Format;
        if (format is null or ImportFormat.Mtx && MatrixMarketReader.IsSound(sample))
        {
            context.Format = ImportFormat.Mtx;
            return new MatrixMarketReader(sample, context).Read();
        }

        format ??= DeclaredFormat(sample);
        var isOpen = format is null && options is { SourceColumn: null, TargetColumn: null, ListSeparator: null };
        if (isOpen && IsMetis(sample))
        {
            throw new InputException(
                "The file is in METIS format, which cannot be read. Convert it to GraphML or an edge list.");
        }

        var layout = new MatrixLayout(sample, options.Header);
        if (format is ImportFormat.Matrix or ImportFormat.Incidence || (isOpen && layout.IsPlausible()))
        {
            context.Format = format ?? ImportFormat.Matrix;
            return new MatrixReader(sample, layout, context).Read();
        }

        if (format == ImportFormat.Adjlist || (isOpen && AdjacencyListReader.Recognises(sample)))
        {
            context.Format = ImportFormat.Adjlist;
            return AdjacencyListReader.Read(sample, context);
        }

        var plainFormat = sample.Delimiter is RowReader.Blanks or '\t' ? ImportFormat.Edgelist : ImportFormat.Csv;
        context.Format = format ?? (file.IsSheet ? ImportFormat.Xlsx : plainFormat);
        return new EdgeTableReader(sample, context).Read(context.Format.Value);
    }

    /// <summary>METIS lists neighbours without their node, and would pass for an adjacency list.</summary>
    private static bool IsMetis(TableSample sample) =>
        sample.File.Extension == "graph"
        && Numbers.Counts(sample.Rows[0].Filled).Length is >= 2 and <= 4
        && sample.Rows.Skip(1).DistinctBy(row => row.Width).Count() > 1;

    /// <summary>The edge lists that say what they are.</summary>
    private static ImportFormat? DeclaredFormat(TableSample sample) => sample switch
    {
        { KonectWords: ["bip", ..] } => ImportFormat.Bipartite,
        { IsMatrixMarket: true } => ImportFormat.Mtx,
        _ => null,
    };
}
