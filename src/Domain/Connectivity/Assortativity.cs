using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>
/// The correlation between the degrees at the two ends of an edge (Newman 2002, doi:10.1103/PhysRevLett.89.208701).
/// </summary>
internal static class Assortativity
{
    /// <summary>Of the undirected graph. Null where all linked nodes have one degree.</summary>
    public static double? Of(Graph whole, RunContext run)
    {
        // Whole numbers, since the variance is a small difference of large sums in a nearly regular graph.
        var graph = whole.Adjacency(run);
        Int128 ends = graph.Offsets[^1], degrees = 0, squares = 0, products = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            long degree = graph.Degree(node), neighbourDegrees = 0;
            foreach (var neighbour in graph.Neighbours(node))
            {
                neighbourDegrees += graph.Degree(neighbour);
            }

            degrees += degree * degree;
            squares += Math.BigMul(degree * degree, degree);
            products += degree * neighbourDegrees;
            run.Cancellation.ThrowIfCancellationRequested();
        }

        var variance = (ends * squares) - (degrees * degrees);
        return variance > 0 ? (double)((ends * products) - (degrees * degrees)) / (double)variance : null;
    }
}
