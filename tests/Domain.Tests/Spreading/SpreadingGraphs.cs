using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Spreading;

internal static class SpreadingGraphs
{
    /// <summary>A clique of 0..3 with the tail 3-4-5-6, a separate edge 7-8 and the isolated node 9.</summary>
    public static Graph Kite { get; } =
        TestGraphs.Of(10, [.. TestGraphs.Complete(4).Edges(), (3, 4), (4, 5), (5, 6), (7, 8)]);

    /// <summary>A graph with hubs and many shells: each node links to a few others, most often to early ones.</summary>
    public static Graph Layered(int nodes)
    {
        var random = new Seed(1).Stream();
        var edges = new HashSet<(int, int)>();
        for (var node = 1; node < nodes; node++)
        {
            for (var links = random.NextBelow(1 + random.NextBelow(12)); links >= 0; links--)
            {
                edges.Add((random.NextBelow(1 + random.NextBelow(node)), node));
            }
        }

        return TestGraphs.Of(nodes, [.. edges]);
    }

    public static TResult On<TResult>(this Experiment<TResult> experiment, Graph graph, long seed = 1)
        where TResult : ExperimentResult => experiment.Run(graph.AsNetwork(), new Seed(seed), TestGraphs.OneThread);

    public static int[] ShellsOf(this Graph graph) => graph.AsNetwork().Shells(TestGraphs.OneThread).ToArray();

    public static ILookup<int, int> Neighbours(this Graph graph) =>
        graph.Edges().SelectMany(edge => new[] { edge, (From: edge.To, To: edge.From) })
            .ToLookup(edge => edge.From, edge => edge.To);
}
