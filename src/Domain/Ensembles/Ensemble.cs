using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Ensembles;

/// <summary>
/// Draws many graphs from one model while one of its parameters varies, and gives the mean and standard error of
/// each measure at each value. The graphs are not stored. Over rewired, it tests a network against its null model.
/// </summary>
public sealed record Ensemble : Parameters
{
    private const int MaxGraphs = 1_000_000;

    public static Ensemble Example => new()
    {
        Model = "preferential-attachment",
        Parameters = new JsonObject { ["m"] = 2, ["delta"] = 0 },
        Vary = new Variation
        {
            Parameter = "n",
            Values = [.. JsonElement.Parse("[1000, 3000, 10000, 30000, 100000]").EnumerateArray()],
        },
        Replicates = 20,
        Measures = ["maxDegree", "exponent", "transitivity"],
    };

    /// <summary>The names that <see cref="Measures"/> may hold.</summary>
    public static IReadOnlyList<string> MeasureNames => GraphMeasures.Names;

    internal static Kind<Ensemble> Kind { get; } = new("ensemble", Example);

    /// <summary>The model's name, such as barabasi-albert or erdos-renyi.</summary>
    public required string Model { get; init; }

    /// <summary>The model's parameters that stay fixed. For rewired and subgraph, graphId goes here too.</summary>
    public JsonObject Parameters { get; init; } = [];

    /// <summary>The parameter to vary, and its values. Leave it out to measure the model at one setting.</summary>
    public Variation? Vary { get; init; }

    /// <summary>How many graphs to draw at each value. Four times as many halve the error.</summary>
    [Range(1, MaxGraphs)]
    public int Replicates { get; init; } = 10;

    /// <summary>
    /// What to measure on each graph: any of edges, maxDegree, exponent, maxShell, largestComponent (in nodes),
    /// transitivity and pseudoCores (their number), and on request corePower, meanDistance and assortativity.
    /// </summary>
    public IReadOnlyList<string> Measures { get; init; } = GraphMeasures.DefaultNames;

    /// <summary>The settings of the cascades that pseudoCores and corePower run on each graph.</summary>
    public CascadesExperiment? Cascades { get; init; }

    /// <summary>Short for cascades.process: the rule by which it spreads.</summary>
    public SpreadingProcess? Process { get; init; }

    /// <summary>Short for cascades.probability: where the chance along each edge comes from.</summary>
    public EdgeProbability? Probability { get; init; }

    /// <summary>Short for cascades.recovery: for sir, the chance to recover after each round.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

    /// <summary>Short for cascades.relativeP: p as a multiple of each graph's own epidemic threshold.</summary>
    [Range(0.0, ProcessChoice.MaxRelativeP)]
    public double? RelativeP { get; init; }

    /// <summary>False even for rewired, whose graph is named among its parameters: see SourceGraphId.</summary>
    public override bool NeedsGraph() => false;

    /// <summary>The graph that the model starts from, if it is a model that does.</summary>
    public string? SourceGraphId() => Sweep().SourceGraphId;

    /// <summary>All the graphs to draw. Replicate r of the value at place v has position v × replicates + r.</summary>
    public int ReplicateCount() => (Vary?.Values.Count ?? 1) * Replicates;

    /// <summary>The most nodes and the most edges to expect at any value.</summary>
    public GraphSize LargestSize(GraphSize source) => Plan().LargestSize(source);

    /// <summary>An estimate of the peak bytes needed beside the source graph, with a graph on each thread.</summary>
    public double EstimateBytes(GraphSize source, int threads) => Plan().EstimateBytes(source, threads);

    /// <summary>An estimate of the peak bytes for one graph whose size has become known only as it is drawn.</summary>
    public Func<GraphSize, double> BytesPerDrawnGraph() => Plan().BytesPerDrawnGraph;

    /// <summary>Here <paramref name="size"/> is that of the source graph, if there is one.</summary>
    public override double EstimateSteps(GraphSize size) => Plan().EstimateSteps(size);

    /// <summary>Draws and measures all the graphs. <paramref name="source"/> is for a model that needs one.</summary>
    public EnsembleResult Run(Seed seed, RunContext run, Graph? source = null) =>
        SummarizeBatches([RunBatch(0, ReplicateCount(), seed, run, source)]);

