using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>What a writer is given. The columns have distinct names, and the shell is the first.</summary>
internal sealed record ExportedGraph(Graph Graph, NodeLabels Labels, IReadOnlyList<NodeColumn> Columns)
{
    public int NodeCount => Graph.NodeCount;

    public int EdgeCount => Graph.EdgeCount;

    public bool IsDirected => Graph.IsDirected;

    public bool IsWeighted => Graph.IsWeighted;

    /// <summary>Two loops may be on the same node.</summary>
    public bool MayRepeatEdges => Graph.ParallelEdges > 0 || Graph.SelfLoops > 1;

    public int Source(int edge) => Graph.EndsBuffer[2 * edge];

    public int Target(int edge) => Graph.EndsBuffer[(2 * edge) + 1];

    public double Weight(int edge) => Graph.WeightsBuffer?[edge] ?? 1;

    public ExportedColumn[] EscapedColumns(Func<string, string> escape) =>
        [.. Columns.Select(column => new ExportedColumn(column, escape))];

    /// <summary>Ends the line of an edge, after its weight if the graph has weights.</summary>
    public void EndLine(int edge, ReadOnlySpan<byte> delimiter, Utf8Output output)
    {
        if (IsWeighted)
        {
            output.Write(delimiter).Number(Weight(edge));
        }

        output.Write("\n"u8);
    }

    /// <summary>The labels as a format spells them, worked out once for each node and not for each edge.</summary>
    public NodeLabels Escaped(Func<string, string> escape, CancellationToken cancellation)
    {
        if (Labels.IsNumbered)
        {
            return Labels;
        }

        var escaped = new LabelList();
        for (var node = 0; node < NodeCount; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            escaped.Add(Encoding.UTF8.GetBytes(escape(Labels[node])));
        }

        return escaped.ToLabels();
    }
}
