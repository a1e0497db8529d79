using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>Builds neighbour lists from an edge list by a counting sort.</summary>
internal static class AdjacencyBuilder
{
    public static Adjacency Build(Graph graph, RunContext run)
    {
        if (graph.SelfLoops > 0 || graph.ParallelEdges > 0)
        {
            graph = Simplifier.Simplify(graph.NodeCount, graph.Ends.ToArray(), graph.EdgeCount, run.Quiet()).Graph;
        }

        var ends = graph.Ends;
        var offsets = LargeArray.Zeroed<int>(graph.NodeCount + 1);
        foreach (var node in ends)
        {
            offsets[node]++;
        }

        for (var node = 0; node < graph.NodeCount; node++)
        {
            offsets[node + 1] += offsets[node];
        }

        run.Report(0.3);
        var targets = LargeArray.Uninitialized<int>(ends.Length);
        for (var slot = ends.Length - 1; slot >= 0; slot--)
        {
            targets[--offsets[ends[slot]]] = ends[slot ^ 1];
        }

        return new Adjacency(graph.EndsBuffer, graph.EdgeCount, offsets, targets);
    }
}
