using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Centrality;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Rankings.Scoring;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings;

/// <summary>
/// Which measure finds the best spreaders? Measures every node's spreading power at several p, and scores each
/// ranking of the nodes against it.
/// </summary>
public sealed record RankingsExperiment : Experiment<RankingsResult>
{
    private const int MaxPoints = 50;

    /// <summary>The p of a graph on which none of the default multiples is a probability.</summary>
    private const double FallbackP = 0.5;

    private static readonly double[] DefaultRelativePs = [0.5, 1, 1.5];

    public static RankingsExperiment Example { get; } = new();

    /// <summary>The measures to compare. Leave it out for all that apply to the graph and stay fast on it.</summary>
    public IReadOnlyList<CentralityMeasure>? Measures { get; init; }

    /// <summary>Up to 50 multiples of the graph's epidemic threshold. 0.5, 1 and 1.5 if left out.</summary>
    public IReadOnlyList<double>? RelativePs { get; init; }

    /// <summary>In place of relativePs: the infection probabilities themselves.</summary>
    public IReadOnlyList<double>? Ps { get; init; }

    /// <summary>How many cascades are averaged for each node at each p.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>The share of nodes that count as the top, for imprecision and overlap.</summary>
    [Range(0.0, 1.0, MinimumIsExclusive = true)]
    public double TopShare { get; init; } = 0.05;

    /// <summary>
    /// Estimate closeness, harmonic and betweenness from this many sampled nodes. Leave it out for exact values.
    /// </summary>
    [Range(1, int.MaxValue)]
    public int? Sources { get; init; }

    /// <summary>Your own measures by name, each with a score for every node's label. Higher means better.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>? Scores { get; init; }

    /// <summary>Node columns of numbers to rank beside the measures. Higher means better.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The rule by which it spreads: cascade, sir or linear-threshold.</summary>
    public SpreadingProcess Process { get; init; }

    /// <summary>Where the chance along each edge comes from.</summary>
    public EdgeProbability Probability { get; init; }

    /// <summary>For sir: the chance that an infectious node recovers after each round. 1 if left out.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

    private ProcessChoice Choice => new(Process, Probability, Recovery);

    private MeasureSelection Selection => new(Measures, Sources);

    private OwnMeasures Own =>
        new(Scores ?? new Dictionary<string, IReadOnlyDictionary<string, double>>(), Columns ?? []);

    private int MeasureCount => (Measures?.Count ?? MeasureCatalog.All.Count) + Own.Count;

    private bool IsRelative => Choice.HasThreshold && Ps is null;

    private string Field => IsRelative ? "relativePs" : "ps";

    /// <summary>The points, as multiples of the threshold or as p. A process that has no p has one, NaN.</summary>
    private IReadOnlyList<double> Values => IsRelative
        ? RelativePs ?? DefaultRelativePs
        : Ps ?? [Choice.HasP ? ProcessChoice.DefaultP : double.NaN];

    public override Experiment BoundTo(Network network, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        _ = Own.On(network);
        _ = Settings(network, run);
        return this with { Measures = Selection.On(network.Graph, run) };
    }

    // Scoring a measure at one p is a sort and a pass through a tree.
    public override double EstimateSteps(GraphSize size) => Selection.EstimateSteps(size) + Values.Sum(value =>
        (Trials * Choice.StepsPerSample(size, IsRelative ? double.NaN : value)) + (50 * MeasureCount * size.Nodes));

    public override double EstimateBytes(GraphSize size, int threads) =>
        Selection.EstimateBytes(size, threads) + Choice.EstimateBytes(size, threads) + (size.Nodes *
            (120 + (16 * MeasureCount) + (8 * (Own.Count + Values.Count)) +
                ((16 + SingleSeedPower.BytesPerNodeAndThread) * threads)));

    protected internal override Parameters WithDefaults() => this with
    {
        Recovery = Choice.RecoveryAsUsed,
        RelativePs = IsRelative ? Values : null,
        Ps = Choice.HasP && !IsRelative ? Values : null,
    };

