namespace Corewalk.Domain.Structure;

/// <summary>Which leakage makes a shell a teleportation or a barricade shell.</summary>
public enum LeakageMeasure
{
    /// <summary>The shells climbed by all edges that lead upward, per node.</summary>
    AllEdges,

    /// <summary>The mean of each node's longest jump upward, as the pseudo-core paper's authors computed it.</summary>
    LongestJump,
}
