using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Pairs;

/// <summary>All pairs of different nodes, ordered or not, each as likely to be linked as any other.</summary>
internal readonly record struct UniformPairs(int Nodes, bool Directed)
{
    public long Count => Nodes * (Nodes - 1L) / (Directed ? 1 : 2);

    /// <summary>Links each pair independently with probability p.</summary>
    public Graph DrawEach(double p, Seed seed, RunContext run)
    {
        if (!Directed)
        {
            return new BlockPairs([Nodes], (_, _) => p).Draw(seed, run);
        }

        var nodes = Nodes;
        var units = new Slices(nodes, (int)Math.Clamp(EdgeBatches.EdgesPerUnit / (p * nodes), 1, nodes));
        return EdgeBatches.Collect(new GraphSize(nodes, Count * p), units.Count, DrawUnit, run, directed: true);

        void DrawUnit(int unit, ref EdgeBatch edges) =>
            DrawArrows(nodes, units.Start(unit), units.End(unit), new GeometricSteps(p), seed.Derive(unit), ref edges);
    }

    /// <summary>
    /// Links a uniform set of this many pairs. Independent pairs are uniform among the graphs with as many edges, so
    /// it draws a few too many that way and drops uniform ones.
    /// </summary>
    public Graph DrawExactly(int edges, Seed seed, RunContext run)
    {
        // With four standard deviations to spare, a second attempt is rare.
        var p = Math.Min(1, (edges + (4 * Math.Sqrt(edges))) / Math.Max(1, Count));
        var attempt = 0;
        Graph graph;
        do
        {
            graph = DrawEach(p, seed.Derive(attempt++), run);
        }
        while (graph.EdgeCount < edges);

        var ends = graph.EndsBuffer;
        var random = seed.Derive("surplus").Stream();
        for (var last = graph.EdgeCount - 1; last >= edges; last--)
        {
            ends.AsSpan(2 * last, 2).CopyTo(ends.AsSpan(2 * random.NextBelow(last + 1)));
        }

        return Graph.Simple(Nodes, ends, edges, Directed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DrawArrows(int nodes, int first, int end, GeometricSteps steps, Seed seed, ref EdgeBatch edges)
    {
        var random = seed.Stream();
        var others = nodes - 1L;
        long pair = -1;
        while ((pair += steps.Next(ref random)) < (end - first) * others)
        {
            var (row, column) = Math.DivRem(pair, others);
            var source = first + (int)row;
            edges.Add(source, (int)column + (column >= source ? 1 : 0));
        }
    }
}
