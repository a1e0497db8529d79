using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Pictures;

/// <summary>Picks the part of a graph to draw. The same request always gives the same picture.</summary>
public static class PictureSampler
{
    /// <summary>The most nodes that may be asked for, or named.</summary>
    public const int NodeLimit = 20_000;

    private const int EdgeLimit = 20_000;
    private const int NodesPerHub = 100;

    /// <summary>
    /// Well-linked nodes from every shell, to be drawn as rings. The nodes named in <paramref name="include"/> come
    /// first, and are kept even where they outnumber <paramref name="maxNodes"/>.
    /// </summary>
    public static NetworkPicture Rings(
        Network network, Layering layering, int maxNodes, IReadOnlyList<string> include, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        CheckMaxNodes(maxNodes);
        var named = Find(network.Labels, include);
        var layers = network.Layers(layering, run);
        var graph = network.Graph.Adjacency(run);
        var nodes = RingSample.Choose(graph, layers, named, maxNodes, run);
        var (edges, edgesAmongNodes) = InducedEdges.Among(graph, nodes, EdgeLimit, run);
        List<string> notes = [.. layers.Notes(), .. Omissions(network.Graph, layers, nodes, edges, edgesAmongNodes)];
        return Picture(network, layers, nodes, edges, graph.EdgeCount, notes, run);
    }

    /// <summary>
    /// The graph with its directions, weights and node columns: whole if it is within the limits, and otherwise
    /// sampled as for <see cref="Rings"/>, with its largest hubs.
    /// </summary>
    internal static NetworkPicture Network(Network network, PictureOptions options, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        CheckMaxNodes(options.MaxNodes);
        var graph = network.Graph;
        var named = Find(network.Labels, options.Include);
        var layers = network.Layers(options.Layering, run);
        var nodes = graph.NodeCount <= options.MaxNodes
            ? [.. Enumerable.Range(0, graph.NodeCount)]
            : SampleWithHubs(graph.Adjacency(run), layers, named, options.MaxNodes, run);
        var (edges, weights, edgesAmongNodes) = StoredEdges.Among(graph, nodes, options.MaxEdges, run);
        List<string> notes = [.. Omissions(graph, layers, nodes, edges, edgesAmongNodes)];
        return Picture(network, layers, nodes, edges, edgesAmongNodes, notes, run) with
        {
            Directed = graph.IsDirected,
            Weights = weights,
            Columns = [.. PictureColumns.Of(network, nodes, options.JobColumns, run)],
        };
    }

    /// <summary>The graph as it stood early on: its oldest nodes, and their edges in order of creation.</summary>
    public static NetworkPicture Growth(Network network, int maxNodes, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        CheckMaxNodes(maxNodes);
        var graph = network.Graph;
        var nodeCount = OldestWithinEdgeLimit(graph, Math.Min(maxNodes, graph.NodeCount));
        run.Cancellation.ThrowIfCancellationRequested();

        List<int[]> edges = [];
        var ends = graph.Ends;
        for (var slot = 0; slot < ends.Length && edges.Count < EdgeLimit; slot += 2)
        {
            if (Math.Max(ends[slot], ends[slot + 1]) < nodeCount)
            {
                edges.Add([ends[slot], ends[slot + 1]]);
            }
        }

        List<string> notes = [];
        if (nodeCount < graph.NodeCount || edges.Count < graph.EdgeCount)
        {
            notes.Add($"This shows the first {nodeCount:N0} of the graph's {graph.NodeCount:N0} nodes, and " +
                $"{edges.Count:N0} of its {graph.EdgeCount:N0} edges.");
        }

        var layers = network.Layers(Layering.Shell, run);
        var picture = Picture(network, layers, [.. Enumerable.Range(0, nodeCount)], edges, graph.EdgeCount, notes, run);
        return picture with { Directed = graph.IsDirected };
    }

