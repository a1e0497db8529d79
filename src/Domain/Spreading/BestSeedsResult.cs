using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Spreading;

/// <summary>A way to choose the seeds of a cascade.</summary>
public enum SeedStrategy
{
    /// <summary>The seeds that the greedy search found.</summary>
    Greedy,

    /// <summary>The nodes of highest degree, or out-degree.</summary>
    Degree,

    /// <summary>Random nodes of the core.</summary>
    Core,

    /// <summary>Random nodes of the pseudo-cores.</summary>
    PseudoCores,

    /// <summary>Random nodes of the whole graph.</summary>
    Random,
}

/// <summary>How the best seeds are searched for.</summary>
public enum SeedSearch
{
    /// <summary>Greedy selection over as many live-edge samples as there are trials.</summary>
    Samples,

    /// <summary>Greedy cover of reverse-reachable sets, of as many as it takes to certify the result.</summary>
    ReverseReachable,
}

/// <summary>The seeds that spread furthest together, and how they compare with simple rules.</summary>
public sealed record BestSeedsResult : ExperimentResult
{
    public required Layering Layering { get; init; }

    public SpreadingProcess Process { get; init; }

    public EdgeProbability Probability { get; init; }

    /// <summary>Null unless nodes recover.</summary>
    public double? Recovery { get; init; }

    /// <summary>As used. Where the process has none, it is null, and NaN in C#.</summary>
    [NullWhenUnused]
    public required double P { get; init; }

    /// <summary>The chance of passing it on, as a multiple of the epidemic threshold.</summary>
    public double? RelativeP { get; init; }

    /// <summary>The mean-field threshold. Null unless chances are uniform and it exists.</summary>
    public double? EpidemicThreshold { get; init; }

    public required int Trials { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The highest shell.</summary>
    public required int Core { get; init; }

    /// <summary>Null where there is nothing to compare.</summary>
    public Regime? Regime { get; init; }

    /// <summary>A p to try where cascades die out or saturate.</summary>
    public double? ProposedP { get; init; }

    public required IReadOnlyList<int> PseudoCores { get; init; }

    public SeedSearch Search { get; init; }

    /// <summary>
    /// With probability 1 - 1/n, the seeds spread at least this share as far as the best k nodes. Null for samples.
    /// </summary>
    public double? Guarantee { get; init; }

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
public sealed record StrategySpread(SeedStrategy Strategy, int Seeds, double? Spread, double? StdError)
{
    /// <summary>Whether the spread may rest on outbreaks seen too seldom to trust its standard error.</summary>
    public bool RareOutbreaks { get; init; }
}
