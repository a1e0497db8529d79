namespace Corewalk.Domain.Graphs;

/// <summary>Which of a node's edges count. In an undirected graph all three are the same.</summary>
public enum EdgeDirection
{
    /// <summary>Every edge, whichever way it points.</summary>
    All,

    /// <summary>The edges that point to the node.</summary>
    In,

    /// <summary>The edges that point away from it.</summary>
    Out,
}
