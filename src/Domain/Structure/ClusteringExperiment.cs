using System.Runtime.InteropServices;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Structure.Clustering;

namespace Corewalk.Domain.Structure;

/// <summary>Counts the triangles, to tell how often two neighbours of a node are linked to each other.</summary>
public sealed record ClusteringExperiment : Experiment<ClusteringResult>
{
    public static ClusteringExperiment Example { get; } = new();

    public override bool IsRandom() => false;

    public override double EstimateBytes(GraphSize size, int threads) =>
        (4 * size.Edges) + ((4 + (5 * threads)) * size.Nodes);

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (size.Edges * size.Edges / Math.Max(1, size.Nodes));

    /// <summary>The transitivity alone. Null where no two edges meet.</summary>
    internal static double? Transitivity(Graph graph, RunContext run)
    {
        var adjacency = graph.Adjacency(run);
        return Triangles.Transitivity(adjacency, Triangles.AtEachNode(adjacency, run));
    }

    private protected override ClusteringResult Measure(Network network, Seed seed, RunContext run)
    {
        var graph = network.Graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.2));
        var corners = Triangles.AtEachNode(graph, run.Stage("Counting triangles", 0.2, 1));
        var byDegree = ByDegree(graph, corners);
        var transitivity = Triangles.Transitivity(graph, corners);
        List<string> notes = [.. SetAside.Notes(network.Graph, "triangles and clustering")];
        if (transitivity is null)
        {
            notes.Add("No node has two neighbours, so transitivity is not defined.");
        }

        return new ClusteringResult(
            Triangles: corners.Sum(count => (long)count) / 3,
            transitivity,
            AverageClustering: byDegree.Sum(row => row.Nodes * row.Clustering) / graph.NodeCount,
            byDegree)
        {
            Notes = notes,
        };
    }

    private static DegreeClustering[] ByDegree(Adjacency graph, int[] corners)
    {
        Dictionary<int, (int Nodes, long Corners)> totals = [];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(totals, graph.Degree(node), out _);
            total.Nodes++;
            total.Corners += corners[node];
        }

        return
        [
            .. from degree in totals.Keys.Order()
               let total = totals[degree]
               let pairs = total.Nodes * (degree * (degree - 1.0) / 2)
               select new DegreeClustering(degree, total.Nodes, pairs > 0 ? total.Corners / pairs : 0),
        ];
    }
}

/// <summary>The triangles of a graph, and two ways to turn them into a share.</summary>
/// <param name="Transitivity">The share of two-edge paths whose ends are linked. Null where there are none.</param>
/// <param name="AverageClustering">The mean over all nodes of the share of linked pairs among their neighbours.</param>
public sealed record ClusteringResult(
    long Triangles,
    double? Transitivity,
    double AverageClustering,
    IReadOnlyList<DegreeClustering> ByDegree) : ExperimentResult
{
    public override IEnumerable<Table> Tables() => [Table.Of("by-degree", ByDegree)];
}

/// <summary>The mean local clustering of the nodes of one degree, which is 0 below degree 2.</summary>
public sealed record DegreeClustering(int Degree, int Nodes, double Clustering);
