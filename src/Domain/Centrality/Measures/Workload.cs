using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The facts about a graph that decide how long a measure takes.</summary>
/// <param name="Size">Nodes plus edge ends: one pass over the graph.</param>
/// <param name="Branching">The mean degree of a neighbour.</param>
/// <param name="Depth">About the longest distance.</param>
/// <param name="Sources">The nodes that closeness, harmonic and betweenness search from.</param>
internal sealed record Workload(double Nodes, double Size, double Branching, double Depth, double Sources)
{
    /// <summary>A guess from the size alone, for a heavy-tailed small world.</summary>
    public static Workload Guess(GraphSize size, int? sources)
    {
        var meanDegree = 2 * size.Edges / Math.Max(1, size.Nodes);
        return new Workload(
            size.Nodes, size.Nodes + (2 * size.Edges), 10 * meanDegree, Depth: 15, SourcesOf(size.Nodes, sources));
    }

    /// <summary>Takes one pass over the graph.</summary>
    public static Workload Of(Graph whole, int? sources, RunContext run)
    {
        var graph = whole.Adjacency(run);
        var search = new BreadthFirstSearch(graph, run.Cancellation);
        double ends = graph.Offsets[^1], squares = 0, depth = 1;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            squares += (double)graph.Degree(node) * graph.Degree(node);
            if (search.From(node) is [.., var farthest])
            {
                depth = Math.Max(depth, search.Distance[farthest]);
            }
        }

        return new Workload(
            graph.NodeCount,
            graph.NodeCount + ends,
            squares / Math.Max(1, ends),
            depth,
            SourcesOf(graph.NodeCount, sources));
    }

    /// <summary>The steps of searching from the sources, so many at once, which arrive at several levels.</summary>
    public double Searches(int sourcesAtOnce) =>
        Math.Ceiling(Sources / sourcesAtOnce) * Math.Min(sourcesAtOnce, 1 + (Depth / 2)) * (Size + (5 * Nodes));

    /// <summary>The steps of a short search from every node: by its paths, or 512 nodes a pass if less.</summary>
    public double ShortSearches(int radius) =>
        (30 * Size) + Math.Min(5 * Size * Math.Pow(Branching, radius - 1), 3 * radius * Size * Nodes / 512);

    private static double SourcesOf(double nodes, int? sources) => Math.Min(nodes, sources ?? nodes);
}
