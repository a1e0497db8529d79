namespace Corewalk.Domain.Models;

/// <summary>How the nodes that a growing graph starts from are linked.</summary>
public enum InitialGraph
{
    /// <summary>Every pair is linked.</summary>
    Complete,

    /// <summary>Each node is linked to the next, and the last to the first.</summary>
    Ring,

    /// <summary>Each node is linked to the next.</summary>
    Path,

    /// <summary>Each node but the first is linked to an earlier one, chosen uniformly.</summary>
    Random,
}
