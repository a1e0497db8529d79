using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Spreading;

/// <summary>The exact law of a cascade's size on a tiny graph, from all subsets of its edges.</summary>
internal sealed class ExactCascades
{
    // For each subset of edges: its probability, and each node's component as a bit mask.
    private readonly List<(double Probability, int[] Component)> outcomes = [];

    public ExactCascades(Graph graph, double p)
    {
        var edges = graph.Edges();
        for (var subset = 0; subset < 1 << edges.Length; subset++)
        {
            var kept = edges.Where((_, edge) => (subset & (1 << edge)) != 0).ToArray();
            var component = Enumerable.Range(0, graph.NodeCount).Select(node => 1 << node).ToArray();
            foreach (var (from, to) in kept)
            {
                var joined = component[from] | component[to];
                component = Array.ConvertAll(component, mask => (mask & joined) != 0 ? joined : mask);
            }

            outcomes.Add((Math.Pow(p, kept.Length) * Math.Pow(1 - p, edges.Length - kept.Length), component));
        }
    }

    /// <summary>Graphs of up to eight nodes and a dozen edges, with a p that leaves no outcome very rare.</summary>
    public static Gen<(Graph Graph, double P)> Cases { get; } =
        from nodes in Gen.Int[2, 8]
        from edges in Gen.Shuffle(TestGraphs.Complete(nodes).Edges())
        from count in Gen.Int[1, 12]
        from percent in Gen.Int[15, 60]
        select (TestGraphs.Of(nodes, [.. edges.Take(count)]), percent / 100.0);

    public SizeLaw From(int[] pool, int seeds) => SizeLaw.FromPool(pool, seeds, From);

    public SizeLaw From(IEnumerable<int> seeds)
    {
        int[] nodes = [.. seeds];
        return new SizeLaw(outcomes
            .AggregateBy(
                outcome => int.PopCount(nodes.Aggregate(0, (mask, seed) => mask | outcome.Component[seed])),
                0.0,
                (total, outcome) => total + outcome.Probability)
            .ToDictionary());
    }
}
