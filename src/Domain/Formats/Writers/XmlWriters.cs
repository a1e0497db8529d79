using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes GraphML and GEXF. A node's label is also its id, which is what NetworkX names it by.</summary>
internal static class XmlWriters
{
    /// <summary>Refuses the characters that XML cannot hold in any spelling.</summary>
    public static void CheckLabels(NodeLabels labels)
    {
        for (var node = 0; node < labels.Count && !labels.IsNumbered; node++)
        {
            if (!IsAllowed(labels.Utf8(node)))
            {
                throw new InputException(
                    $"The label {Words.Quote(labels[node])} holds a control character, which XML cannot carry. " +
                    "Export as json or gml instead.",
                    "format");
            }
        }
    }

    public static void WriteGraphml(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Xml, output.Cancellation);
        output.Write("""
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="label" for="node" attr.name="label" attr.type="string"/>
              <key id="shell" for="node" attr.name="shell" attr.type="int"/>
              <graph edgedefault="undirected">

            """u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write("    <node id=\""u8).Label(labels, node);
            output.Write("\"><data key=\"label\">"u8).Label(labels, node);
            output.Write("</data><data key=\"shell\">"u8).Number(graph.Shell(node)).Write("</data></node>\n"u8);
        }

        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            WriteEnds(graph, edge, labels, output.Write("    <edge"u8));
        }

        output.Write("  </graph>\n</graphml>\n"u8);
    }

    public static void WriteGexf(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Xml, output.Cancellation);
        output.Write("""
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
              <graph mode="static" defaultedgetype="undirected">
                <attributes class="node" mode="static">
                  <attribute id="shell" title="shell" type="integer"/>
                </attributes>
                <nodes>

            """u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write("      <node id=\""u8).Label(labels, node).Write("\" label=\""u8).Label(labels, node);
            output.Write("\"><attvalues><attvalue for=\"shell\" value=\""u8).Number(graph.Shell(node));
            output.Write("\"/></attvalues></node>\n"u8);
        }

        output.Write("    </nodes>\n    <edges>\n"u8);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            WriteEnds(graph, edge, labels, output.Write("      <edge id=\""u8).Number(edge).Write("\""u8));
        }

        output.Write("    </edges>\n  </graph>\n</gexf>\n"u8);
    }

    private static void WriteEnds(ExportedGraph graph, int edge, NodeLabels labels, Utf8Output output)
    {
        output.Write(" source=\""u8).Label(labels, graph.Source(edge));
        output.Write("\" target=\""u8).Label(labels, graph.Target(edge)).Write("\"/>\n"u8);
    }

    private static bool IsAllowed(ReadOnlySpan<byte> label)
    {
        foreach (var value in label)
        {
            if (value < ' ' && value is not ((byte)'\t' or (byte)'\n' or (byte)'\r'))
            {
                return false;
            }
        }

        return label.IndexOf("\uFFFE"u8) < 0 && label.IndexOf("\uFFFF"u8) < 0;
    }
}
