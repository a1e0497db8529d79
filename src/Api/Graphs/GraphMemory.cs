using Corewalk.Api.Storage;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Estimates of the memory that a graph takes, with all its views and layerings built.</summary>
internal static class GraphMemory
{
    private const int BytesPerString = 32;

    /// <summary>The peak bytes for loading, indexing and peeling a graph, or 0 for none.</summary>
    public static double BytesToOpen(GraphRow? graph) => graph is null ? 0 : BytesToHold(graph) + ScratchBytes(graph);

    /// <summary>The same for a simple graph without labels and columns.</summary>
    public static double BytesToOpen(GraphSize size, bool directed = false, bool weighted = false) =>
        BytesToHold(size, directed, weighted) + ScratchBytes(size, directed, weighted);

    /// <summary>What stays in memory once a graph is open.</summary>
    public static double BytesToHold(GraphRow graph)
    {
        var simpleCopy = graph.SelfLoops + graph.ParallelEdges > 0 ? 8.0 * graph.Edges : 0;
        var attributes = (graph.LabelBytes ?? 0) + graph.NodeColumns.Sum(column => column.Bytes);
        return BytesToHold(graph.Size(), graph.Directed, graph.Weighted) + simpleCopy + attributes;
    }

    /// <summary>The buffers for indexing, peeling or sorting a graph that is loaded.</summary>
    public static double ScratchBytes(GraphRow graph) =>
        ScratchBytes(graph.Size(), graph.Directed, graph.Weighted, graph.SelfLoops + graph.ParallelEdges == 0);

    public static long BytesOf(NodeColumn column) =>
        (8L * column.Numbers.Length) + (4L * column.Codes.Length) +
        column.Texts.Sum(text => BytesPerString + (2L * text.Length));

    private static double BytesToHold(GraphSize size, bool directed, bool weighted)
    {
        // The edge list and the undirected view. Directions add the view's own edge list and two views more.
        var ends = directed ? 32 : 16;

        // Once for each edge, and once for each place in a neighbour list.
        var weights = !weighted ? 0 : directed ? 40 : 24;

        // Offsets, shells and onion layers, then in-shells and out-shells, then levels of strength.
        var perNode = 24 + (directed ? 32 : 0) + (weighted ? 24 : 0);
        return ((ends + weights) * size.Edges) + (perNode * size.Nodes);
    }

    private static double ScratchBytes(GraphSize size, bool directed, bool weighted, bool isSimple = true)
    {
        // Merging mutual edges takes a copy of their weights, and an index of the edges.
        var forEdges = (directed && weighted ? 20 : 8) * size.Edges;

        // With nothing to merge, a huge graph is indexed a part at a time.
        var inParts = directed || !isSimple ? forEdges : Math.Max(8.0 * Graph.HugeEdgeCount, 3 * size.Edges);
        return Math.Min(forEdges, inParts) + ((weighted ? 32 : 12) * size.Nodes);
    }
}
