namespace Corewalk.Domain.Formats.Writers;

internal static class GmlWriter
{
    public static void Write(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Gml, output.Cancellation);
        output.Write("graph [\n  directed 0\n"u8);

        // NetworkX refuses parallel edges that are not announced.
        output.Write(graph.MayRepeatEdges ? "  multigraph 1\n"u8 : ""u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write("  node [\n    id "u8).Number(node).Write("\n    label \""u8).Label(labels, node);
            output.Write("\"\n    shell "u8).Number(graph.Shell(node)).Write("\n  ]\n"u8);
        }

        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Write("  edge [\n    source "u8).Number(graph.Source(edge));
            output.Write("\n    target "u8).Number(graph.Target(edge)).Write("\n  ]\n"u8);
        }

        output.Write("]\n"u8);
    }
}
