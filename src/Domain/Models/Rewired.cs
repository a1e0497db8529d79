using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Shuffles a graph's edges while every node keeps its degree. Whatever survives the shuffle is explained by the
/// degrees alone.
/// </summary>
public sealed record Rewired : GraphModel
{
    /// <summary>The swaps to try for each edge. A swap exchanges the ends of two random edges.</summary>
    [Range(0.0, 10_000.0)]
    public double SwapsPerEdge { get; init; } = 10;

    public override bool NeedsGraph() => true;

    public override GraphSize ExpectedSize(GraphSize source) => source;

    public override double EstimateBytes(GraphSize size) =>
        base.EstimateBytes(size) + (EdgeSet.PlacesPerEdge * sizeof(ulong) * size.Edges);

    public override double EstimateSteps(GraphSize size) => base.EstimateSteps(size) * (1 + SwapsPerEdge);

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var simple = AdjacencyEdges.Of(source, run.Stage("Copying edges", 0, 0.02));
        var ends = LargeArray.Uninitialized<int>(simple.Ends.Length);
        simple.Ends.CopyTo(ends);

        var attempts = (long)Math.Ceiling(SwapsPerEdge * simple.EdgeCount);
        var made = new EdgeSwapper(ends, run.Stage("Copying edges", 0.02, 0.05))
            .Swap(attempts, seed.Derive("swaps"), run.Stage("Swapping edges", 0.05, 1));
        return new GeneratedGraph(Graph.Simple(simple.NodeCount, ends, simple.EdgeCount))
        {
            Notes = [.. Notes(source.EdgeCount - simple.EdgeCount, attempts, made)],
        };
    }

    private static IEnumerable<string> Notes(int dropped, long attempts, long made)
    {
        if (dropped > 0)
        {
            yield return $"The self-loops and parallel edges ({dropped:N0}) were dropped first, so the degrees kept " +
                "are those of the simple graph underneath.";
        }

        if (made == 0)
        {
            yield return "No swap was made, so the edges are those of the original. Some graphs, such as a star or " +
                "a complete graph, are the only simple graph with their degrees.";
        }
        else
        {
            yield return $"{made:N0} of {attempts:N0} attempted swaps were made. A swap is refused if it would " +
                "make a loop or repeat an edge.";
        }
    }
}
