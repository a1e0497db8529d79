using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Models;

/// <summary>Which nodes of a graph a subgraph keeps.</summary>
public enum SubgraphPart
{
    /// <summary>The largest set of nodes that paths join, whatever the directions.</summary>
    LargestComponent,

    /// <summary>The largest set of nodes that can all reach one another along the arrows.</summary>
    LargestStrongComponent,

    /// <summary>The k-core: the nodes of shell k and above.</summary>
    Core,
}

/// <summary>
/// A part of a graph with all the edges inside it, and with its labels, directions, weights and node columns. Papers
/// usually study the largest component.
/// </summary>
/// <remarks>The k-core is from Seidman 1983.</remarks>
public sealed record Subgraph : GraphModel
{
    /// <summary>The part to keep.</summary>
    public SubgraphPart Keep { get; init; }

    /// <summary>With keep set to core, the lowest shell to keep.</summary>
    [Range(0, SizeLimits.Ceiling)]
    public int? K { get; init; }

    public override bool NeedsGraph() => true;

    public override bool IsRandom() => false;

    public override GraphSize ExpectedSize(GraphSize source) => source;

    // There may be a weight for each edge.
    public override double EstimateBytes(GraphSize size) => base.EstimateBytes(size) + (sizeof(double) * size.Edges);

    protected override void Check()
    {
        Require(K is not null || Keep != SubgraphPart.Core, "k", "k is required for a core: give its lowest shell.");
        Require(K is null || Keep == SubgraphPart.Core, "k", "k is only for a core: set keep to core, or leave k out.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        ArgumentNullException.ThrowIfNull(source);
        var finding = run.Stage("Finding the nodes", 0, 0.7);
        var (nodes, notes) = K is { } k ? Core(source, k, finding) : LargestComponent(source, finding);

        var copying = run.Stage("Copying edges", 0.7, 1);
        var simple = source.IsDirected ? source : AdjacencyEdges.Of(source, copying.Quiet());
        var graph = InducedGraph.Of(simple, nodes, copying);
        return new GeneratedGraph(graph) { SourceNodes = nodes, Notes = [.. SizeNotes(source, graph), .. notes] };
    }

    private static (int[] Nodes, string[] Notes) Core(Graph source, int k, RunContext run)
    {
        var adjacency = source.Adjacency(run.Stage("Indexing neighbours", 0, 0.5));
        var shells = Peeler.Peel(adjacency, run.Stage("Peeling", 0.5, 1)).Shell;
        var highest = shells.DefaultIfEmpty().Max();
        Require(k <= highest, "k", $"k must be at most {highest}, this graph's highest shell, not {k}.");
        return (
            [.. Enumerable.Range(0, shells.Length).Where(node => shells[node] >= k)],
            [.. SetAside.Notes(source, "finding the core", usesDirections: false, usesWeights: false)]);
    }

    private static IEnumerable<string> SizeNotes(Graph source, Graph graph)
    {
        yield return graph.NodeCount == source.NodeCount
            ? "Every node was kept."
            : $"This keeps {graph.NodeCount:N0} of {Words.Count(source.NodeCount, "node")} and " +
                $"{graph.EdgeCount:N0} of {Words.Count(source.EdgeCount, "edge")}.";
        if (source.SelfLoops + source.ParallelEdges > 0)
        {
            yield return "Self-loops and parallel edges were dropped.";
        }
    }

    private (int[] Nodes, string[] Notes) LargestComponent(Graph source, RunContext run)
    {
        var isStrong = Keep == SubgraphPart.LargestStrongComponent;
        var components = isStrong ? Components.Strong(source, run) : Components.Weak(source, run);
        List<string> notes = [];
        if (isStrong && !source.IsDirected)
        {
            notes.Add("The graph has no directions, so its strong components are simply its components.");
        }

        if (components.Sizes.Count(size => size == components.LargestSize) is > 1 and var tied)
        {
            notes.Add($"{tied:N0} components are equally large, and the one with the earliest node was kept.");
        }

        return (components.NodesOf(components.Largest), [.. notes]);
    }
}
