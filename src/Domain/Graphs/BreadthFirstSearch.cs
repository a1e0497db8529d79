using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// Breadth-first search along one view of a graph. A search passes over the nodes that earlier ones reached, until
/// <see cref="Clear"/>, so searching from each unreached node in turn lists the components.
/// </summary>
internal sealed class BreadthFirstSearch
{
    public const int Unreached = -1;

    private const int NodesBetweenChecks = 1024;

    private readonly Adjacency graph;
    private readonly CancellationToken cancellation;
    private readonly int[] queue;
    private int reached;

    public BreadthFirstSearch(Adjacency graph, CancellationToken cancellation)
    {
        this.graph = graph;
        this.cancellation = cancellation;
        queue = LargeArray.Uninitialized<int>(graph.NodeCount);
        Distance = LargeArray.Uninitialized<int>(graph.NodeCount);
        Array.Fill(Distance, Unreached);
    }

    /// <summary>Each node's distance from the sources of the search that reached it.</summary>
    public int[] Distance { get; }

    /// <summary>The nodes that this search reaches, nearest first. Valid until <see cref="Clear"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> From(params ReadOnlySpan<int> sources)
    {
        var (distance, queue, first, tail) = (Distance, this.queue, reached, reached);
        foreach (var source in sources)
        {
            if (distance[source] == Unreached)
            {
                distance[source] = 0;
                queue[tail++] = source;
            }
        }

        for (var head = first; head < tail && tail < queue.Length; head++)
        {
            if (head % NodesBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            var further = distance[queue[head]] + 1;
            foreach (var neighbour in graph.Neighbours(queue[head]))
            {
                if (distance[neighbour] == Unreached)
                {
                    distance[neighbour] = further;
                    queue[tail++] = neighbour;
                }
            }
        }

        reached = tail;
        return queue.AsSpan(first..tail);
    }

    /// <summary>Forgets every search, in time that follows the nodes that they reached.</summary>
    public void Clear()
    {
        foreach (var node in queue.AsSpan(0, reached))
        {
            Distance[node] = Unreached;
        }

        reached = 0;
    }
}
