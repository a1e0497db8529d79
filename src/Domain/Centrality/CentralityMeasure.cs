namespace Corewalk.Domain.Centrality;

/// <summary>A way to rank the nodes.</summary>
public enum CentralityMeasure
{
    /// <summary>The number of neighbours.</summary>
    Degree,

    /// <summary>The number of edges that point to the node. Needs a directed graph.</summary>
    InDegree,

    /// <summary>The number of edges that point away from it. Needs a directed graph.</summary>
    OutDegree,

    /// <summary>The summed weight of its edges. Needs a weighted graph.</summary>
    Strength,

    /// <summary>The k-shell.</summary>
    Shell,

    /// <summary>The onion layer.</summary>
    Onion,

    /// <summary>The k-shell by in-degree. Needs a directed graph.</summary>
    InShell,

    /// <summary>The k-shell by out-degree. Needs a directed graph.</summary>
    OutShell,

    /// <summary>The largest h such that h neighbours have degree h or more.</summary>
    HIndex,

    /// <summary>The shell when a removed neighbour still counts 0.7.</summary>
    MixedDegree,

    /// <summary>The shells of the neighbours' neighbours, summed.</summary>
    NeighborhoodCoreness,

    /// <summary>The nodes within two steps of the neighbours' neighbours, summed.</summary>
    LocalRank,

    /// <summary>Shell times shell over distance squared, summed over the nodes within three steps.</summary>
    Gravity,

    /// <summary>Degree times degree over distance squared, summed over the nodes within two steps.</summary>
    LocalGravity,

    /// <summary>Degree less one, times the sum of the same over the nodes two steps away.</summary>
    CollectiveInfluence,

    /// <summary>The leading eigenvector of the adjacency matrix.</summary>
    Eigenvector,

    /// <summary>The share of time that a random walk spends at the node.</summary>
    Pagerank,

    /// <summary>One over the mean distance to the nodes that it reaches, times their share.</summary>
    Closeness,

    /// <summary>The mean of one over the distance to the other nodes.</summary>
    Harmonic,

    /// <summary>The shortest paths that pass through the node.</summary>
    Betweenness,
}