    /// <summary>
    /// The measures of the graphs at some positions, a row for each, in the order of <see cref="Measures"/>. A row
    /// depends on the seed and its position alone, so the positions can be shared out in any way.
    /// </summary>
    public double?[][] RunReplicates(int first, int count, Seed seed, RunContext run, Graph? source = null) =>
        RunBatch(first, count, seed, run, source).Rows;

    /// <summary>
    /// The means, from the rows of all positions in order. The null-model test and the notes on the graphs take more
    /// than rows, so only <see cref="Run"/> gives them.
    /// </summary>
    public EnsembleResult Summarize(IReadOnlyList<double?[]> all) => SummarizeBatches([ReplicateBatch.Of([.. all])]);

    /// <summary>Reads the model at each value. Keep the plan to ask it several things.</summary>
    internal EnsemblePlan Plan() => new(Sweep().Models(), Replicates, Measures, CascadesInUse());

    internal ReplicateBatch RunBatch(int first, int count, Seed seed, RunContext run, Graph? source)
    {
        using var culture = InvariantCulture.Scope();
        Validate();
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, ReplicateCount() - first);
        return Plan().RunBatch(first, count, seed, run, source);
    }

    internal EnsembleResult SummarizeBatches(IReadOnlyList<ReplicateBatch> batches)
    {
        using var culture = InvariantCulture.Scope();
        return new EnsembleSummary(this, batches).Result();
    }

    internal override string HintOn(string? field, JsonObject request) => FieldPlaces.Hint(field, request);

    protected internal override Parameters WithDefaults() => this with
    {
        Parameters = Sweep().FixedParameters(),
        Cascades = (CascadesExperiment?)CascadesInUse()?.WithDefaults(),
    };

    protected override void Check()
    {
        _ = Sweep().Models();
        var graphs = (Vary?.Values.Count ?? 1L) * Replicates;
        if (graphs > MaxGraphs)
        {
            throw new InputException(
                $"replicates times the number of values must be at most {MaxGraphs:N0}, not {graphs:N0}.",
                "replicates");
        }

        CheckMeasures();
        CheckCascades();
    }

    private void CheckCascades()
    {
        var (given, usual) = (Cascades ?? new(), new CascadesExperiment());
        (string Field, object? Short, object? Long, object? Default)[] spellings =
        [
            ("process", Process, given.Process, usual.Process),
            ("probability", Probability, given.Probability, usual.Probability),
            ("recovery", Recovery, given.Recovery, usual.Recovery),
            ("relativeP", RelativeP, given.RelativeP, usual.RelativeP),
        ];
        var shortFields = Array.FindAll(spellings, one => one.Short is not null);
        foreach (var (field, shortValue, longValue, defaultValue) in shortFields)
        {
            if (!Equals(longValue, shortValue) && !Equals(longValue, defaultValue))
            {
                throw new InputException($"{field} and cascades.{field} differ. Give one of the two.", field);
            }
        }

        try
        {
            CascadesInUse()?.Validate();
        }
        catch (InputException error) when (!Array.Exists(shortFields, one => one.Field == error.Field))
        {
            throw new InputException($"cascades.{error.Message}", $"cascades.{error.Field}");
        }
    }

    private void CheckMeasures()
    {
        var choices = $"Choose from {string.Join(", ", MeasureNames)}.";
        if (Measures.Count == 0)
        {
            throw new InputException($"measures is empty. {choices}", "measures");
        }

        HashSet<string> seen = [];
        foreach (var name in Measures)
        {
            if (!MeasureNames.Contains(name))
            {
                throw new InputException($"measures holds \"{name}\", which is not a measure. {choices}", "measures");
            }

            if (!seen.Add(name))
            {
                throw new InputException($"measures holds {name} twice. Name each once.", "measures");
            }
        }
    }

    private ModelSweep Sweep() => new(Model, Parameters, Vary);

    private CascadesExperiment? CascadesInUse()
    {
        var given = Cascades ?? new CascadesExperiment();
        var merged = given with
        {
            Process = Process ?? given.Process,
            Probability = Probability ?? given.Probability,
            Recovery = Recovery ?? given.Recovery,
            RelativeP = RelativeP ?? given.RelativeP,
        };
        return Cascades is not null || merged != given || Measures.Any(GraphMeasures.RunsCascades) ? merged : null;
    }
}
