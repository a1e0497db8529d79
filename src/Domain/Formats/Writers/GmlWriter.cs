using System.Globalization;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes GML, which is ASCII and has 32-bit integers.</summary>
internal static class GmlWriter
{
    public static void Write(ExportedGraph graph, Utf8Output output)
    {
        var labels = graph.Escaped(Escapes.Gml, output.Cancellation);
        var columns = graph.EscapedColumns(Escapes.Gml);
        output.Write(graph.IsDirected ? "graph [\n  directed 1\n"u8 : "graph [\n  directed 0\n"u8);

        // NetworkX refuses parallel edges that are not announced.
        output.Write(graph.MayRepeatEdges ? "  multigraph 1\n"u8 : ""u8);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            output.Write("  node [\n    id "u8).Number(node).Write("\n    label \""u8).Label(labels, node);
            output.Write("\""u8);
            foreach (var column in columns)
            {
                WriteAttribute(column, node, output);
            }

            output.Write("\n  ]\n"u8);
        }

        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            output.Write("  edge [\n    source "u8).Number(graph.Source(edge));
            output.Write("\n    target "u8).Number(graph.Target(edge));
            if (graph.IsWeighted)
            {
                WriteNumber(graph.Weight(edge), output.Write("\n    weight "u8));
            }

            output.Write("\n  ]\n"u8);
        }

        output.Write("]\n"u8);
    }

    private static void WriteAttribute(ExportedColumn column, int node, Utf8Output output)
    {
        if (!column.HasValue(node))
        {
            return;
        }

        output.Write("\n    "u8).Write(column.Name).Write(" "u8);
        if (column.IsText)
        {
            column.WriteValue(node, output.Write("\""u8)).Write("\""u8);
        }
        else
        {
            WriteNumber(column.Number(node), output);
        }
    }

    /// <summary>All but a 32-bit integer must have a decimal point: NetworkX misreads 1E-05.</summary>
    private static void WriteNumber(double number, Utf8Output output)
    {
        if (double.IsInteger(number) && Math.Abs(number) <= int.MaxValue)
        {
            output.Number((int)number);
            return;
        }

        var text = number.ToString(CultureInfo.InvariantCulture);
        var digits = text.Contains('E') ? text.IndexOf('E') : text.Length;
        output.Write(text.Contains('.') ? text : text.Insert(digits, ".0"));
    }
}
