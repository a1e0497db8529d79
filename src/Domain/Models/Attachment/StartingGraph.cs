using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>The graph that Barabási-Albert growth starts from: one of the named shapes, or the user's edges.</summary>
internal sealed record StartingGraph(int Nodes, InitialGraph Shape, IReadOnlyList<IReadOnlyList<int>>? Given)
{
    private const string Field = "initialEdges";

    public long Edges => Given?.Count ?? Shape switch
    {
        InitialGraph.Complete => Nodes * (Nodes - 1L) / 2,
        InitialGraph.Ring when Nodes >= 3 => Nodes,
        _ => Nodes - 1,
    };

    /// <summary>Refuses edges that are not a simple graph on 0..m0-1 in which every node has a link.</summary>
    public static void Check(IReadOnlyList<IReadOnlyList<int>> edges)
    {
        if (edges.Count == 0)
        {
            throw new InputException($"{Field} must hold at least one pair of nodes, such as [[0, 1]].", Field);
        }

        var seen = new HashSet<(int, int)>();
        foreach (var (index, edge) in edges.Index())
        {
            var fault = edge switch
            {
                not [>= 0, >= 0] => "must be a pair of node numbers of at least 0",
                _ when edge[0] == edge[1] => $"links node {edge[0]} to itself, but the start must be a simple graph",
                _ when !seen.Add((edge.Min(), edge.Max())) => "repeats an edge, but the start must be a simple graph",
                _ => null,
            };
            if (fault is not null)
            {
                throw new InputException($"Item {index + 1} of {Field} {fault}.", Field);
            }
        }

        var linked = edges.SelectMany(edge => edge).ToHashSet();
        if (linked.Max() >= linked.Count)
        {
            var lonely = Enumerable.Range(0, linked.Count).First(node => !linked.Contains(node));
            throw new InputException(
                $"{Field} leaves node {lonely} without a link. Number the nodes from 0 with no gaps.", Field);
        }
    }

    /// <summary>Writes the edges at the head of <paramref name="ends"/>.</summary>
    public void Write(int[] ends, Seed seed, RunContext run)
    {
        if (Given is not null)
        {
            Given.SelectMany(edge => edge).ToArray().CopyTo(ends, 0);
            return;
        }

        var random = seed.Stream();
        var slot = 0;
        for (var node = 1; node < Nodes; node++)
        {
            var first = Shape switch
            {
                InitialGraph.Complete => 0,
                InitialGraph.Random => random.NextBelow(node),
                _ => node - 1,
            };
            var last = Shape == InitialGraph.Complete ? node - 1 : first;
            for (var older = first; older <= last; older++)
            {
                ends[slot++] = node;
                ends[slot++] = older;
            }

            run.Cancellation.ThrowIfCancellationRequested();
        }

        if (Shape == InitialGraph.Ring && Nodes >= 3)
        {
            ends[slot] = Nodes - 1;
            ends[slot + 1] = 0;
        }
    }
}
