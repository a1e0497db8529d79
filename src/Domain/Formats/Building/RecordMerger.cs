using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Makes the simple graph of a file's edges, and notes what that dropped, merged and assumed.</summary>
internal static class RecordMerger
{
    public static Simplified Merge(RawGraph raw, ImportContext context, RunContext run)
    {
        var (nodeCount, edges) = (raw.Labels.Count, raw.Edges);
        context.Admit(nodeCount, edges.Count);
        FillMissingWeights(edges, context);
        var merged = context.Options.Directed && edges.MayHoldUndirected
            ? MergeMixed(nodeCount, edges, context, run)
            : EdgeMerger.Merge(nodeCount, edges.Array, edges.Weights, edges.Count, context.Options.Directed, run);
        Note(merged, context);
        return merged with { Graph = WithoutSpareRoom(merged.Graph) };
    }

    private static void FillMissingWeights(EdgeRecords edges, ImportContext context)
    {
        var missing = 0;
        foreach (ref var weight in edges.Weights is null ? [] : edges.Weights.AsSpan(0, edges.Count))
        {
            if (double.IsNaN(weight))
            {
                weight = 1;
                missing++;
            }
        }

        if (missing == 0)
        {
            return;
        }

        if (missing == edges.Count && context.Options.WeightColumn is { } name)
        {
            throw new InputException($"No edge has a weight in {Words.Quote(name)}.", "weightColumn");
        }

        context.Note(missing == edges.Count
            ? "The file gives no weights, so each listed edge counts 1."
            : $"A missing weight counts 1, as it did for {Words.Count(missing, "edge")}.");
    }

    /// <summary>Undirected edges are merged first, so that one listed both ways does not weigh double.</summary>
    private static Simplified MergeMixed(int nodeCount, EdgeRecords edges, ImportContext context, RunContext run)
    {
        var (lines, arrows) = (new EdgeRecords(context), new EdgeRecords(context));
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var kind = edges.IsUndirected(edge) ? lines : arrows;
            kind.Add(edges.Array[2 * edge], edges.Array[(2 * edge) + 1], edges.Weights?[edge] ?? 1);
        }

        var first = EdgeMerger.Merge(nodeCount, lines.Array, lines.Weights, lines.Count, directed: false, run.Quiet());
        for (var edge = 0; edge < first.Graph.EdgeCount; edge++)
        {
            int from = lines.Array[2 * edge], to = lines.Array[(2 * edge) + 1];
            arrows.Add(from, to, lines.Weights?[edge] ?? 1);
            arrows.Add(to, from, lines.Weights?[edge] ?? 1);
        }

        if (first.Graph.EdgeCount > 0)
        {
            context.Note(
                $"The file marks {Words.Count(first.Graph.EdgeCount, "edge")} as undirected. Each became two arrows.");
        }

        var all = EdgeMerger.Merge(nodeCount, arrows.Array, arrows.Weights, arrows.Count, directed: true, run);
        return first with
        {
            Graph = all.Graph,
            SelfLoops = first.SelfLoops + all.SelfLoops,
            Repeats = first.Repeats + all.Repeats,
        };
    }

    private static void Note(Simplified merged, ImportContext context)
    {
        if (merged.SelfLoops > 0)
        {
            context.Note($"Dropped {Words.Count(merged.SelfLoops, "self-loop")}.");
        }

        if (merged.Repeats > 0)
        {
            var way = merged.Graph.IsDirected ? "in the same direction" : "in either direction";
            var weights = merged.Graph switch
            {
                { IsWeighted: false } => "",
                { IsDirected: true } => " Their weights were added up.",
                _ => " Their weights were added up, but an edge listed both ways with equal weight counts once.",
            };
            context.Note($"Merged {Words.Count(merged.Repeats, "duplicate edge")}, listed again {way}.{weights}");
        }

        if (merged.UnequalPairs > 0)
        {
            context.Note(
                $"For {Words.Count(merged.UnequalPairs, "pair")} of nodes, the two directions have different " +
                "weights, which were added." +
                (merged.Graph.IsDirected ? "" : " To keep them apart, set directed to true."));
        }
    }

    /// <summary>The graph may be kept in memory for long, so it must not hold on to a half-empty buffer.</summary>
    private static Graph WithoutSpareRoom(Graph graph)
    {
        if (graph.Ends.Length >= graph.EndsBuffer.Length / 4 * 3)
        {
            return graph;
        }

        var ends = LargeArray.Uninitialized<int>(graph.Ends.Length);
        graph.Ends.CopyTo(ends);
        var weights = graph.IsWeighted ? graph.Weights.ToArray() : null;
        return Graph.Simple(graph.NodeCount, ends, graph.EdgeCount, graph.IsDirected, weights);
    }
}
