namespace Corewalk.Domain.Peeling;

/// <summary>How nodes are grouped from the periphery to the core.</summary>
public enum Layering
{
    /// <summary>By k-shell.</summary>
    Shell,

    /// <summary>By onion layer: each round of simultaneous removals, numbered from 1.</summary>
    Onion,
}
