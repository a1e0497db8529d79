using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Structure.Shells;

/// <summary>The subgraph on one small shell, with its nodes renumbered from 0.</summary>
internal static class ShellSubgraph
{
    /// <param name="placeInShell">Scratch space, one slot a node. Only this shell's slots are touched.</param>
    public static Adjacency Extract(Adjacency graph, Layers layers, int rank, int innerEdges, int[] placeInShell)
    {
        var members = layers.Members(rank);
        for (var place = 0; place < members.Length; place++)
        {
            placeInShell[members[place]] = place;
        }

        var (shellOf, shell) = (layers.ShellOf, layers.Shells[rank]);
        var offsets = new int[members.Length + 1];
        var targets = new int[2 * innerEdges];
        var kept = 0;
        for (var place = 0; place < members.Length; place++)
        {
            foreach (var neighbour in graph.Neighbours(members[place]))
            {
                if (shellOf[neighbour] == shell)
                {
                    targets[kept++] = placeInShell[neighbour];
                }
            }

            offsets[place + 1] = kept;
        }

        return new Adjacency(ends: [], innerEdges, offsets, targets);
    }
}