    protected override void Check()
    {
        Choice.Check(Ps is null ? null : "ps", RelativePs is null ? null : "relativePs");
        Selection.Check();
        Own.Check();
        if (MeasureCount == 0)
        {
            throw new InputException("measures is empty. Name at least one, or give scores or columns.", "measures");
        }

        if (Choice.HasP)
        {
            ProcessChoice.CheckPoints(Values, IsRelative, MaxPoints);
        }
    }

    private protected override RankingsResult Measure(Network network, Seed seed, RunContext run)
    {
        var own = Own.On(network);
        var settings = Settings(network, run.Quiet());
        var (measures, notes) = Selection.Compute(network, ranksSenders: true, seed, run.Stage("Measuring", 0, 0.35));

        // In decimal, since 0.07 × 100 is above 7 in binary.
        var topNodes = Math.Max(1, (int)Math.Ceiling((decimal)TopShare * network.Graph.NodeCount));
        var scorer = new RankingScorer([.. measures, .. own], topNodes, Trials, run.Stage("Ranking nodes", 0.35, 0.4));
        var layers = network.Layers(Layering.Shell, run.Quiet());
        var columns = PowerColumns(settings);
        foreach (var (i, setting) in settings.Index())
        {
            var point = run.Stage(
                "Running cascades", 0.4 + (0.6 * i / settings.Length), 0.4 + (0.6 * (i + 1) / settings.Length));
            var spreader = Choice.Start(new ArrowChances(network.Graph, setting, run.Quiet()));
            var power = BatchedPower.Measure(spreader, layers, Trials, seed, point.Stage("Running cascades", 0, 0.9));
            scorer.Add(setting, power, columns[i], point.Stage("Scoring the measures", 0.9, 1));
        }

        var result = scorer.ToResult(network.Labels, seed);
        return result with
        {
            TopShare = TopShare,
            Sources = Sources,
            Process = Process,
            Probability = Probability,
            Recovery = Choice.RecoveryAsUsed,
            EpidemicThreshold = settings[0].EpidemicThreshold,
            Notes =
            [
                .. SkippedPointNotes(settings), .. result.Notes, .. notes, .. Own.Notes(),
                .. settings[0].Notes(network.Graph),
            ],
        };
    }

    /// <summary>"power" for one point, or else "power p=0.0283", with enough figures to tell points apart.</summary>
    private static string[] PowerColumns(ProcessSetting[] settings)
    {
        if (settings.Length == 1)
        {
            return ["power"];
        }

        return Enumerable.Range(3, 15)
            .Select(figures => Array.ConvertAll(settings, setting => $"power p={Words.Rounded(setting.P, figures)}"))
            .FirstOrDefault(names => names.Distinct().Count() == names.Length)
            ?? [.. settings.Select((setting, i) => $"power p={setting.P} ({i + 1})")];
    }

    /// <summary>The points on this graph. Of the default ones, only those that it allows.</summary>
    private ProcessSetting[] Settings(Network network, RunContext run)
    {
        ProcessSetting At(double value) => Choice.SettingOn(network, value, IsRelative ? value : null, run, Field);

        // A request is stored with its defaults written out, so the default is known by its values.
        if (!IsRelative || !Values.SequenceEqual(DefaultRelativePs))
        {
            return [.. Values.Select(At)];
        }

        var fallback = Choice.SettingOn(network, FallbackP, relativeP: null, run);
        ProcessSetting[] allowed = [.. Values.Where(multiple => multiple * fallback.EpidemicThreshold <= 1).Select(At)];
        return allowed.Length > 0 ? allowed : [fallback];
    }

    private IEnumerable<string> SkippedPointNotes(ProcessSetting[] settings)
    {
        var multiples = settings.Count(setting => setting.GivenRelativeP is not null);
        if (!IsRelative || multiples == Values.Count)
        {
            yield break;
        }

        var cause = settings[0].EpidemicThreshold is { } threshold
            ? $"The epidemic threshold is {Words.Figures(threshold)}, and a probability ends at 1"
            : "The graph has no epidemic threshold, since no path in it is longer than one edge";
        var skipped = Words.List([.. Values.Skip(multiples).Select(multiple => $"{multiple}")]);
        var outcome = multiples > 0
            ? $"{skipped} times the threshold could not be run"
            : $"p = {FallbackP} was run in place of the multiples {skipped}";
        yield return $"{cause}, so {outcome}. Give ps to choose other points.";
    }
}
