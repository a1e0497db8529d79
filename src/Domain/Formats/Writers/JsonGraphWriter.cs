namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes node-link JSON as d3 and NetworkX read it.</summary>
internal static class JsonGraphWriter
{
    public static void Write(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Json, output.Cancellation);
        output.Write("{\"directed\":false,\"multigraph\":"u8).Write(graph.MayRepeatEdges ? "true"u8 : "false"u8);
        output.Write(",\"graph\":{},\"nodes\":["u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write(node == 0 ? "\n"u8 : ",\n"u8).Write("{\"id\":\""u8).Label(labels, node);
            output.Write("\",\"shell\":"u8).Number(graph.Shell(node)).Write("}"u8);
        }

        output.Write("\n],\"links\":["u8);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Write(edge == 0 ? "\n"u8 : ",\n"u8).Write("{\"source\":\""u8).Label(labels, graph.Source(edge));
            output.Write("\",\"target\":\""u8).Label(labels, graph.Target(edge)).Write("\"}"u8);
        }

        output.Write("\n]}\n"u8);
    }
}
