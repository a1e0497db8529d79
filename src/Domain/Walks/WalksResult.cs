using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Walks;

/// <summary>How soon each strategy gets from the periphery to the target.</summary>
public sealed record WalksResult : ExperimentResult
{
    public required Layering Layering { get; init; }

    /// <summary>The shells that end a walk, in rising order.</summary>
    public required IReadOnlyList<int> TargetShells { get; init; }

    /// <summary>How many nodes those shells hold.</summary>
    public required int TargetNodes { get; init; }

    /// <summary>The lowest shell whose nodes have links. Null in a graph without edges.</summary>
    public required int? Periphery { get; init; }

    /// <summary>The periphery nodes that were walked from: those two or more steps from the target.</summary>
    public required int Starts { get; init; }

    /// <summary>The periphery nodes with no path to the target, which are not among the starts.</summary>
    public required int Unreachable { get; init; }

    public required int Repeats { get; init; }

    public required int MaxSteps { get; init; }

    public required IReadOnlyList<StrategyWalks> Strategies { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        new(
            "strategies",
            ["strategy", "walks", "reached", "medianSteps"],
            Strategies.Select(row => new object?[] { row.Strategy, row.Walks, row.Reached, row.MedianSteps })),
        new(
            "cdf",
            ["strategy", "steps", "share"],
            Strategies.SelectMany(row => row.Cdf.Select(
                (share, steps) => new object?[] { row.Strategy, steps, share }))),
        new(
            "examples",
            ["strategy", "step", "node", "shell"],
            Strategies.SelectMany(row => row.Example.Select(
                (node, step) => new object?[] { row.Strategy, step, node, row.ExampleShells[step] }))),
    ];
}

/// <summary>One strategy's walks. With no starts, its lists are empty.</summary>
/// <param name="Reached">How many of the walks entered the target.</param>
/// <param name="MedianSteps">The fewest steps within which half of all walks arrived. Null if most failed.</param>
/// <param name="Cdf">Item k is the share of all walks that arrived within k steps, up to 100 steps.</param>
/// <param name="Example">The nodes of one walk: of median length among those that arrived, if any did.</param>
/// <param name="ExampleShells">The shell of each node of the example.</param>
public sealed record StrategyWalks(
    WalkStrategy Strategy,
    long Walks,
    long Reached,
    int? MedianSteps,
    IReadOnlyList<double> Cdf,
    IReadOnlyList<string> Example,
    IReadOnlyList<int> ExampleShells)
{
    /// <summary>The curve of <see cref="Cdf"/> beyond 100 steps, at up to 100 points, the last at maxSteps.</summary>
    public IReadOnlyList<StepShare> CdfTail { get; init; } = [];
}

/// <summary>The share of all walks that arrived within so many steps.</summary>
public sealed record StepShare(int Steps, double Share);
