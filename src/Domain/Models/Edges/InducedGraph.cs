using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Edges;

/// <summary>The edges of a simple graph that join two of some nodes, in order, with directions and weights.</summary>
internal static class InducedGraph
{
    private const int EdgesPerReport = 1 << 20;

    /// <summary>Node i of the result is nodes[i].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Graph Of(Graph graph, int[] nodes, RunContext run)
    {
        var numberOf = LargeArray.Uninitialized<int>(graph.NodeCount);
        Array.Fill(numberOf, -1);
        for (var number = 0; number < nodes.Length; number++)
        {
            numberOf[nodes[number]] = number;
        }

        var allEnds = graph.Ends;
        var ends = LargeArray.Uninitialized<int>(allEnds.Length);
        var weights = graph.IsWeighted ? LargeArray.Uninitialized<double>(graph.EdgeCount) : null;
        var kept = 0;
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            var (from, to) = (numberOf[allEnds[2 * edge]], numberOf[allEnds[(2 * edge) + 1]]);
            if (from >= 0 && to >= 0)
            {
                (ends[2 * kept], ends[(2 * kept) + 1]) = (from, to);
                weights?[kept] = graph.Weights[edge];
                kept++;
            }

            if (edge % EdgesPerReport == 0)
            {
                run.Report((double)edge / graph.EdgeCount);
            }
        }

        // A small part must not keep arrays of the whole graph's size alive.
        return kept < graph.EdgeCount / 2
            ? Graph.Simple(nodes.Length, ends[..(2 * kept)], kept, graph.IsDirected, weights?[..kept])
            : Graph.Simple(nodes.Length, ends, kept, graph.IsDirected, weights);
    }
}
