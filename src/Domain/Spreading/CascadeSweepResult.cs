using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Spreading;

/// <summary>The cascading power of every shell at each p.</summary>
public sealed record CascadeSweepResult : ExperimentResult
{
    public required Layering Layering { get; init; }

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
            ["p", "shell", "nodes", "power", "stdError", "pseudoCore"],
            from point in Points
            from row in point.Shells
            select new object?[] { point.P, row.Shell, row.Nodes, row.Power, row.StdError, row.PseudoCore }),
        new(
            "points",
            ["p", "corePower", "thresholdPower", "diesOut", "pseudoCores"],
            from point in Points
            let pseudoCores = point.PseudoCores.Count
            select new object?[] { point.P, point.CorePower, point.ThresholdPower, point.DiesOut, pseudoCores }),
    ];
}

/// <summary>The shells' powers at one p.</summary>
/// <param name="ThresholdPower">The power that makes a shell a pseudo-core at this p.</param>
/// <param name="DiesOut">Whether the core's cascades reach under 1% of the graph.</param>
public sealed record SweepPoint(
    double P,
    double CorePower,
    double ThresholdPower,
    bool DiesOut,
    IReadOnlyList<int> PseudoCores,
    IReadOnlyList<ShellPower> Shells);
