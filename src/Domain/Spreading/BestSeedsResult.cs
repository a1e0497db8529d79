using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Spreading;

/// <summary>A way to choose the seeds of a cascade.</summary>
public enum SeedStrategy
{
    /// <summary>The seeds that the greedy search found.</summary>
    Greedy,

    /// <summary>The nodes of highest degree.</summary>
    Degree,

    /// <summary>Random nodes of the core.</summary>
    Core,

    /// <summary>Random nodes of the pseudo-cores.</summary>
    PseudoCores,

    /// <summary>Random nodes of the whole graph.</summary>
    Random,
}

/// <summary>The seeds that spread furthest together, and how they compare with simple rules.</summary>
public sealed record BestSeedsResult : ExperimentResult
{
    public required Layering Layering { get; init; }

    public required double P { get; init; }

    public required int Trials { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The highest shell.</summary>
    public required int Core { get; init; }

    public required IReadOnlyList<int> PseudoCores { get; init; }

    /// <summary>In the order in which they were chosen.</summary>
    public required IReadOnlyList<ChosenSeed> Seeds { get; init; }

    /// <summary>Measured on fresh samples, not on those that the seeds were chosen from.</summary>
    public required IReadOnlyList<StrategySpread> Comparison { get; init; }

    public override IEnumerable<Table> Tables() => [Table.Of("seeds", Seeds), Table.Of("comparison", Comparison)];
}

/// <summary>One seed of the greedy search.</summary>
/// <param name="Gain">The nodes that it adds, on average, to a cascade from the seeds before it.</param>
public sealed record ChosenSeed(string Node, int Shell, int Degree, double Gain);

/// <summary>How far cascades get from the seeds of one strategy.</summary>
/// <param name="Seeds">How many seeds it had: fewer than k if it ran out of nodes.</param>
/// <param name="Spread">The mean size of a cascade. Null if there were no nodes to choose from.</param>
public sealed record StrategySpread(SeedStrategy Strategy, int Seeds, double? Spread, double? StdError);
