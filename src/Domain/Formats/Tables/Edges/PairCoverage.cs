using System.Runtime.InteropServices;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>Tells how near a list comes to naming every pair of its nodes, or every pair within each group.</summary>
internal static class PairCoverage
{
    /// <summary>A triangle or a star names all its pairs by chance.</summary>
    private const int FewestPairs = 6;

    /// <summary>Bounds the work on a long sparse list: 200 million pairs have only 20,000 nodes.</summary>
    private const int MostNodes = 200_000;

    /// <summary>The share that is listed of the pairs between each connected group's sources and its targets.</summary>
    public static double Of(EdgeRecords edges, RunContext run)
    {
        var numbers = new Dictionary<int, int>();
        foreach (var end in edges.Ends)
        {
            if (numbers.TryAdd(end, numbers.Count) && numbers.Count > MostNodes)
            {
                return 0;
            }
        }

        var ends = edges.Ends.ToArray();
        foreach (ref var end in ends.AsSpan())
        {
            end = numbers[end];
        }

        var groups = Groups(ends, numbers.Count);
        var possible = groups.Sum(group => group.Pairs);
        var isLarge = groups.Where(group => group is { Sources: > 1, Targets: > 1, Pairs: >= FewestPairs });
        return 2 * isLarge.Sum(group => group.Pairs) <= possible
            ? 0
            : Simplifier.Simplify(numbers.Count, ends, edges.Count, run.Quiet()).Graph.EdgeCount / possible;
    }

    private static List<Group> Groups(int[] ends, int nodeCount)
    {
        int[] parents = [.. Enumerable.Range(0, nodeCount)];
        bool[] isSource = new bool[nodeCount], isTarget = new bool[nodeCount];
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            isSource[ends[slot]] = isTarget[ends[slot + 1]] = true;
            parents[Root(parents, ends[slot])] = Root(parents, ends[slot + 1]);
        }

        var groups = new Dictionary<int, Group>();
        for (var node = 0; node < nodeCount; node++)
        {
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groups, Root(parents, node), out _);
            group = new Group(
                group.Sources + (isSource[node] ? 1 : 0),
                group.Targets + (isTarget[node] ? 1 : 0),
                group.Both + (isSource[node] && isTarget[node] ? 1 : 0));
        }

        return [.. groups.Values];
    }

    private static int Root(int[] parents, int node)
    {
        while (parents[node] != node)
        {
            node = parents[node] = parents[parents[node]];
        }

        return node;
    }

    private readonly record struct Group(double Sources, double Targets, double Both)
    {
        /// <summary>The unordered pairs of a source and another node that is a target.</summary>
        public double Pairs => (Sources * Targets) - (Both * (Both + 1) / 2);
    }
}
