using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Structure;

/// <summary>
/// Describes the graph in a few numbers: its components, how far apart its nodes are, whether hubs link to hubs, and
/// the chance of infection above which things spread widely.
/// </summary>
public sealed record SummaryExperiment : Experiment<SummaryResult>
{
    public static SummaryExperiment Example { get; } = new();

    public override double EstimateBytes(GraphSize size, int threads) =>
        ComponentDistances.EstimateBytes(size, threads) + ((24 + Lanczos.BytesPerNode) * size.Nodes);

    // The non-backtracking threshold takes about 300 products with the adjacency matrix.
    public override double EstimateSteps(GraphSize size) =>
        ComponentDistances.EstimateSteps(size) + (300 * (size.Nodes + size.Edges));

    private protected override SummaryResult Measure(Network network, Seed seed, RunContext run)
    {
        var graph = network.Graph;
        var adjacency = graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.05));
        var weak = Components.Weak(graph, run.Stage("Finding components", 0.05, 0.1));
        var strong = graph.IsDirected ? Components.Strong(graph, run.Quiet()) : null;
        var distances = ComponentDistances.Of(graph, weak, seed, run.Stage("Measuring distances", 0.1, 0.6));
        var nonBacktracking = graph.IsDirected ? null : NonBacktracking.Of(
            adjacency, network.Decompose(run.Quiet()).Shell, run.Stage("Finding the epidemic thresholds", 0.6, 1));
        var mutualEdges = 2.0 * (graph.EdgeCount - adjacency.EdgeCount);
        var result = new SummaryResult
        {
            Nodes = graph.NodeCount,
            Edges = graph.EdgeCount,
            Directed = graph.IsDirected,
            Components = weak.Count,
            LargestComponent = weak.LargestSize,
            StrongComponents = strong?.Count,
            LargestStrongComponent = strong?.LargestSize,
            Reciprocity = graph.IsDirected && graph.EdgeCount > 0 ? mutualEdges / graph.EdgeCount : null,
            Assortativity = Assortativity.Of(graph, run),
            MeanDistance = distances.Mean,
            Diameter = distances.Diameter,
            DistancesExact = distances.Exact,
            Threshold = new(EpidemicThreshold.MeanField(graph, run), nonBacktracking?.Threshold),
        };
        return result with { Notes = [.. StructureNotes(graph, result), .. ThresholdNotes(result, nonBacktracking)] };
    }

    private static IEnumerable<string> StructureNotes(Graph graph, SummaryResult result)
    {
        if (graph.IsDirected)
        {
            yield return "Directions are set aside for the weak components, the assortativity and the distances.";
        }

        foreach (var note in SetAside.Notes(graph, "the whole summary", usesDirections: true))
        {
            yield return note;
        }

        if (result.MeanDistance is null)
        {
            yield return "No two nodes are linked, so there is no mean distance and no assortativity.";
            yield break;
        }

        if (result.Components > 1)
        {
            yield return "The distances are those within the largest component, which holds " +
                $"{result.LargestComponent:N0} of the {result.Nodes:N0} nodes.";
        }

        if (!result.DistancesExact)
        {
            yield return $"The largest component has over {ComponentDistances.ExactUpTo:N0} nodes, so the mean " +
                $"distance is estimated from {ComponentDistances.SampledSources} sampled nodes, and the diameter is " +
                "a lower bound.";
        }

        if (result.Assortativity is null)
        {
            yield return "All linked nodes have the same degree, so assortativity is not defined.";
        }
    }

    private static IEnumerable<string> ThresholdNotes(SummaryResult result, NonBacktracking? nonBacktracking)
    {
        if (result.Threshold.MeanField is null)
        {
            yield return "No path is longer than one edge, so there is no mean-field threshold.";
        }
        else if (result.Threshold.MeanField > 1)
        {
            yield return "The mean-field threshold is above 1: by that estimate, no p makes outbreaks large.";
        }

        if (nonBacktracking is null)
        {
            yield return "The non-backtracking threshold is given for undirected graphs only.";
        }
        else if (nonBacktracking.Threshold is null)
        {
            yield return "The graph has no cycle, so there is no non-backtracking threshold.";
        }
        else if (!nonBacktracking.Converged)
        {
            yield return "The search for the non-backtracking threshold has not converged. The true one is no higher.";
        }
    }
}
