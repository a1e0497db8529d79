using Corewalk.Domain.Experiments;

namespace Corewalk.Domain.Structure;

/// <summary>A graph in a few numbers.</summary>
public sealed record SummaryResult : ExperimentResult
{
    public int Nodes { get; init; }

    /// <summary>All stored edges.</summary>
    public int Edges { get; init; }

    public bool Directed { get; init; }

    /// <summary>The number of components, with directions set aside. An isolated node is one.</summary>
    public int Components { get; init; }

    /// <summary>The nodes in the largest of them.</summary>
    public int LargestComponent { get; init; }

    /// <summary>The number of sets of nodes that all reach each other along the arrows. Null if undirected.</summary>
    public int? StrongComponents { get; init; }

    /// <summary>The nodes in the largest of those. Null if undirected.</summary>
    public int? LargestStrongComponent { get; init; }

    /// <summary>The share of edges whose reverse exists. Null if undirected, or with no edges.</summary>
    public double? Reciprocity { get; init; }

    /// <summary>The correlation of the degrees at an edge's two ends. Null where they never vary.</summary>
    public double? Assortativity { get; init; }

    /// <summary>Over the pairs of nodes in the largest component. Null if that is a single node.</summary>
    public double? MeanDistance { get; init; }

    /// <summary>The longest distance in the largest component.</summary>
    public int Diameter { get; init; }

    /// <summary>False where the mean distance is an estimate, and the diameter a lower bound.</summary>
    public bool DistancesExact { get; init; }

    public EpidemicThresholds Threshold { get; init; } = new(null, null);

    public override IEnumerable<Table> Tables() =>
    [
        new Table(
            "summary",
            ["measure", "value"],
            [
                ["nodes", Nodes],
                ["edges", Edges],
                ["components", Components],
                ["largestComponent", LargestComponent],
                ["strongComponents", StrongComponents],
                ["largestStrongComponent", LargestStrongComponent],
                ["reciprocity", Reciprocity],
                ["assortativity", Assortativity],
                ["meanDistance", MeanDistance],
                ["diameter", Diameter],
                ["distancesExact", DistancesExact],
                ["meanFieldThreshold", Threshold.MeanField],
                ["nonBacktrackingThreshold", Threshold.NonBacktracking],
            ]),
    ];
}

/// <summary>Two estimates of the chance of infection above which large outbreaks become possible.</summary>
/// <param name="MeanField">From the degrees alone. <c>relativeP</c> is a multiple of it.</param>
/// <param name="NonBacktracking">From the leading non-backtracking eigenvalue. Null if directed or a forest.</param>
public sealed record EpidemicThresholds(double? MeanField, double? NonBacktracking);
