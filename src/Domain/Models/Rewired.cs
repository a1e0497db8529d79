using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Rewiring;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>How the swaps of a rewiring are arranged. Both ways tend to the same uniform graph.</summary>
public enum RewiringMethod
{
    /// <summary>One swap after another, among all edges.</summary>
    Sequential,

    /// <summary>In rounds, within random groups of edges that all threads work on at once.</summary>
    Parallel,
}

/// <summary>
/// Shuffles a graph's edges while every node keeps its degree, or its in-degree and out-degree. Whatever survives the
/// shuffle is explained by the degrees alone.
/// </summary>
/// <remarks>Maslov and Sneppen 2002, doi:10.1126/science.1065103.</remarks>
public sealed record Rewired : GraphModel
{
    /// <summary>The swaps to try for each edge. A swap exchanges the ends of two random edges.</summary>
    [Range(0.0, 10_000.0)]
    public double SwapsPerEdge { get; init; } = 10;

    /// <summary>Parallel is several times as fast on a graph with millions of edges, and shuffles as well.</summary>
    public RewiringMethod Method { get; init; }

    public override bool NeedsGraph() => true;

    public override GraphSize ExpectedSize(GraphSize source) => source;

    // The parallel method has a second copy of the edges in place of a table of them all.
    public override double EstimateBytes(GraphSize size) => base.EstimateBytes(size) +
        ((Method == RewiringMethod.Parallel ? 2 * sizeof(int) : EdgeSet.BytesPerEdge) * size.Edges);

    public override double EstimateSteps(GraphSize size) => base.EstimateSteps(size) * (1 + SwapsPerEdge);

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var simple = source.IsDirected ? source : AdjacencyEdges.Of(source, run.Stage("Copying edges", 0, 0.02));

        // A small graph fits the cache whole, as one group.
        var classes = Method == RewiringMethod.Parallel ? ParallelSwaps.ClassesFor(simple) : 1;
        var swapping = run.Stage("Swapping edges", 0.02, 1);
        var swapped = classes < ParallelSwaps.FewestClasses
            ? SwapSequentially(simple, seed.Derive("swaps"), swapping)
            : new ParallelSwaps(simple, classes).Swap(SwapsPerEdge, seed.Derive("rounds"), swapping);
        return new GeneratedGraph(Graph.Simple(simple.NodeCount, swapped.Ends, simple.EdgeCount, simple.IsDirected))
        {
            Notes = [.. Notes(source, swapped)],
        };
    }

    private static IEnumerable<string> Notes(Graph source, SwappedEdges swapped)
    {
        if (source.SelfLoops + source.ParallelEdges is > 0 and var dropped)
        {
            yield return $"The self-loops and parallel edges ({dropped:N0}) were dropped first, so the degrees kept " +
                "are those of the simple graph underneath.";
        }

        if (source.IsWeighted)
        {
            yield return "The weights were dropped: rewiring keeps each node's number of edges, not its strength.";
        }

        if (swapped.Made == 0)
        {
            yield return "No swap was made, so the edges are those of the original. Some graphs, such as a star or " +
                "a complete graph, are the only simple graph with their degrees.";
        }
        else
        {
            yield return $"{swapped.Made:N0} of {swapped.Attempted:N0} attempted swaps were made. A swap is refused " +
                "if it would make a loop or repeat an edge.";
        }
    }

    private SwappedEdges SwapSequentially(Graph simple, Seed seed, RunContext run)
    {
        var ends = LargeArray.Uninitialized<int>(simple.Ends.Length);
        simple.Ends.CopyTo(ends);
        var swapper = new EdgeSwapper(simple.IsDirected);
        swapper.Load(ends, 0, simple.EdgeCount, run.Stage("Copying edges", 0, 0.03));
        var attempts = (long)Math.Ceiling(SwapsPerEdge * simple.EdgeCount);
        return new SwappedEdges(ends, attempts, swapper.Swap(attempts, seed, run.Stage("Swapping edges", 0.03, 1)));
    }
}
