using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;

namespace Corewalk.Domain.Ensembles;

/// <summary>One graph of an ensemble, and the measures that can be taken on it.</summary>
internal sealed class Replicate(Network network, CascadesExperiment? cascades, Seed seed, RunContext run)
{
    public const string PseudoCores = "pseudoCores";

    private static readonly OrderedDictionary<string, Func<Replicate, double?>> Measures = new()
    {
        ["edges"] = replicate => replicate.Edges(),
        ["maxDegree"] = replicate => replicate.Degrees().Values[^1],
        ["exponent"] = replicate => replicate.Exponent(),
        ["maxShell"] = replicate => replicate.MaxShell(),
        ["largestComponent"] = replicate => replicate.LargestComponent(),
        ["transitivity"] = replicate => replicate.Transitivity(),
        [PseudoCores] = replicate => replicate.PseudoCoreCount(),
    };

    private Sample? degrees;

    public static IReadOnlyList<string> MeasureNames { get; } = [.. Measures.Keys];

    /// <summary>
    /// The bytes that measuring takes beside the graph: neighbour lists, shells and one measure's own.
    /// </summary>
    public static double EstimateBytes(GraphSize size, CascadesExperiment? cascades, int threads) =>
        (8 * size.Edges) + (28 * size.Nodes) +
        Math.Max(new ClusteringExperiment().EstimateBytes(size, threads), cascades?.EstimateBytes(size, threads) ?? 0);

    /// <summary>Null where the measure is not defined on this graph.</summary>
    public double? Measure(string name) => Measures[name](this);

    private int Edges() => network.Graph.EdgeCount;

    private Sample Degrees() => degrees ??= Sample.Of(NodeDegrees.Count(network.Graph, run));

    private double? Exponent() => PowerLawSearch.Best(Degrees(), run)?.Law.Exponent;

    private int MaxShell() => network.Decompose(run).Shell.Max();

    private int LargestComponent() => Components.LargestSize(network.Graph.Adjacency(run), run);

    private double? Transitivity()
    {
        var graph = network.Graph.Adjacency(run);
        return Triangles.Transitivity(graph, Triangles.AtEachNode(graph, run));
    }

    private int? PseudoCoreCount() => cascades?.Run(network, seed, run).PseudoCores.Count;
}
