using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

/// <summary>The subgraph on one shell, with its nodes renumbered from 0.</summary>
internal sealed class ShellSubgraph(int[] offsets, int[] targets, long shellsJumped)
{
    public int NodeCount => offsets.Length - 1;

    public int EdgeCount => offsets[^1] / 2;

    /// <summary>The rise in shell number, summed over the edges that lead from this shell to a higher one.</summary>
    public long ShellsJumped { get; } = shellsJumped;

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
        long shellsJumped = 0;
        for (var place = 0; place < members.Length; place++)
        {
            // No branch here: whether a neighbour lies above, below or inside cannot be predicted.
            foreach (var neighbour in graph.Neighbours(members[place]))
            {
                var rise = shellOf[neighbour] - shell;
                shellsJumped += rise & ~(rise >> 31);
                targets[kept] = neighbour;
                kept += rise == 0 ? 1 : 0;
            }

            offsets[place + 1] = kept;
            run.Cancellation.ThrowIfCancellationRequested();
        }

        foreach (ref var target in targets.AsSpan(0, kept))
        {
            target = placeInShell[target];
            run.Cancellation.ThrowIfCancellationRequested();
        }

        return new ShellSubgraph(offsets, targets, shellsJumped);
    }

    public ReadOnlySpan<int> Neighbours(int node) => targets.AsSpan(offsets[node]..offsets[node + 1]);
}
