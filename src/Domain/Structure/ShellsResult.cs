using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Structure;

/// <summary>The shells that have nodes, in rising order.</summary>
/// <param name="Core">The highest shell.</param>
public sealed record ShellsResult(Layering Layering, int Core, IReadOnlyList<ShellRow> Shells) : ExperimentResult
{
    /// <summary>The leakage by which the roles were assigned.</summary>
    public LeakageMeasure LeakageBy { get; init; }

    public override IEnumerable<Table> Tables() => [Table.Of("shells", Shells)];
}

/// <summary>One shell and the subgraph on its nodes.</summary>
/// <param name="Edges">The edges with both ends in the shell.</param>
/// <param name="Density">The share of its pairs that are linked. Null for a single node.</param>
/// <param name="Diameter">The longest finite distance along edges inside the shell.</param>
/// <param name="DiameterExact">False where the diameter is a lower bound.</param>
/// <param name="Leakage">The shells climbed by all its edges that lead upward, per node.</param>
public sealed record ShellRow(
    int Shell,
    int Nodes,
    int Edges,
    double? Density,
    int Diameter,
    bool DiameterExact,
    double Leakage,
    ShellRole? Role)
{
    /// <summary>The mean, over its nodes, of the most shells that one edge climbs.</summary>
    public double LongestJump { get; init; }

    /// <summary>The summed edge weight at which the shell is peeled. Null unless the layering is strength.</summary>
    public double? Strength { get; init; }
}

/// <summary>What a shell's leakage makes it on the way to the core.</summary>
public enum ShellRole
{
    /// <summary>In the quarter of shells that leak most.</summary>
    Teleportation,

    /// <summary>In the quarter that leak least, and below some teleportation shell.</summary>
    Barricade,
}
