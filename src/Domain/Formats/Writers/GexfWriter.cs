using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes GEXF 1.2. A node's label is also its id, which is what NetworkX names it by.</summary>
internal static class GexfWriter
{
    public static void Write(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Xml, output.Cancellation);
        var columns = graph.EscapedColumns(Escapes.Xml);
        output.Write($"""
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
              <graph mode="static" defaultedgetype="{(graph.IsDirected ? "directed" : "undirected")}">
                <attributes class="node" mode="static">

            """);
        foreach (var column in columns)
        {
            var type = column.Type == AttributeType.Int ? "integer" : column.Type.ToString().ToLowerInvariant();
            output.Write("      <attribute id=\""u8).Write(column.Name).Write("\" title=\""u8).Write(column.Name);
            output.Write($"\" type=\"{type}\"/>\n");
        }

        output.Write("    </attributes>\n    <nodes>\n"u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            WriteNode(node, labels, columns, output);
        }

        output.Write("    </nodes>\n    <edges>\n"u8);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Write("      <edge id=\""u8).Number(edge).Write("\" source=\""u8).Label(labels, graph.Source(edge));
            output.Write("\" target=\""u8).Label(labels, graph.Target(edge));
            if (graph.IsWeighted)
            {
                output.Write("\" weight=\""u8).Number(graph.Weight(edge));
            }

            output.Write("\"/>\n"u8);
        }

        output.Write("    </edges>\n  </graph>\n</gexf>\n"u8);
    }

    private static void WriteNode(int node, NodeLabels labels, ExportedColumn[] columns, Utf8Output output)
    {
        output.Write("      <node id=\""u8).Label(labels, node).Write("\" label=\""u8).Label(labels, node);
        output.Write("\"><attvalues>"u8);
        foreach (var column in columns)
        {
            if (column.HasValue(node))
            {
                output.Write("<attvalue for=\""u8).Write(column.Name).Write("\" value=\""u8);
                column.WriteValue(node, output).Write("\"/>"u8);
            }
        }

        output.Write("</attvalues></node>\n"u8);
    }
}
