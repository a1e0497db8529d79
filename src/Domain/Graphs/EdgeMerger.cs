using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// Makes a simple graph of edges that may have directions or weights, keeping each where it first appeared. Repeats
/// add their weights up. Without directions, u→v and v→u of equal weight are one edge of that weight, as in a
/// symmetric matrix, and unequal ones are added.
/// </summary>
internal sealed class EdgeMerger
{
    private const int NodesPerReport = 4096;

    // Sums of the same weights in two orders differ by rounding.
    private const double RelativeTolerance = 1e-12;

    private readonly int[] ends;
    private readonly double[]? weights;
    private readonly bool directed;
    private readonly bool[] isKept;

    // For the neighbours of the node at hand: the first edge to each, or -1, and the weight listed the other way.
    private readonly int[] firstEdgeTo;
    private readonly double[] reverseWeightTo;
    private int unequalPairs;

    private EdgeMerger(int nodeCount, int[] ends, double[]? weights, int edgeCount, bool directed)
    {
        this.ends = ends;
        this.weights = weights;
        this.directed = directed;
        isKept = new bool[edgeCount];
        firstEdgeTo = new int[nodeCount];
        reverseWeightTo = new double[weights is null ? 0 : nodeCount];
        Array.Fill(firstEdgeTo, -1);
        Array.Fill(reverseWeightTo, double.NaN);
    }

    /// <summary>Works in place: the result takes over both arrays.</summary>
    public static Simplified Merge(
        int nodeCount, int[] ends, double[]? weights, int edgeCount, bool directed, RunContext run) =>
        weights is null && !directed
            ? Simplifier.Simplify(nodeCount, ends, edgeCount, run)
            : new EdgeMerger(nodeCount, ends, weights, edgeCount, directed).Merge(run);

    private Simplified Merge(RunContext run)
    {
        var nodeCount = firstEdgeTo.Length;
        var (starts, edges) = GroupByOwner();
        for (var node = 0; node < nodeCount; node++)
        {
            if (node % NodesPerReport == 0)
            {
                run.Report((double)node / nodeCount);
            }

            MergeEdgesOf(node, edges.AsSpan(starts[node]..starts[node + 1]));
        }

        var kept = Compact();
        var graph = Graph.Simple(nodeCount, ends, kept, directed, weights);
        if (graph.Weights.Contains(double.PositiveInfinity))
        {
            throw new InputException("The weights of a repeated edge add up to more than a number can hold.");
        }

        return new Simplified(graph, isKept.Length - edges.Length, edges.Length - kept) { UnequalPairs = unequalPairs };
    }

    /// <summary>The end that an edge is grouped by: its source, or with no directions its lower end.</summary>
    private int Owner(int edge) => directed ? ends[2 * edge] : Math.Min(ends[2 * edge], ends[(2 * edge) + 1]);

    private int OtherEnd(int edge, int node) => ends[2 * edge] ^ ends[(2 * edge) + 1] ^ node;

    private bool IsLoop(int edge) => ends[2 * edge] == ends[(2 * edge) + 1];

    /// <summary>A stable counting sort of the edges that are not loops.</summary>
    private (int[] Starts, int[] Edges) GroupByOwner()
    {
        var starts = new int[firstEdgeTo.Length + 1];
        for (var edge = 0; edge < isKept.Length; edge++)
        {
            starts[Owner(edge)] += IsLoop(edge) ? 0 : 1;
        }

        for (var node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        var edges = LargeArray.Uninitialized<int>(starts[^1]);
        for (var edge = isKept.Length - 1; edge >= 0; edge--)
        {
            if (!IsLoop(edge))
            {
                edges[--starts[Owner(edge)]] = edge;
            }
        }

        return (starts, edges);
    }

    private void MergeEdgesOf(int node, ReadOnlySpan<int> edges)
    {
        foreach (var edge in edges)
        {
            var other = OtherEnd(edge, node);
            var first = firstEdgeTo[other];
            if (first < 0)
            {
                firstEdgeTo[other] = edge;
                isKept[edge] = true;
            }
            else if (weights is not null && ends[2 * edge] == ends[2 * first])
            {
                weights[first] += weights[edge];
            }
            else if (weights is not null)
            {
                ref var reverse = ref reverseWeightTo[other];
                reverse = double.IsNaN(reverse) ? weights[edge] : reverse + weights[edge];
            }
        }

        foreach (var edge in edges)
        {
            var other = OtherEnd(edge, node);
            firstEdgeTo[other] = -1;
            if (weights is not null && !double.IsNaN(reverseWeightTo[other]))
            {
                JoinReverse(ref weights[edge], reverseWeightTo[other]);
                reverseWeightTo[other] = double.NaN;
            }
        }
    }

    private void JoinReverse(ref double weight, double reverse)
    {
        if (Math.Abs(weight - reverse) > RelativeTolerance * Math.Min(weight, reverse))
        {
            weight += reverse;
            unequalPairs++;
        }
    }

    private int Compact()
    {
        var kept = 0;
        for (var edge = 0; edge < isKept.Length; edge++)
        {
            if (isKept[edge])
            {
                ends[2 * kept] = ends[2 * edge];
                ends[(2 * kept) + 1] = ends[(2 * edge) + 1];
                weights?[kept] = weights[edge];
                kept++;
            }
        }

        return kept;
    }

    /// <summary>The undirected graph underneath a directed one. Mutual edges add their weights up.</summary>
    public static Graph Undirected(Graph graph, RunContext run)
    {
        var ends = graph.Ends.ToArray();
        if (!graph.IsWeighted)
        {
            return Simplifier.Simplify(graph.NodeCount, ends, graph.EdgeCount, run).Graph;
        }

        // With the lower end first, the two edges of a mutual pair are plain repeats.
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            (ends[slot], ends[slot + 1]) = (Math.Min(ends[slot], ends[slot + 1]), Math.Max(ends[slot], ends[slot + 1]));
        }

        return Merge(graph.NodeCount, ends, graph.Weights.ToArray(), graph.EdgeCount, directed: false, run).Graph;
    }
}
