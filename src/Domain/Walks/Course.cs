using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Walks;

/// <summary>A target, every node's distance from it, and the periphery nodes that walks start from.</summary>
internal sealed class Course
{
    private const int NoPath = -1;
    private const int NodesBetweenReports = 1024;

    public Course(Terrain terrain, IReadOnlyList<int> targetShells, RunContext run)
    {
        var (graph, layers) = (terrain.Graph, terrain.Layers);
        IsTarget = new bool[graph.NodeCount];
        Distance = LargeArray.Uninitialized<int>(graph.NodeCount);
        Array.Fill(Distance, NoPath);
        var queue = LargeArray.Uninitialized<int>(graph.NodeCount);
        foreach (var shell in targetShells)
        {
            foreach (var node in layers.Members(layers.RankOfShell(shell)))
            {
                IsTarget[node] = true;
                Distance[node] = 0;
                queue[TargetNodes++] = node;
            }
        }

        MeasureDistances(graph, queue, run);

        var starts = new List<int>();
        foreach (var node in layers.PeripheryRank < layers.Count ? layers.Members(layers.PeripheryRank) : [])
        {
            if (Distance[node] == NoPath)
            {
                Unreachable++;
            }
            else if (Distance[node] >= 2)
            {
                starts.Add(node);
            }
        }

        Starts = [.. starts];
    }

    /// <summary>The same as a distance of 0, in a quarter of the cache.</summary>
    public bool[] IsTarget { get; }

    public int[] Distance { get; }

    public int TargetNodes { get; }

    /// <summary>The periphery nodes that have a path to the target, of two steps or more.</summary>
    public int[] Starts { get; }

    /// <summary>How many periphery nodes have no path to the target.</summary>
    public int Unreachable { get; }

    /// <summary>Breadth-first search from the target, which begins the queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureDistances(Adjacency graph, int[] queue, RunContext run)
    {
        var distance = Distance;
        for (int head = 0, tail = TargetNodes; head < tail && tail < queue.Length; head++)
        {
            if (head % NodesBetweenReports == 0)
            {
                run.Report((double)head / queue.Length);
            }

            var further = distance[queue[head]] + 1;
            foreach (var neighbour in graph.Neighbours(queue[head]))
            {
                if (distance[neighbour] == NoPath)
                {
                    distance[neighbour] = further;
                    queue[tail++] = neighbour;
                }
            }
        }
    }
}
