namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes a Pajek network. Partitions and vectors are left out, as NetworkX and igraph stop at them.</summary>
internal static class PajekWriter
{
    public static void Write(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Pajek, output.Cancellation);
        output.Write("*Vertices "u8).Number(graph.NodeCount).Write("\n"u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Number(node + 1).Write(" \""u8).Label(labels, node).Write("\"\n"u8);
        }

        output.Write(graph.IsDirected ? "*Arcs\n"u8 : "*Edges\n"u8);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Number(graph.Source(edge) + 1).Write(" "u8).Number(graph.Target(edge) + 1);
            graph.EndLine(edge, " "u8, output);
        }
    }
}
