using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes node-link JSON. d3 looks for the edges under "links", and NetworkX 3.6 under "edges".</summary>
internal static class JsonGraphWriter
{
    public static void WriteWithLinks(ExportedGraph graph, Utf8Output output) => Write(graph, "links"u8, output);

    public static void WriteWithEdges(ExportedGraph graph, Utf8Output output) => Write(graph, "edges"u8, output);

    private static void Write(ExportedGraph graph, ReadOnlySpan<byte> edgesKey, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Json, output.Cancellation);
        output.Write("{\"directed\":"u8).Write(graph.IsDirected ? "true"u8 : "false"u8);
        output.Write(",\"multigraph\":"u8).Write(graph.MayRepeatEdges ? "true"u8 : "false"u8);
        output.Write(",\"graph\":{},\"nodes\":["u8);
        WriteNodes(graph, labels, output);
        output.Write("\n],\""u8).Write(edgesKey).Write("\":["u8);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Write(edge == 0 ? "\n"u8 : ",\n"u8).Write("{\"source\":\""u8).Label(labels, graph.Source(edge));
            output.Write("\",\"target\":\""u8).Label(labels, graph.Target(edge)).Write("\""u8);
            if (graph.IsWeighted)
            {
                output.Write(",\"weight\":"u8).Number(graph.Weight(edge));
            }

            output.Write("}"u8);
        }

        output.Write("\n]}\n"u8);
    }

    private static void WriteNodes(ExportedGraph graph, NodeLabels labels, Utf8Output output)
    {
        var columns = graph.EscapedColumns(Escapes.Json);

        // On import, a node with no label and a serial id would be called by its name.
        var needsLabels = graph.Columns.Any(column => column.Name.Equals("name", StringComparison.OrdinalIgnoreCase));
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write(node == 0 ? "\n"u8 : ",\n"u8).Write("{\"id\":\""u8).Label(labels, node).Write("\""u8);
            if (needsLabels)
            {
                output.Write(",\"label\":\""u8).Label(labels, node).Write("\""u8);
            }

            foreach (var column in columns)
            {
                if (column.HasValue(node))
                {
                    var quote = column.IsText ? "\""u8 : ""u8;
                    output.Write(",\""u8).Write(column.Name).Write("\":"u8).Write(quote);
                    column.WriteValue(node, output).Write(quote);
                }
            }

            output.Write("}"u8);
        }
    }
}
