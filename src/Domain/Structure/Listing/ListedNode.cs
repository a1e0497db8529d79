namespace Corewalk.Domain.Structure.Listing;

/// <summary>A node's place in the graph, and its values.</summary>
/// <param name="Degree">Its distinct neighbours, whichever way the edges point.</param>
/// <param name="InDegree">Null in an undirected graph.</param>
/// <param name="OutDegree">Null in an undirected graph.</param>
/// <param name="Strength">The summed weight of its edges, both ways. Null in an unweighted graph.</param>
/// <param name="Columns">A number, a text or null for each node column.</param>
internal sealed record ListedNode(
    string Node,
    int Degree,
    int Shell,
    int OnionLayer,
    int? InDegree,
    int? OutDegree,
    double? Strength,
    IReadOnlyDictionary<string, object?> Columns)
{
    /// <summary>The memory of a row with a few columns.</summary>
    public const int EstimatedBytes = 300;
}
