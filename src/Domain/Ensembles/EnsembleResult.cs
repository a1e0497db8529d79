using System.Text.Json;
using Corewalk.Domain.Experiments;
using MathNet.Numerics.Statistics;

namespace Corewalk.Domain.Ensembles;

/// <summary>The measures of a model at each value of one parameter.</summary>
/// <param name="Parameter">The parameter that was varied, if any.</param>
/// <param name="Measures">The names of the measures, in the order asked for.</param>
public sealed record EnsembleResult(
    string Model,
    string? Parameter,
    int Replicates,
    IReadOnlyList<string> Measures,
    IReadOnlyList<EnsemblePoint> Points) : ExperimentResult
{
    /// <summary>For a null model, whether and how the network differs from it. Otherwise empty.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    private bool IsNullModelTest => Findings.Count > 0;

    public override IEnumerable<Table> Tables() =>
    [
        new Table("points", ["value", .. Measures.SelectMany(ColumnsOf)], Points.Select(MeansRow)),
        new Table("replicates", ["value", "replicate", .. Measures], Points.SelectMany(ReplicateRows)),
    ];

    private static IEnumerable<object?[]> ReplicateRows(EnsemblePoint point) =>
        point.Rows.Select(object?[] (row, replicate) => [Cell(point.Value), replicate + 1, .. row.Cast<object?>()]);

    private static object? Cell(JsonElement? value) =>
        value is { ValueKind: JsonValueKind.Number } number ? number.GetDouble()
        : value is { ValueKind: JsonValueKind.String } text ? text.GetString()
        : value?.GetRawText();

    private string[] ColumnsOf(string name) =>
        IsNullModelTest ? [name, name + "StdError", name + "Observed", name + "Z"] : [name, name + "StdError"];

    private object?[] CellsOf(MeasureMean measure) => IsNullModelTest
        ? [measure.Mean, measure.StdError, measure.Observed, measure.Z]
        : [measure.Mean, measure.StdError];

    private object?[] MeansRow(EnsemblePoint point) =>
        [Cell(point.Value), .. Measures.SelectMany(name => CellsOf(point.Measures[name]))];
}

/// <summary>The measures at one value of the parameter.</summary>
/// <param name="Value">Null where nothing was varied.</param>
public sealed record EnsemblePoint(JsonElement? Value, IReadOnlyDictionary<string, MeasureMean> Measures)
{
    /// <summary>Each replicate's measures, which only the CSV table shows.</summary>
    internal double?[][] Rows { get; init; } = [];
}

/// <summary>One measure averaged over replicates.</summary>
/// <param name="StdError">The standard error of the mean. Null with fewer than two replicates.</param>
/// <param name="Count">The replicates on which the measure is defined.</param>
public sealed record MeasureMean(double? Mean, double? StdError, int Count)
{
    /// <summary>For rewired, the source graph's own value.</summary>
    public double? Observed { get; init; }

    /// <summary>
    /// How far the observed value lies above the mean, in standard deviations of the replicates. Null where they do
    /// not vary.
    /// </summary>
    public double? Z { get; init; }

    internal static MeasureMean Of(double[] values) => new(
        values.Length > 0 ? values.Average() : null,
        values.Length > 1 ? Math.Sqrt(values.Variance() / values.Length) : null,
        values.Length);
}
