using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// How do the pseudo-cores change with p? Measures every shell's cascading power at several p at once.
/// </summary>
public sealed record CascadeSweepExperiment : Experiment<CascadeSweepResult>
{
    private const int MaxPoints = 200;

    private static readonly double[] DefaultPs = [0.005, 0.01, 0.015, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2];

    private readonly IReadOnlyList<double>? givenPs;

    public static CascadeSweepExperiment Example { get; } = new();

    /// <summary>The infection probabilities to try: up to 200 different numbers from 0 to 1.</summary>
    [NullWhenUnused]
    public IReadOnlyList<double> Ps
    {
        get => givenPs ?? (RelativePs is null ? DefaultPs : []);
        init => givenPs = value;
    }

    /// <summary>In place of ps: multiples of the graph's epidemic threshold.</summary>
    public IReadOnlyList<double>? RelativePs { get; init; }

    /// <summary>The rule by which it spreads. A sweep needs one that has a p: cascade or sir.</summary>
    public SpreadingProcess Process { get; init; }

    /// <summary>Where the chance along each edge comes from. A sweep needs uniform or contacts.</summary>
    public EdgeProbability Probability { get; init; }

    /// <summary>For sir: the chance that an infectious node recovers after each round. 1 if left out.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

    /// <summary>How many cascades are averaged for each shell at each p.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>At each p, the pseudo-cores are the shells with at least this share of the core's power.</summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = 0.9;

    /// <summary>How the nodes are grouped into shells, from the periphery to the core.</summary>
    public Layering Layering { get; init; }

    private ProcessChoice Choice => new(Process, Probability, Recovery);

    private IReadOnlyList<double> Values => RelativePs ?? Ps;

    private string Field => RelativePs is null ? "ps" : "relativePs";

    public override Experiment BoundTo(Network network, RunContext run)
    {
        ShellComparison.CheckRows(network.Layers(Layering, run), Values.Count, Field);
        _ = Settings(network, run);
        return this;
    }

    public override double EstimateSteps(GraphSize size) => base.EstimateSteps(size) +
        (Trials * Values.Sum(value => Choice.StepsPerSample(size, RelativePs is null ? value : double.NaN)));

    public override double EstimateBytes(GraphSize size, int threads) =>
        ((4 + (SingleSeedPower.BytesPerNodeAndThread * threads)) * size.Nodes) +
        Choice.EstimateBytes(size, threads) +
        ShellComparison.EstimateBytes(size, Layering, Values.Count, threads);

    protected internal override Parameters WithDefaults() => this with { Recovery = Choice.RecoveryAsUsed };

    protected override void Check()
    {
        if (!Choice.HasP)
        {
            throw new InputException(
                $"{Choice.Reason} has no p to sweep over. Run cascades for its one result.",
                Process == SpreadingProcess.LinearThreshold ? "process" : "probability");
        }

        Choice.Check(givenPs is null ? null : "ps", RelativePs is null ? null : "relativePs");
        ProcessChoice.CheckPoints(Values, areRelative: RelativePs is not null, MaxPoints);
    }

    private protected override CascadeSweepResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.02));
        ShellComparison.CheckRows(layers, Values.Count, Field);
        var settings = Settings(network, run);

        ProcessSetting[] rising = [.. settings.DistinctBy(setting => setting.P).OrderBy(setting => setting.P)];
        var powers = new SingleSeedPower(layers, Trials, seed)
            .Sweep(network.Graph, Choice, rising, run.Stage("Running cascades", 0.02, 1));
        var comparison = new ShellComparison(network.Graph, layers, Threshold, seeds: 1, run.Quiet());
        SweepPoint[] points = [.. settings.Select(setting =>
            Point(comparison.Compare(setting, powers[Array.FindIndex(rising, each => each.P == setting.P)])))];

        return new CascadeSweepResult
        {
            Layering = Layering,
            Process = Process,
            Probability = Probability,
            Recovery = Choice.RecoveryAsUsed,
            EpidemicThreshold = settings[0].EpidemicThreshold,
            Trials = Trials,
            Threshold = Threshold,
            Nodes = network.Graph.NodeCount,
            Core = layers.Core,
            Points = points,
            Notes = [.. Notes(points, settings[0]), .. layers.Notes(), .. settings[0].Notes(network.Graph)],
        };
    }

    private static SweepPoint Point(PowerProfile profile) => new(
        profile.Setting.P,
        profile.CorePower,
        profile.ThresholdPower,
        profile.DiesOut,
        profile.PseudoCores,
        profile.Shells)
    {
        RelativeP = profile.Setting.RelativeP,
        Regime = profile.Regime,
    };

    private static IEnumerable<string> Notes(SweepPoint[] points, ProcessSetting setting)
    {
        // The samples are shared, so power never falls as p rises.
        if (points.Where(point => point.DiesOut).MaxBy(point => point.P) is { } highest)
        {
            yield return $"There is no verdict at p = {Words.Figures(highest.P)} and below, since {setting.Noun}s " +
                "die out: those from the core have a mean size under 2.";
        }

        if (Listed(point => point.Regime == Regime.Saturated) is { } saturated)
        {
            yield return $"There is no verdict at {saturated}, since starts can hardly be told apart.";
        }

        if (Listed(point => point.Shells.Any(row => row.RareOutbreaks)) is { } rare)
        {
            yield return RareOutbreaks.Note($"At {rare}, the power of some shells");
        }

        string? Listed(Func<SweepPoint, bool> holds)
        {
            string[] ps = [.. points.Where(holds).Select(point => point.P).Order().Select(p => Words.Figures(p))];
            return ps.Length switch
            {
                0 => null,
                <= 6 => $"p = {Words.List(ps)}",
                _ => $"{ps.Length} values of p from {ps[0]} to {ps[^1]}",
            };
        }
    }

    private ProcessSetting[] Settings(Network network, RunContext run) =>
        [.. Values.Select(value => Choice.SettingOn(network, value, RelativePs is null ? null : value, run, Field))];
}
