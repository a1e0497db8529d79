using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes one edge a line, in stored order: its source, its target and any weight.</summary>
internal static class EdgeListWriter
{
    public static void WriteCsv(ExportedGraph graph, Utf8Output output)
    {
        // Quoted, an edge between nodes of these names cannot be taken for the header again.
        var labels = graph.Escaped(
            label => label == "source" ? RowReader.Quoted(label) : Escapes.Csv(label), output.Cancellation);
        output.Write(graph.IsWeighted ? "source,target,weight\n"u8 : "source,target\n"u8);
        WriteEdges(graph, graph.EdgeCount, labels, ","u8, output);
    }

    public static void WriteEdges(
        ExportedGraph graph, int count, NodeLabels labels, ReadOnlySpan<byte> delimiter, Utf8Output output)
    {
        for (var edge = 0; edge < count; edge++)
        {
            output.Label(labels, graph.Source(edge)).Write(delimiter).Label(labels, graph.Target(edge));
            graph.EndLine(edge, delimiter, output);
        }
    }
}
