namespace Corewalk.Domain.Processes;

/// <summary>The rule by which something spreads.</summary>
public enum SpreadingProcess
{
    /// <summary>The independent cascade: a newly infected node tries each neighbour once.</summary>
    Cascade,

    /// <summary>An infectious node tries its neighbours in every round until it recovers, and is then immune.</summary>
    Sir,

    /// <summary>A node turns active once the weight of its active in-neighbours reaches its random threshold.</summary>
    LinearThreshold,

    /// <summary>As SIR, but a node that recovers can be infected again.</summary>
    Sis,
}

/// <summary>The chance that one attempt along an edge succeeds.</summary>
public enum EdgeProbability
{
    /// <summary>p, along every edge.</summary>
    Uniform,

    /// <summary>One over the in-degree of the node that the edge points to.</summary>
    WeightedCascade,

    /// <summary>The edge's weight, which must be at most 1.</summary>
    Weights,

    /// <summary>1 - (1 - p)^weight: the weight counts contacts, each with the chance p.</summary>
    Contacts,
}
