using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Connectivity;

/// <summary>The distances within the largest component of the undirected graph.</summary>
/// <param name="Mean">Over all pairs of its nodes. Null for a single node.</param>
/// <param name="Exact">False where the mean is estimated from a sample, and the diameter is a lower bound.</param>
internal sealed record ComponentDistances(double? Mean, int Diameter, bool Exact)
{
    public const int ExactUpTo = 50_000;
    public const int SampledSources = 512;

    public static double EstimateBytes(GraphSize size, int threads) =>
        (8 * size.Edges) + (32 * size.Nodes) + DistanceSums.EstimateBytes(size, threads);

    // Each search of 512 sources passes over the edges about eight times.
    public static double EstimateSteps(GraphSize size) =>
        (size.Nodes <= ExactUpTo ? 1 + (size.Nodes / 512) : 8) * 16 * (size.Nodes + size.Edges);

    public static ComponentDistances Of(Graph graph, Seed seed, RunContext run) =>
        Of(graph, Components.Weak(graph, run.Quiet()), seed, run);

    public static ComponentDistances Of(Graph graph, Components weak, Seed seed, RunContext run)
    {
        var nodes = weak.LargestSize;
        if (nodes < 2)
        {
            return new ComponentDistances(Mean: null, Diameter: 0, Exact: true);
        }

        var whole = graph.Adjacency(run);
        var component = Renumbering.BreadthFirst(whole, [Array.IndexOf(weak.ComponentOf, weak.Largest)], run)
            .Apply(whole, run);
        var exact = nodes <= ExactUpTo;
        var sources = Sources.Sample(nodes, exact ? nodes : SampledSources, seed);
        var sums = DistanceSums.From(sources, component, component, run);
        var total = Enumerable.Range(0, nodes).Sum(node => (double)sums.Distances(node));
        var diameter = exact ? sums.Longest : Math.Max(sums.Longest, Connectivity.Diameter.LowerBound(component, run));
        return new ComponentDistances(total / (sources.Length * (nodes - 1.0)), diameter, exact);
    }
}
