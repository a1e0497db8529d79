using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Experiments;

/// <summary>The model and seed that a graph was drawn from.</summary>
public sealed record Origin(GraphModel Model, Seed Seed);

/// <summary>What experiments study: a graph, its labels, its origin, and its shells once they are peeled.</summary>
public sealed class Network(Graph graph, NodeLabels? labels = null, Origin? origin = null)
{
    private readonly Memo<Decomposition> decomposition = new();
    private readonly Memo<Layers>[] layers = [.. Enum.GetValues<Layering>().Select(_ => new Memo<Layers>())];

    public Graph Graph { get; } = graph;

    public NodeLabels Labels { get; } = labels ?? NodeLabels.Numbered(graph.NodeCount);

    /// <summary>Null for an imported graph.</summary>
    public Origin? Origin { get; } = origin;

    /// <summary>The attributes that came with the file, or the model's own.</summary>
    public IReadOnlyList<NodeColumn> Columns { get; init; } = [];

    /// <summary>An imported graph with its labels and attributes.</summary>
    public static Network Of(ImportedGraph imported) =>
        new(imported.Graph, imported.Labels) { Columns = imported.Columns };

    /// <summary>A drawn graph. One that was made from <paramref name="source"/> keeps its labels and columns.</summary>
    public static Network Of(GeneratedGraph generated, Origin origin, Network? source = null)
    {
        if (source is null)
        {
            return new Network(generated.Graph, labels: null, origin) { Columns = generated.Columns };
        }

        if (generated.SourceNodes is not { } kept)
        {
            return new Network(generated.Graph, source.Labels, origin) { Columns = source.Columns };
        }

        return new Network(generated.Graph, source.Labels.Of(kept), origin)
        {
            Columns = [.. source.Columns.Select(column => column.Of(kept))],
        };
    }

    /// <summary>Each node's k-shell.</summary>
    public ReadOnlyMemory<int> Shells(RunContext run) => Decompose(run).Shell;

    internal Decomposition Decompose(RunContext run) => decomposition.Get(() => Peel(run), run);

    /// <summary>Refuses a layering that needs directions or weights that the graph lacks.</summary>
    internal Layers Layers(Layering layering, RunContext run) =>
        layers[(int)layering].Get(() => Peeling.Layers.Of(Graph, layering, () => Decompose(run), run), run);

    private Decomposition Peel(RunContext run)
    {
        var adjacency = Graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.5));
        if (Graph.EdgeCount >= Graph.HugeEdgeCount)
        {
            LargeArray.ReturnGarbage();
        }

        return Peeler.Peel(adjacency, run.Stage("Peeling", 0.5, 1));
    }
}
