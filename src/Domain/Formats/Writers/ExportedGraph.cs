using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>What a writer is given. The shells are empty for a format that has no attributes.</summary>
internal sealed record ExportedGraph(Graph Graph, NodeLabels Labels, ReadOnlyMemory<int> Shells)
{
    public int NodeCount => Graph.NodeCount;

    public int EdgeCount => Graph.EdgeCount;

    /// <summary>Two loops may be on the same node.</summary>
    public bool MayRepeatEdges => Graph.ParallelEdges > 0 || Graph.SelfLoops > 1;

    public int Source(int edge) => Graph.EndsBuffer[2 * edge];

    public int Target(int edge) => Graph.EndsBuffer[(2 * edge) + 1];

    public int Shell(int node) => Shells.Span[node];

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
