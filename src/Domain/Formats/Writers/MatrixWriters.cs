using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Writes the adjacency matrix, as Matrix Market or in full as CSV.</summary>
internal static class MatrixWriters
{
    private const int MostDenseNodes = 5000;

    /// <summary>The rows that one pass over the edges fills in.</summary>
    private const int RowsInBand = 256;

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
        var field = graph.IsWeighted ? "real" : "pattern";
        output.Write($"%%MatrixMarket matrix coordinate {field} {(graph.IsDirected ? "general" : "symmetric")}\n");
        output.Write($"{graph.NodeCount} {graph.NodeCount} {graph.EdgeCount}\n");
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            // A symmetric matrix lists its lower half.
            var (source, target) = (graph.Source(edge) + 1, graph.Target(edge) + 1);
            var (row, column) = graph.IsDirected || source >= target ? (source, target) : (target, source);
            graph.EndLine(edge, " "u8, output.Number(row).Write(" "u8).Number(column));
        }
    }

    /// <summary>Each cell is the weight, or else the number, of the edges from its row to its column.</summary>
    public static void WriteDense(ExportedGraph graph, Utf8Output output)
    {
        var nodes = graph.NodeCount;
        var labels = graph.Escaped(Escapes.Csv, output.Cancellation);
        output.Write("\"\""u8);
        for (var column = 0; column < nodes; column++)
        {
            output.Write(","u8).Label(labels, column);
        }

        var band = new double[RowsInBand * nodes];
        for (var row = 0; row < nodes; row++)
        {
            if (row % RowsInBand == 0)
            {
                FillBand(band, row, graph);
            }

            output.Write("\n"u8).Label(labels, row);
            foreach (var cell in band.AsSpan(row % RowsInBand * nodes, nodes))
            {
                WriteCell(cell, output);
            }
        }

        output.Write("\n"u8);
    }

    // Most cells are 0, which is much quicker to copy than to format.
    private static Utf8Output WriteCell(double cell, Utf8Output output) =>
        cell == 0 ? output.Write(",0"u8) : output.Write(","u8).Number(cell);

    private static void FillBand(double[] band, int firstRow, ExportedGraph graph)
    {
        Array.Clear(band);
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (source, target) = (graph.Source(edge), graph.Target(edge));
            Add(source, target, graph.Weight(edge));
            if (!graph.IsDirected && source != target)
            {
                Add(target, source, graph.Weight(edge));
            }
        }

        void Add(int row, int column, double weight)
        {
            if (row - firstRow is >= 0 and < RowsInBand)
            {
                band[((row - firstRow) * graph.NodeCount) + column] += weight;
            }
        }
    }
}
