using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>
/// Writes GraphML. NetworkX names a node by its id, so the labels are the ids if the schema allows them all.
/// Otherwise the ids are n0, n1 and so on.
/// </summary>
internal sealed class GraphmlWriter
{
    private readonly ExportedGraph graph;
    private readonly Utf8Output output;
    private readonly NodeLabels labels;
    private readonly ExportedColumn[] columns;
    private readonly bool areLabelsIds;

    private GraphmlWriter(ExportedGraph graph, Utf8Output output)
    {
        this.graph = graph;
        this.output = output;
        labels = graph.Escaped(Escapes.Xml, output.Cancellation);
        columns = graph.EscapedColumns(Escapes.Xml);
        areLabelsIds = XmlText.AreNameTokens(graph.Labels);
    }

    public static void Write(ExportedGraph graph, Utf8Output output) => new GraphmlWriter(graph, output).Write();

    private void Write()
    {
        WriteKeys();
        output.Write("  <graph edgedefault=\""u8).Write(graph.IsDirected ? "directed"u8 : "undirected"u8);
        output.Write("\">\n"u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            WriteNode(node);
        }

        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            WriteEdge(edge);
        }

        output.Write("  </graph>\n</graphml>\n"u8);
    }

    private void WriteKeys()
    {
        // Other programs pass over the instruction. It tells our reader that spaces around a value are not layout.
        output.Write("""
            <?xml version="1.0" encoding="UTF-8"?>
            <?corewalk keep-spaces?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="label" for="node" attr.name="label" attr.type="string"/>

            """u8);
        foreach (var (index, column) in columns.Index())
        {
            WriteKeyId("  <key id=\""u8, index).Write("\" for=\"node\" attr.name=\""u8).Write(column.Name);
            output.Write("\" attr.type=\""u8).Write(column.Type.ToString().ToLowerInvariant()).Write("\"/>\n"u8);
        }

        if (graph.IsWeighted)
        {
            output.Write("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"u8);
        }
    }

    private void WriteNode(int node)
    {
        WriteId("    <node id=\""u8, node).Write("\"><data key=\"label\">"u8).Label(labels, node).Write("</data>"u8);
        for (var index = 0; index < columns.Length; index++)
        {
            if (columns[index].HasValue(node))
            {
                WriteKeyId("<data key=\""u8, index).Write("\">"u8);
                columns[index].WriteValue(node, output).Write("</data>"u8);
            }
        }

        output.Write("</node>\n"u8);
    }

    private void WriteEdge(int edge)
    {
        WriteId("    <edge source=\""u8, graph.Source(edge));
        WriteId("\" target=\""u8, graph.Target(edge));
        if (graph.IsWeighted)
        {
            output.Write("\"><data key=\"weight\">"u8).Number(graph.Weight(edge)).Write("</data></edge>\n"u8);
        }
        else
        {
            output.Write("\"/>\n"u8);
        }
    }

    private Utf8Output WriteId(ReadOnlySpan<byte> before, int node) =>
        areLabelsIds ? output.Write(before).Label(labels, node) : output.Write(before).Write("n"u8).Number(node);

    private Utf8Output WriteKeyId(ReadOnlySpan<byte> before, int column) =>
        column == 0 ? output.Write(before).Write("shell"u8) : output.Write(before).Write("d"u8).Number(column);
}
