using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Pictures;

/// <summary>As much of a graph as a page can draw.</summary>
/// <param name="Edges">Pairs of positions in the list of nodes.</param>
/// <param name="Shells">Every shell number of the whole graph, in rising order.</param>
/// <param name="Sampled">Whether some nodes or edges were left out.</param>
public sealed record NetworkPicture(
    IReadOnlyList<PictureNode> Nodes,
    IReadOnlyList<int[]> Edges,
    IReadOnlyList<int> Shells,
    int TotalNodes,
    int TotalEdges,
    bool Sampled,
    IReadOnlyList<string> Notes)
{
    /// <summary>What the shell numbers stand for.</summary>
    public Layering Layering { get; init; }

    /// <summary>Whether each edge points from its first node to its second.</summary>
    public bool Directed { get; init; }

    /// <summary>The weight of each edge, in the network view of a weighted graph.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>Further values of the nodes, in the network view.</summary>
    public IReadOnlyList<PictureColumn> Columns { get; init; } = [];
}

/// <summary>A node's label, and its number of neighbours and its shell in the whole graph.</summary>
public sealed record PictureNode(string Node, int Degree, int Shell);

/// <summary>Whether a column is computed from the edges, came with the graph, or is a job's result.</summary>
public enum ColumnSource
{
    Structure,
    Graph,
    Job,
}

/// <summary>A number, a text or null for each node of a picture, in their order.</summary>
public sealed record PictureColumn(
    string Name, NodeColumnType Type, ColumnSource Source, IReadOnlyList<object?> Values);
