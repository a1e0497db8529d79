using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes one edge a line, in stored order.</summary>
internal static class EdgeListWriter
{
    public static void WriteCsv(ExportedGraph graph, Utf8Output output)
    {
        // Quoted, an edge between nodes of these names cannot be taken for the header again.
        var labels = graph.Escaped(
            label => label == "source" ? RowReader.Quoted(label) : Escapes.Csv(label), output.Cancellation);
        output.Write("source,target\n"u8);
        WriteEdges(graph, graph.EdgeCount, labels, ","u8, output);
    }

    public static void WritePlain(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Word, output.Cancellation);
        if (graph.EdgeCount > 0 && !ReadsBack(graph, labels))
        {
            output.Write(PlainList.Mark + "\n");
        }

        WriteEdges(graph, graph.EdgeCount, labels, " "u8, output);
    }

    /// <summary>Whether the bare list would be read as edges, and not as a header, a size or a node table.</summary>
    private static bool ReadsBack(ExportedGraph graph, NodeLabels labels)
    {
        using var start = new MemoryStream();
        var edges = Math.Min(graph.EdgeCount, TableSample.MostRows + 1);
        var output = new Utf8Output(start, CancellationToken.None);
        WriteEdges(graph, edges, labels, " "u8, output);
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

    private static void WriteEdges(
        ExportedGraph graph, int count, NodeLabels labels, ReadOnlySpan<byte> delimiter, Utf8Output output)
    {
        for (var edge = 0; edge < count; edge++)
        {
            output.Label(labels, graph.Source(edge)).Write(delimiter).Label(labels, graph.Target(edge)).Write("\n"u8);
        }
    }
}
