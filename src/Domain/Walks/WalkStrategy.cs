namespace Corewalk.Domain.Walks;

/// <summary>How a walk chooses its next node. Ties are broken uniformly at random.</summary>
public enum WalkStrategy
{
    /// <summary>Any neighbour, visited or not.</summary>
    Random,

    /// <summary>The unvisited neighbour of highest degree.</summary>
    Degree,

    /// <summary>The unvisited neighbour of highest shell if that is a step up, else any unvisited neighbour.</summary>
    Shell,

    /// <summary>The unvisited neighbour of highest shell if that is a step up, else that of highest degree.</summary>
    ShellDegree,

    /// <summary>As shell-degree, with order-2 local coreness in place of the shell.</summary>
    Local,

    /// <summary>Along a shortest path, which no strategy can beat.</summary>
    Shortest,
}
