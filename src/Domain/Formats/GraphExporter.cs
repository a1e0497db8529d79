using System.Runtime.InteropServices;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Formats.Writers;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats;

/// <summary>A kind of file that can be written.</summary>
public enum ExportFormat
{
    Edgelist,
    Csv,
    Graphml,
    Gexf,
    Gml,
    Pajek,
    Mtx,

    /// <summary>Node-link JSON with "links", as d3 reads it.</summary>
    Json,
    Matrix,

    /// <summary>Node-link JSON with "edges", as NetworkX 3.6 reads it.</summary>
    NodeLink,
}

/// <summary>A file that is ready to be written.</summary>
public sealed class GraphExport
{
    private readonly Action<ExportedGraph, Utf8Output> write;
    private readonly ExportedGraph graph;

    internal GraphExport(
        string mediaType, string extension, Action<ExportedGraph, Utf8Output> write, ExportedGraph graph)
    {
        ContentType = $"{mediaType}; charset=utf-8";
        Extension = extension;
        this.write = write;
        this.graph = graph;
    }

    public string ContentType { get; }

    /// <summary>The usual ending of the file's name, with its dot.</summary>
    public string Extension { get; }

    /// <summary>Writes the file piece by piece, synchronously, and leaves the stream open.</summary>
    public void WriteTo(Stream stream, CancellationToken cancellation) =>
        WriteWithReports(stream, new RunContext { Cancellation = cancellation });

    /// <summary>The same, with a report before each piece. How much is left is not known.</summary>
    internal void WriteWithReports(Stream stream, RunContext run)
    {
        var output = new Utf8Output(stream, run.Cancellation) { BeforeFlush = () => run.Report(0) };
        write(graph, output);
        output.Flush();
    }
}

/// <summary>Writes a graph as a file.</summary>
public static class GraphExporter
{
    /// <summary>Refuses, before any byte is written, a graph that the format cannot carry.</summary>
    /// <param name="shells">Each node's shell. Called here, and only for a format that has attributes.</param>
    public static GraphExport Prepare(
        ExportFormat format, Graph graph, NodeLabels labels, Func<ReadOnlyMemory<int>> shells) =>
        Prepare(format, graph, labels, shells, columns: []);

    /// <summary>Refuses, before any byte is written, a graph that the format cannot carry.</summary>
    /// <param name="shells">Each node's shell. Called here, and only for a format that has attributes.</param>
    /// <param name="columns">Further attributes. One whose name is taken gets a number, as in shell_2.</param>
    public static GraphExport Prepare(
        ExportFormat format,
        Graph graph,
        NodeLabels labels,
        Func<ReadOnlyMemory<int>> shells,
        IReadOnlyList<NodeColumn> columns)
    {
        using var culture = InvariantCulture.Scope();
        if (columns.FirstOrDefault(column => column.Count != graph.NodeCount) is { } misfit)
        {
            throw new ArgumentException(
                $"The column {misfit.Name} has {misfit.Count} values for {graph.NodeCount} nodes.", nameof(columns));
        }

        if (format is ExportFormat.Graphml or ExportFormat.Gexf)
        {
            XmlText.Check(labels, columns);
        }
        else if (format == ExportFormat.Matrix)
        {
            MatrixWriters.CheckDenseSize(graph.NodeCount);
        }

        var attributes = HoldsColumns(format) ? Attributes(format, shells(), columns) : [];
        var exported = new ExportedGraph(graph, labels, attributes);
        return format switch
        {
            ExportFormat.Edgelist => new("text/plain", ".txt", WriteEdgeList, exported),
            ExportFormat.Csv => new("text/csv", ".csv", EdgeListWriter.WriteCsv, exported),
            ExportFormat.Graphml => new("application/graphml+xml", ".graphml", GraphmlWriter.Write, exported),
            ExportFormat.Gexf => new("application/gexf+xml", ".gexf", GexfWriter.Write, exported),
            ExportFormat.Gml => new("text/plain", ".gml", GmlWriter.Write, exported),
            ExportFormat.Pajek => new("text/plain", ".net", PajekWriter.Write, exported),
            ExportFormat.Mtx => new("text/plain", ".mtx", MatrixWriters.WriteSparse, exported),
            ExportFormat.Json => new("application/json", ".json", JsonGraphWriter.WriteWithLinks, exported),
            ExportFormat.NodeLink => new("application/json", ".json", JsonGraphWriter.WriteWithEdges, exported),
            ExportFormat.Matrix => new("text/csv", ".csv", MatrixWriters.WriteDense, exported),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    internal static bool HoldsColumns(ExportFormat format) => format
        is ExportFormat.Graphml or ExportFormat.Gexf or ExportFormat.Gml or ExportFormat.Json or ExportFormat.NodeLink;

    private static NodeColumn[] Attributes(
        ExportFormat format, ReadOnlyMemory<int> shells, IReadOnlyList<NodeColumn> columns)
    {
        var shell = NodeColumn.OfNumbers("shell", [.. MemoryMarshal.ToEnumerable(shells).Select(Convert.ToDouble)]);
        Func<string, string> legal = format == ExportFormat.Gml ? AttributeNames.GmlKey : name => name;
        return AttributeNames.Distinct([shell, .. columns], legal);
    }

    private static void WriteEdgeList(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Word, output.Cancellation);
        if (graph.EdgeCount > 0 && (InvitesGuesses(graph) || !ReadsBack(graph, labels)))
        {
            output.Write(PlainList.Mark + "\n");
        }

        EdgeListWriter.WriteEdges(graph, graph.EdgeCount, labels, " "u8, output);
    }

    /// <summary>Whether any weight could pass for no tie, or any label for no node or for another.</summary>
    private static bool InvitesGuesses(ExportedGraph graph)
    {
        var labels = Enumerable.Range(0, graph.Labels.IsNumbered ? 0 : graph.NodeCount)
            .Select(node => graph.Labels[node]);
        return graph.Graph.Weights.Contains(0)
            || labels.Any(label =>
                MissingValues.IsMark(label) || label == "-" || NumberSpellings.Plain(label) is not null);
    }

    /// <summary>Whether the bare list would be read as edges, and not as a header, a size or a node table.</summary>
    private static bool ReadsBack(ExportedGraph graph, NodeLabels labels)
    {
        using var start = new MemoryStream();
        var edges = Math.Min(graph.EdgeCount, PlainList.JudgedLines + 1);
        var output = new Utf8Output(start, CancellationToken.None);
        EdgeListWriter.WriteEdges(graph, edges, labels, " "u8, output);
        output.Flush();
        try
        {
            var read = GraphImporter.Read(start, new ImportOptions(), new RunContext { Threads = 1 });
            var nodes = graph.Graph.Ends[..(2 * edges)].ToArray().Select(node => graph.Labels[node]).ToHashSet();
            return read.Import.Records == edges
                && nodes.SetEquals(Enumerable.Range(0, read.Labels.Count).Select(node => read.Labels[node]));
        }
        catch (InputException)
        {
            return false;
        }
    }
}
