using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>The measures that an ensemble can take on one graph.</summary>
internal sealed class GraphMeasures(Network network, CascadesExperiment? cascades, Seed seed, RunContext run)
{
    public const string PseudoCores = "pseudoCores";

    private const string Edges = "edges";
    private const string CorePower = "corePower";
    private const string MeanDistance = "meanDistance";

    private static readonly OrderedDictionary<string, Measure> Measures = new()
    {
        [Edges] = new("number of edges", graph => graph.EdgeCount()),
        ["maxDegree"] = new("largest degree", graph => graph.Degrees().Values[^1]),
        ["exponent"] = new("power-law exponent", graph => graph.Exponent()),
        ["maxShell"] = new("highest shell", graph => graph.MaxShell()),
        ["largestComponent"] = new("largest component size", graph => graph.LargestComponent()),
        ["transitivity"] = new("transitivity", graph => graph.Transitivity()),
        [PseudoCores] = new("number of pseudo-cores", graph => graph.Cascades()?.PseudoCores.Count),
        [CorePower] = new("core power", graph => graph.Cascades()?.CorePower),
        [MeanDistance] = new("mean distance", graph => graph.Distance()),
        ["assortativity"] = new("assortativity", graph => graph.DegreeAssortativity()),
    };

    private readonly List<string> notes = [];
    private Sample? degrees;
    private CascadesResult? spread;
    private CascadeOutcome outcome;

    public static IReadOnlyList<string> Names { get; } = [.. Measures.Keys];

    /// <summary>The measures that are taken unless others are asked for.</summary>
    public static IReadOnlyList<string> DefaultNames { get; } = [.. Names.TakeWhile(name => name != CorePower)];

    /// <summary>What a finding calls a measure.</summary>
    public static string NounOf(string name) => Measures[name].Noun;

    public static bool RunsCascades(string name) => name is PseudoCores or CorePower;

    /// <summary>The bytes that measuring takes beside the graph: neighbour lists, shells and a measure's own.</summary>
    public static double EstimateBytes(
        GraphSize size, IReadOnlyList<string> names, CascadesExperiment? cascades, int threads)
    {
        double[] measuring =
        [
            new ClusteringExperiment().EstimateBytes(size, threads),
            cascades?.EstimateBytes(size, threads) ?? 0,
            names.Contains(MeanDistance) ? ComponentDistances.EstimateBytes(size, threads) : 0,
        ];
        return (8 * size.Edges) + (28 * size.Nodes) + measuring.Max();
    }

    public static double EstimateSteps(GraphSize size, IReadOnlyList<string> names, CascadesExperiment? cascades) =>
        new ClusteringExperiment().EstimateSteps(size) + (cascades?.EstimateSteps(size) ?? 0) +
        (names.Contains(MeanDistance) ? ComponentDistances.EstimateSteps(size) : 0);

    public MeasuredGraph Take(IReadOnlyList<string> names)
    {
        double?[] values = [.. names.Select(name => Measures[name].Take(this))];
        string[] structural = [.. names.Where(name => name != Edges && !RunsCascades(name))];
        if (structural.Length > 0)
        {
            notes.AddRange(SetAside.Notes(network.Graph, Words.List(structural)));
        }

        return new MeasuredGraph(values, outcome, notes);
    }

    private int EdgeCount() => network.Graph.EdgeCount;

    private Sample Degrees() => degrees ??= Sample.Of(NodeDegrees.Count(network.Graph, run));

    private double? Exponent() => PowerLawSearch.Best(Degrees(), run)?.Law.Exponent;

    private int MaxShell() => network.Decompose(run).Shell.Max();

    private int LargestComponent() => Components.Weak(network.Graph, run).LargestSize;

    private double? Transitivity() => ClusteringExperiment.Transitivity(network.Graph, run);

    private double? DegreeAssortativity() => Assortativity.Of(network.Graph, run);

    private double? Distance()
    {
        var distances = ComponentDistances.Of(network.Graph, seed.Derive("distances"), run);
        if (!distances.Exact)
        {
            notes.Add($"{MeanDistance} is estimated from {ComponentDistances.SampledSources} sources in a component " +
                $"of over {ComponentDistances.ExactUpTo:N0} nodes.");
        }

        return distances.Mean;
    }

    /// <summary>Null on a graph whose threshold gives no p for the relativeP asked for.</summary>
    private CascadesResult? Cascades()
    {
        if (outcome != CascadeOutcome.NotRun)
        {
            return spread;
        }

        try
        {
            spread = cascades!.Run(network, seed, run);
            outcome = spread.Regime switch
            {
                Regime.Dying => CascadeOutcome.Dying,
                Regime.Saturated => CascadeOutcome.Saturated,
                Regime.Discriminating => CascadeOutcome.Discriminating,
                _ => CascadeOutcome.NothingToCompare,
            };
        }
        catch (InputException error) when (error.Field == "relativeP")
        {
            outcome = CascadeOutcome.NoP;
        }
        catch (InputException error)
        {
            throw new InputException($"In cascades: {error.Message}", $"cascades.{error.Field}".TrimEnd('.'));
        }

        return spread;
    }

    private sealed record Measure(string Noun, Func<GraphMeasures, double?> Take);
}
