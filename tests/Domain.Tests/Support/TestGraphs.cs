using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using CsCheck;

namespace Corewalk.Domain.Tests.Support;

internal static class TestGraphs
{
    public static RunContext OneThread { get; } = new() { Threads = 1 };

    public static RunContext TwoThreads { get; } = new() { Threads = 2 };

    /// <summary>Simple graphs of up to 40 nodes, from edgeless to dense.</summary>
    public static Gen<Graph> Small { get; } =
        from nodes in Gen.Int[1, 40]
        from pairs in Gen.Select(Gen.Int[0, nodes - 1], Gen.Int[0, nodes - 1]).Array[0, 4 * nodes]
        select Of(nodes, [.. pairs.Where(pair => pair.Item1 != pair.Item2).DistinctBy(Unordered)]);

    public static Graph Of(int nodes, params (int From, int To)[] edges) =>
        new(nodes, [.. edges.SelectMany(edge => new[] { edge.From, edge.To })], edges.Length);

    public static Graph Path(int nodes) =>
        Of(nodes, [.. Enumerable.Range(1, nodes - 1).Select(node => (node - 1, node))]);

    public static Graph Ring(int nodes) =>
        Of(nodes, [.. Enumerable.Range(0, nodes).Select(node => (node, (node + 1) % nodes))]);

    public static Graph Complete(int nodes) =>
        Of(nodes, [
            .. from high in Enumerable.Range(0, nodes) from low in Enumerable.Range(0, high) select (low, high),
        ]);

    public static Network AsNetwork(this Graph graph) => new(graph);

    public static (int From, int To)[] Edges(this Graph graph) =>
        [.. graph.Ends.ToArray().Chunk(2).Select(ends => (ends[0], ends[1]))];

    public static (int Low, int High) Unordered((int From, int To) edge) =>
        (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));
}
