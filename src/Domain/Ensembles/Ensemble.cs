using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Ensembles;

/// <summary>
/// Draws many graphs from one model while one of its parameters varies, and gives the mean and standard error of
/// each measure at each value. The graphs are not stored.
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
    public static IReadOnlyList<string> MeasureNames => Replicate.MeasureNames;

    /// <summary>The model's name, such as barabasi-albert or erdos-renyi.</summary>
    public required string Model { get; init; }

    /// <summary>The model's parameters that stay fixed. For rewired, graphId goes here too.</summary>
    public JsonObject Parameters { get; init; } = [];

    /// <summary>The parameter to vary, and its values. Leave it out to measure the model at one setting.</summary>
    public Variation? Vary { get; init; }

    /// <summary>How many graphs to draw at each value. Four times as many halve the error.</summary>
    [Range(1, MaxGraphs)]
    public int Replicates { get; init; } = 10;

    /// <summary>
    /// What to measure on each graph: any of edges, maxDegree, exponent, maxShell, largestComponent (in nodes),
    /// transitivity and pseudoCores (their number).
    /// </summary>
    public IReadOnlyList<string> Measures { get; init; } = MeasureNames;

    /// <summary>The settings of the cascades that the pseudoCores measure runs on each graph.</summary>
    public CascadesExperiment? Cascades { get; init; }

    /// <summary>False even for rewired, whose graph is named among its parameters: see SourceGraphId.</summary>
    public override bool NeedsGraph() => false;

    /// <summary>The graph that the model starts from, if it is a model that does.</summary>
    public string? SourceGraphId() => Sweep().SourceGraphId;

    /// <summary>All the graphs to draw. Replicate r of the value at place v has position v × replicates + r.</summary>
    public int ReplicateCount() => (Vary?.Values.Count ?? 1) * Replicates;

    /// <summary>The most nodes and the most edges to expect at any value.</summary>
    public GraphSize LargestSize(GraphSize source)
    {
        GraphSize[] sizes = [.. Sweep().Models().Select(model => model.ExpectedSize(source))];
        return new GraphSize(sizes.Max(size => size.Nodes), sizes.Max(size => size.Edges));
    }

    /// <summary>An estimate of the peak bytes needed beside the source graph, with a graph on each thread.</summary>
    public double EstimateBytes(GraphSize source, int threads)
    {
        var atOnce = Math.Min(threads, ReplicateCount());
        var perGraph = Sweep().Models()
            .Max(model => BytesPerGraph(model, model.ExpectedSize(source), threads / atOnce));
        return (atOnce * perGraph) + (ReplicateCount() * (32.0 + (16 * Measures.Count)));
    }

    /// <summary>An estimate of the peak bytes for one graph whose size has become known only as it is drawn.</summary>
    public Func<GraphSize, double> BytesPerDrawnGraph()
    {
        var model = Sweep().Models()[0];
        return size => BytesPerGraph(model, size, threads: 1);
    }

    /// <summary>Here <paramref name="size"/> is that of the source graph, if there is one.</summary>
    public override double EstimateSteps(GraphSize size) => Replicates * Sweep().Models().Sum(model =>
    {
        const double StepsPerGraph = 1e5;
        var drawn = model.LikelySize(size);
        var measuring = new ClusteringExperiment().EstimateSteps(drawn) + (CascadesInUse()?.EstimateSteps(drawn) ?? 0);
        return StepsPerGraph + model.EstimateSteps(drawn) + measuring;
    });

    /// <summary>
    /// The measures of the graphs at some positions, a row for each, in the order of <see cref="Measures"/>. A row
    /// depends on the seed and its position alone, so the positions can be shared out in any way.
    /// </summary>
    public double?[][] RunReplicates(int first, int count, Seed seed, RunContext run, Graph? source = null)
    {
        using var culture = InvariantCulture.Scope();
        Validate();
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, ReplicateCount() - first);

        var models = Sweep().Models();
        var rows = new double?[count][];
        var inner = run.Quiet() with { Threads = Math.Max(1, run.Threads / count) };
        run.Stage("Drawing and measuring graphs", 0, 1).ForEach(count, row =>
        {
            var (point, replicate) = Math.DivRem(first + row, Replicates);
            var own = seed.Derive(point).Derive(replicate);
            var graph = models[point].Generate(own.Derive("graph"), inner, source).Graph;
            var drawn = new Replicate(new Network(graph), CascadesInUse(), own.Derive("measures"), inner);
            rows[row] = [.. Measures.Select(drawn.Measure)];
        });
        return rows;
    }

    /// <summary>The result, from the rows of all positions in order.</summary>
    public EnsembleResult Summarize(IReadOnlyList<double?[]> all)
    {
        using var culture = InvariantCulture.Scope();
        ArgumentOutOfRangeException.ThrowIfNotEqual(all.Count, ReplicateCount());
        EnsemblePoint[] points =
        [
            .. all.Chunk(Replicates).Select((rows, point) => EnsemblePoint.Of(Vary?.Values[point], Measures, rows)),
        ];
        return new EnsembleResult(Model, Vary?.Parameter, Replicates, Measures, points) { Notes = [.. Notes(points)] };
    }

    protected internal override Parameters WithDefaults() =>
        this with { Parameters = Sweep().FixedParameters(), Cascades = CascadesInUse() };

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
        try
        {
            Cascades?.Validate();
        }
        catch (InputException error)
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

    private double BytesPerGraph(GraphModel model, GraphSize size, int threads) =>
        model.EstimateBytes(size) + Replicate.EstimateBytes(size, CascadesInUse(), threads);

    private ModelSweep Sweep() => new(Model, Parameters, Vary);

    private CascadesExperiment? CascadesInUse() =>
        Cascades ?? (Measures.Contains(Replicate.PseudoCores) ? new() : null);

    private IEnumerable<string> Notes(EnsemblePoint[] points)
    {
        if (Vary is not null && Parameters.ContainsKey(Vary.Parameter))
        {
            yield return $"{Vary.Parameter} is varied, so its value in parameters was not used.";
        }

        if (Replicates == 1)
        {
            yield return "There are no standard errors, which take at least two replicates.";
        }

        foreach (var name in Measures)
        {
            var missing = points.Sum(point => Replicates - point.Measures[name].Count);
            if (missing > 0)
            {
                yield return $"{name} is not defined on {missing:N0} of the {ReplicateCount():N0} graphs, which are " +
                    "left out of its means.";
            }
        }

        if (points.All(point => point.Measures.GetValueOrDefault(Replicate.PseudoCores)?.Mean == 0))
        {
            yield return "No graph has a pseudo-core. One with a single shell cannot, as in a Barabási-Albert graph " +
                "with a fixed m: set mMin below m, or set cascades.layering to onion.";
        }
    }
}

/// <summary>One parameter of a model, and the values that it takes in turn.</summary>
public sealed record Variation
{
    /// <summary>The parameter's name, such as n.</summary>
    public required string Parameter { get; init; }

    /// <summary>Its values, such as [1000, 10000, 100000].</summary>
    public required IReadOnlyList<JsonElement> Values { get; init; }
}