    /// <summary>Filling shell by shell can miss a hub, and with it the ties between communities.</summary>
    private static List<int> SampleWithHubs(Adjacency graph, Layers layers, int[] named, int maxNodes, RunContext run)
    {
        var room = Math.Min(maxNodes / NodesPerHub, maxNodes - named.Length - layers.Count);
        var leastFirst = new PriorityQueue<int, (int Degree, int Earliness)>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (leastFirst.Count < room)
            {
                leastFirst.Enqueue(node, (graph.Degree(node), -node));
            }
            else
            {
                leastFirst.EnqueueDequeue(node, (graph.Degree(node), -node));
            }
        }

        var hubs = leastFirst.UnorderedItems.Select(item => item.Element).Order();
        return RingSample.Choose(graph, layers, [.. named.Union(hubs)], maxNodes, run);
    }

    private static IEnumerable<string> Omissions(
        Graph graph, Layers layers, List<int> nodes, List<int[]> edges, int edgesAmongNodes)
    {
        if (nodes.Count < graph.NodeCount)
        {
            var shellsShown = nodes.DistinctBy(layers.RankOfNode).Count();
            var source = shellsShown == layers.Count
                ? $"every {layers.Noun}"
                : $"{shellsShown:N0} of its {layers.Count:N0} {layers.Noun}s";
            yield return $"This is a sample of {nodes.Count:N0} of the graph's {graph.NodeCount:N0} nodes, taken " +
                $"from {source}. It favours well-linked nodes and small {layers.Noun}s.";
        }

        if (edges.Count < edgesAmongNodes)
        {
            yield return $"Only {edges.Count:N0} of the {edgesAmongNodes:N0} edges among these nodes are drawn.";
        }

        if (graph.SelfLoops + graph.ParallelEdges > 0)
        {
            yield return "Self-loops and parallel edges are not drawn.";
        }
    }

    /// <summary>How many of the oldest nodes can be drawn with all their edges. At least one.</summary>
    private static int OldestWithinEdgeLimit(Graph graph, int wanted)
    {
        var edgesOnArrival = new int[wanted];
        var ends = graph.Ends;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            var younger = Math.Max(ends[slot], ends[slot + 1]);
            if (younger < wanted)
            {
                edgesOnArrival[younger]++;
            }
        }

        int nodes = 1, edges = edgesOnArrival[0];
        while (nodes < wanted && edges + edgesOnArrival[nodes] <= EdgeLimit)
        {
            edges += edgesOnArrival[nodes++];
        }

        return nodes;
    }

    private static NetworkPicture Picture(
        Network network,
        Layers layers,
        List<int> nodes,
        List<int[]> edges,
        int drawableEdges,
        List<string> notes,
        RunContext run)
    {
        var graph = network.Graph.Adjacency(run);
        return new NetworkPicture(
            [.. nodes.Select(node => new PictureNode(network.Labels[node], graph.Degree(node), layers.ShellOf[node]))],
            edges,
            Array.AsReadOnly(layers.Shells),
            graph.NodeCount,
            network.Graph.EdgeCount,
            Sampled: nodes.Count < graph.NodeCount || edges.Count < drawableEdges,
            notes)
        {
            Layering = layers.Layering,
        };
    }

    private static void CheckMaxNodes(int maxNodes)
    {
        if (maxNodes is < 1 or > NodeLimit)
        {
            throw new InputException(
                $"maxNodes must be at least 1 and at most {NodeLimit:N0}, not {maxNodes:N0}.", nameof(maxNodes));
        }
    }

    private static int[] Find(NodeLabels labels, IReadOnlyList<string> include)
    {
        string[] names = [.. include.Distinct()];
        if (names.Length > NodeLimit)
        {
            throw new InputException($"include can name at most {NodeLimit:N0} nodes.", nameof(include));
        }

        var nodes = names.Length == 0 ? [] : labels.Find(names);
        var unknown = Array.IndexOf(nodes, -1);
        return unknown < 0
            ? nodes
            : throw new InputException($"This graph has no node \"{names[unknown]}\".", nameof(include));
    }
}
