namespace Corewalk.Domain.Peeling;

/// <summary>How nodes are grouped from the periphery to the core.</summary>
public enum Layering
{
    /// <summary>By k-shell.</summary>
    Shell,

    /// <summary>By onion layer: each round of simultaneous removals, numbered from 1.</summary>
    Onion,

    /// <summary>By k-shell of the in-degree. Needs a directed graph.</summary>
    InShell,

    /// <summary>By k-shell of the out-degree. Needs a directed graph.</summary>
    OutShell,

    /// <summary>By level of summed edge weight (s-core), numbered from 1. Needs a weighted graph.</summary>
    Strength,
}
