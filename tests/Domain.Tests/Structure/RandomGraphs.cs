using Corewalk.Domain.Graphs;
using CsCheck;

namespace Corewalk.Domain.Tests.Structure;

/// <summary>Small simple graphs with directions or weights, from edgeless to dense.</summary>
internal static class RandomGraphs
{
    public static Gen<Graph> Directed { get; } = Of(directed: true, weighted: false);

    /// <summary>Each kind equally often.</summary>
    public static Gen<Graph> Any { get; } =
        Gen.Select(Gen.Bool, Gen.Bool).SelectMany(kind => Of(kind.Item1, kind.Item2));

    /// <summary>Weights are whole numbers from 0 to 5, so their sums are exact.</summary>
    public static Gen<Graph> Of(bool directed, bool weighted) =>
        from nodes in Gen.Int[1, 30]
        from edges in Gen.Select(Gen.Int[0, nodes - 1], Gen.Int[0, nodes - 1], Gen.Int[0, 5]).Array[0, 4 * nodes]
        select Graph.FromEdges(
            nodes,
            edges.Select(edge => (edge.Item1, edge.Item2)),
            directed,
            weighted ? edges.Select(edge => (double)edge.Item3) : null);
}
