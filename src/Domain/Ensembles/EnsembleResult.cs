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
    public override IEnumerable<Table> Tables() =>
    [
        new Table(
            "points",
            ["value", .. Measures.SelectMany(name => new[] { name, name + "StdError" })],
            Points.Select(MeansRow)),
        new Table("replicates", ["value", "replicate", .. Measures], Points.SelectMany(ReplicateRows)),
    ];

    private static IEnumerable<object?[]> ReplicateRows(EnsemblePoint point) =>
        point.Rows.Select(object?[] (row, replicate) => [Cell(point.Value), replicate + 1, .. row.Cast<object?>()]);

    private static object? Cell(JsonElement? value) =>
        value is { ValueKind: JsonValueKind.Number } number ? number.GetDouble()
        : value is { ValueKind: JsonValueKind.String } text ? text.GetString()
        : value?.GetRawText();

    private object?[] MeansRow(EnsemblePoint point) =>
    [
        Cell(point.Value),
        .. Measures.SelectMany(name => new object?[] { point.Measures[name].Mean, point.Measures[name].StdError }),
    ];
}

/// <summary>The measures at one value of the parameter.</summary>
/// <param name="Value">Null where nothing was varied.</param>
public sealed record EnsemblePoint(JsonElement? Value, IReadOnlyDictionary<string, MeasureMean> Measures)
{
    /// <summary>Each replicate's measures, which only the CSV table shows.</summary>
    internal double?[][] Rows { get; private init; } = [];

    internal static EnsemblePoint Of(JsonElement? value, IReadOnlyList<string> names, double?[][] rows)
    {
        var means = names.Index().ToDictionary(
            column => column.Item,
            column => MeasureMean.Of([.. rows.Select(row => row[column.Index]).OfType<double>()]));
        return new EnsemblePoint(value, means) { Rows = rows };
    }
}

/// <summary>One measure averaged over replicates.</summary>
/// <param name="StdError">The standard error of the mean. Null with fewer than two replicates.</param>
/// <param name="Count">The replicates on which the measure is defined.</param>
public sealed record MeasureMean(double? Mean, double? StdError, int Count)
{
    internal static MeasureMean Of(double[] values) => new(
        values.Length > 0 ? values.Average() : null,
        values.Length > 1 ? Math.Sqrt(values.Variance() / values.Length) : null,
        values.Length);
}
