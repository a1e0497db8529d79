using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;

namespace Corewalk.Domain.Spreading;

/// <summary>The cascading power of every shell at each p.</summary>
public sealed record CascadeSweepResult : ExperimentResult
{
    public required Layering Layering { get; init; }

    public SpreadingProcess Process { get; init; }

    public EdgeProbability Probability { get; init; }

    /// <summary>Null unless nodes recover.</summary>
    public double? Recovery { get; init; }

    /// <summary>The mean-field threshold. Null unless chances are uniform and it exists.</summary>
    public double? EpidemicThreshold { get; init; }

    public required int Trials { get; init; }

    public required double Threshold { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The highest shell.</summary>
    public required int Core { get; init; }

    /// <summary>One for each p, in the order of the request.</summary>
    public required IReadOnlyList<SweepPoint> Points { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        new(
            "shells",
            ["p", "shell", "nodes", "power", "stdError", "pseudoCore", "rareOutbreaks"],
            from point in Points
            from row in point.Shells
            select new object?[]
            {
                point.P, row.Shell, row.Nodes, row.Power, row.StdError, row.PseudoCore, row.RareOutbreaks,
            }),
        new(
            "points",
            ["p", "corePower", "thresholdPower", "diesOut", "pseudoCores", "relativeP", "regime"],
            from point in Points
            select new object?[]
            {
                point.P, point.CorePower, point.ThresholdPower, point.DiesOut, point.PseudoCores.Count,
                point.RelativeP, point.Regime,
            }),
    ];
}

/// <summary>The shells' powers at one p.</summary>
/// <param name="ThresholdPower">The power that makes a shell a pseudo-core at this p.</param>
/// <param name="DiesOut">Whether the core's power is below 2.</param>
public sealed record SweepPoint(
    double P,
    double CorePower,
    double ThresholdPower,
    bool DiesOut,
    IReadOnlyList<int> PseudoCores,
    IReadOnlyList<ShellPower> Shells)
{
    /// <summary>The chance of passing it on, as a multiple of the epidemic threshold.</summary>
    public double? RelativeP { get; init; }

    /// <summary>Null where there is nothing to compare.</summary>
    public Regime? Regime { get; init; }
}
