namespace Corewalk.Domain.Models;

/// <summary>Which of a random intersection draw's two graphs is wanted.</summary>
public enum IntersectionOutput
{
    /// <summary>The nodes, linked where they share an attribute.</summary>
    Graph,

    /// <summary>Each node linked to the attributes that it holds.</summary>
    Bipartite,
}
