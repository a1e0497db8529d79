using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure.Shells;

/// <summary>The subgraph on one shell, with its nodes renumbered from 0, and how far its edges lead upward.</summary>
/// <param name="ShellsJumped">The rise in shell number, summed over the edges that lead to a higher shell.</param>
/// <param name="LongestJumps">The largest such rise at each node, summed over the nodes.</param>
internal sealed record ShellSubgraph(Adjacency Graph, long ShellsJumped, long LongestJumps)
{
    /// <param name="placeInShell">Scratch space, one slot a node. Only this shell's slots are touched.</param>
    public static ShellSubgraph Extract(Adjacency graph, Layers layers, int rank, int[] placeInShell, RunContext run)
    {
        var members = layers.Members(rank);
        var degreeSum = 0;
        for (var place = 0; place < members.Length; place++)
        {
            placeInShell[members[place]] = place;
            degreeSum += graph.Degree(members[place]);
        }

        var shellOf = layers.ShellOf;
        var shell = layers.Shells[rank];
        var offsets = new int[members.Length + 1];
        var targets = GC.AllocateUninitializedArray<int>(degreeSum);
        var kept = 0;
        long shellsJumped = 0, longestJumps = 0;
        for (var place = 0; place < members.Length; place++)
        {
            // No branch here: whether a neighbour lies above, below or inside cannot be predicted.
            var longest = 0;
            foreach (var neighbour in graph.Neighbours(members[place]))
            {
                var rise = shellOf[neighbour] - shell;
                shellsJumped += PositivePart(rise);
                longest += PositivePart(rise - longest);
                targets[kept] = neighbour;
                kept += rise == 0 ? 1 : 0;
            }

            longestJumps += longest;
            offsets[place + 1] = kept;
            run.Cancellation.ThrowIfCancellationRequested();
        }

        foreach (ref var target in targets.AsSpan(0, kept))
        {
            target = placeInShell[target];
            run.Cancellation.ThrowIfCancellationRequested();
        }

        return new ShellSubgraph(new Adjacency(ends: [], kept / 2, offsets, targets), shellsJumped, longestJumps);
    }

    private static int PositivePart(int value) => value & ~(value >> 31);
}
