using Corewalk.Domain.Experiments;
using Corewalk.Domain.Processes;

namespace Corewalk.Domain.Rankings;

/// <summary>How well each measure predicts the nodes' spreading power. The table "nodes" has both for each.</summary>
public sealed record RankingsResult : ExperimentResult
{
    /// <summary>What the numbers say, in a sentence or two for each p.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    public int Nodes { get; init; }

    public int Trials { get; init; }

    public double TopShare { get; init; }

    /// <summary>How many nodes count as the top.</summary>
    public int TopNodes { get; init; }

    /// <summary>The size of the sample asked for closeness, harmonic and betweenness, if any.</summary>
    public int? Sources { get; init; }

    public SpreadingProcess Process { get; init; }

    public EdgeProbability Probability { get; init; }

    public double? Recovery { get; init; }

    /// <summary>The mean-field threshold. Null unless the chances are uniform.</summary>
    public double? EpidemicThreshold { get; init; }

    /// <summary>One for each p, in the order asked for. A process that has no p has one.</summary>
    public IReadOnlyList<RankingPoint> Points { get; init; } = [];

    public NodeSample Sample { get; init; } = new([], [], new Dictionary<string, IReadOnlyList<double>>());

    internal Table? NodeTable { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        new Table(
            "scores",
            ["p", "relativeP", "measure", "exact", "tauA", "tauB", "monotonicity", "imprecision", "overlap"],
            Points.SelectMany(point => point.Measures.Select(object?[] (row) =>
            [
                point.P, point.RelativeP, row.Measure, row.Exact,
                row.TauA, row.TauB, row.Monotonicity, row.Imprecision, row.Overlap,
            ]))),
        .. NodeTable is null ? [] : new[] { NodeTable },
    ];
}

/// <summary>The measures' scores at one p.</summary>
/// <param name="P">Null for a process that has none.</param>
/// <param name="SplitHalf">Tau-b between the powers from the even and the odd trials: how far they repeat.</param>
/// <param name="MeanPower">Over all nodes.</param>
/// <param name="PowerColumn">The name of these powers in the table "nodes".</param>
public sealed record RankingPoint(
    double? P,
    double? RelativeP,
    double? SplitHalf,
    double MeanPower,
    string PowerColumn,
    IReadOnlyList<MeasureScore> Measures);

/// <summary>One measure against the nodes' power.</summary>
/// <param name="Exact">False where the measure's values are estimates.</param>
/// <param name="TauA">Kendall's tau over all pairs. Null for a single node.</param>
/// <param name="TauB">Kendall's tau with the correction for ties. Null where measure or power ties all nodes.</param>
/// <param name="Monotonicity">(1 - the share of pairs that the measure ties)².</param>
/// <param name="Imprecision">1 - (mean power of the measure's top nodes)/(mean power of the true top nodes).</param>
/// <param name="Overlap">The share of the true top nodes that are among the measure's.</param>
public sealed record MeasureScore(
    string Measure, bool Exact, double? TauA, double? TauB, double Monotonicity, double Imprecision, double Overlap);

/// <summary>Up to 2,000 uniformly drawn nodes, to plot a measure against power. Values have six figures.</summary>
/// <param name="Nodes">Their labels.</param>
/// <param name="Power">Their power, at each point.</param>
/// <param name="Values">Their values, by measure.</param>
public sealed record NodeSample(
    IReadOnlyList<string> Nodes,
    IReadOnlyList<IReadOnlyList<double>> Power,
    IReadOnlyDictionary<string, IReadOnlyList<double>> Values);
