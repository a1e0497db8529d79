using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Paths;

/// <summary>
/// The trees that hang from an undirected graph's 2-core. Paths into them are unique, so they can be counted
/// without a search (Baglioni, Geraci, Pellegrini and Lastres 2012).
/// </summary>
/// <param name="Core">The nodes of the 2-core.</param>
/// <param name="Sizes">Each node together with the nodes that hang from it.</param>
/// <param name="PairsThrough">The pairs whose path passes through a node, and has an end that hangs from it.</param>
internal sealed record HangingTrees(int[] Core, int[] Sizes, long[] PairsThrough)
{
    public static HangingTrees Of(Graph whole, RunContext run)
    {
        var graph = whole.Adjacency(run);
        var components = Components.Weak(whole, run);
        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[] degrees = [.. nodes.Select(graph.Degree)];
        int[] sizes = [.. nodes.Select(_ => 1)];
        var pairs = new long[graph.NodeCount];
        var leaves = new Stack<int>(nodes.Where(node => degrees[node] == 1));
        while (leaves.TryPop(out var leaf))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            degrees[leaf] = 0;
            foreach (var parent in graph.Neighbours(leaf))
            {
                if (degrees[parent] > 0)
                {
                    // The leaf's tree pairs up with every node that does not hang from the parent yet.
                    sizes[parent] += sizes[leaf];
                    long others = components.Sizes[components.ComponentOf[leaf]] - sizes[parent];
                    pairs[parent] += sizes[leaf] * others;
                    if (--degrees[parent] == 1)
                    {
                        leaves.Push(parent);
                    }
                }
            }
        }

        return new HangingTrees([.. nodes.Where(node => degrees[node] > 0)], sizes, pairs);
    }
}
