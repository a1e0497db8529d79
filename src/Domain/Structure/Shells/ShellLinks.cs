using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure.Shells;

/// <summary>The edges inside one shell, and how far its other edges lead upward.</summary>
/// <param name="ShellsJumped">The rise in shell number, summed over the edges that lead to a higher shell.</param>
/// <param name="LongestJumps">The largest such rise at each node, summed over the nodes.</param>
internal sealed record ShellLinks(int InnerEdges, long ShellsJumped, long LongestJumps)
{
    private const int ListsAhead = 8;
    private const int NodesAhead = 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ShellLinks Count(Adjacency graph, Layers layers, int rank, RunContext run)
    {
        var members = layers.Members(rank);
        var (shellOf, shell) = (layers.ShellOf, layers.Shells[rank]);
        long innerEnds = 0, shellsJumped = 0, longestJumps = 0;
        for (var place = 0; place < members.Length; place++)
        {
            if (place + (3 * ListsAhead) < members.Length)
            {
                graph.Prefetch(soon: members[place + (2 * ListsAhead)], later: members[place + (3 * ListsAhead)]);
                foreach (var neighbour in graph.Neighbours(members[place + NodesAhead]))
                {
                    LargeArray.Prefetch(shellOf, neighbour);
                }
            }

            // No branch here: whether a neighbour lies above, below or inside cannot be predicted.
            var longest = 0;
            foreach (var neighbour in graph.Neighbours(members[place]))
            {
                var rise = shellOf[neighbour] - shell;
                shellsJumped += PositivePart(rise);
                longest += PositivePart(rise - longest);
                innerEnds += rise == 0 ? 1 : 0;
            }

            longestJumps += longest;
            run.Cancellation.ThrowIfCancellationRequested();
        }

        return new ShellLinks((int)(innerEnds / 2), shellsJumped, longestJumps);
    }

    private static int PositivePart(int value) => value & ~(value >> 31);
}
