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
    IReadOnlyList<string> Notes);

/// <summary>A node's label, and its number of neighbours and its shell in the whole graph.</summary>
public sealed record PictureNode(string Node, int Degree, int Shell);
