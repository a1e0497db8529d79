using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes the adjacency matrix, as Matrix Market or in full as CSV.</summary>
internal static class MatrixWriters
{
    private const int MostDenseNodes = 5000;

    public static void CheckDenseSize(int nodes)
    {
        if (nodes > MostDenseNodes)
        {
            throw new InputException(
                $"A matrix can be exported for up to {MostDenseNodes:N0} nodes, and this graph has {nodes:N0}. " +
                "Export as mtx instead.",
                "format");
        }
    }

    public static void WriteSparse(ExportedGraph graph, Utf8Output output)
    {
        output.Write("%%MatrixMarket matrix coordinate pattern symmetric\n"u8);
        output.Write($"{graph.NodeCount} {graph.NodeCount} {graph.EdgeCount}\n");
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            // A symmetric matrix lists its lower half.
            var (source, target) = (graph.Source(edge) + 1, graph.Target(edge) + 1);
            output.Number(Math.Max(source, target)).Write(" "u8).Number(Math.Min(source, target)).Write("\n"u8);
        }
    }

    /// <summary>Each cell is the number of edges between its row and its column.</summary>
    public static void WriteDense(ExportedGraph graph, Utf8Output output)
    {
        var nodes = graph.NodeCount;
        var lowerHalf = new int[nodes * (nodes + 1) / 2];
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            lowerHalf[Cell(graph.Source(edge), graph.Target(edge))]++;
        }

        var labels = graph.Escaped(Escapes.Csv, output.Cancellation);
        output.Write("\"\""u8);
        for (var column = 0; column < nodes; column++)
        {
            output.Write(","u8).Label(labels, column);
        }

        for (var row = 0; row < nodes; row++)
        {
            output.Write("\n"u8).Label(labels, row);
            for (var column = 0; column < nodes; column++)
            {
                output.Write(","u8).Number(lowerHalf[Cell(row, column)]);
            }
        }

        output.Write("\n"u8);
    }

    private static int Cell(int row, int column)
    {
        var high = Math.Max(row, column);
        return (high * (high + 1) / 2) + Math.Min(row, column);
    }
}
