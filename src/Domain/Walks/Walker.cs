using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Walks;

/// <summary>Takes one walk at a time by one strategy.</summary>
internal sealed class Walker(
    Adjacency graph,
    WalkTarget target,
    WalkStrategy strategy,
    Steering steering,
    int maxSteps,
    CancellationToken cancellation)
{
    private const int StepsBetweenChecks = 256;

    private readonly bool[] visited = new bool[graph.NodeCount];
    private readonly int[] path = new int[maxSteps + 1];

    // The way back to the start, without the dead ends that were left again.
    private readonly int[] trail = new int[maxSteps];
    private int trailLength;
    private RandomStream random;

    /// <summary>
    /// The nodes passed, from the start to the target or to the last step. Valid until the next walk.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Walk(int start, Seed seed)
    {
        random = seed.Stream();
        trailLength = 0;
        var node = path[0] = start;
        var steps = 0;
        while (steps < maxSteps && !target.IsTarget[node])
        {
            if (steps % StepsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            visited[node] = true;
            node = path[++steps] = strategy switch
            {
                WalkStrategy.Random when graph.Degree(node) == 0 => path[steps - 2],
                WalkStrategy.Random => AnyOf(graph.Neighbours(node)),
                WalkStrategy.Shortest => Nearer(node),
                _ => Steer(node),
            };
        }

        var walked = path.AsSpan(0, steps + 1);
        foreach (var passed in walked)
        {
            visited[passed] = false;
        }

        return walked;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Steer(int node)
    {
        var choices = Uphill(node);
        if (choices.IsEmpty)
        {
            choices = Onward(node);
        }

        // The target is in reach, so the walk meets it before it could run out of trail.
        if (choices.IsEmpty)
        {
            return trail[--trailLength];
        }

        trail[trailLength++] = node;
        var next = choices.Length == 1 ? choices[0] : AnyOf(choices);
        while (visited[next])
        {
            next = AnyOf(choices);
        }

        return next;
    }

    /// <summary>The best unvisited neighbours above this node, with visited ones of equal score among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Uphill(int node)
    {
        if (steering.Climb is not { } ranking)
        {
            return [];
        }

        var ranked = ranking.Neighbours(node);
        var here = ranking.Score[node];
        for (var i = 0; i < ranked.Length && ranking.Score[ranked[i]] > here; i++)
        {
            if (!visited[ranked[i]])
            {
                return ranking.Leaders(ranked[i..]);
            }
        }

        return [];
    }

    /// <summary>The same for a step that need not climb. Empty at a dead end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Onward(int node)
    {
        var neighbours = (steering.Otherwise ?? steering.Climb)!.Neighbours(node);
        for (var i = 0; i < neighbours.Length; i++)
        {
            if (!visited[neighbours[i]])
            {
                return steering.Otherwise is { } ranking ? ranking.Leaders(neighbours[i..]) : neighbours[i..];
            }
        }

        return [];
    }

    private int Nearer(int node)
    {
        int chosen = -1, seen = 0;
        foreach (var neighbour in graph.Neighbours(node))
        {
            if (target.Distance[neighbour] == target.Distance[node] - 1 && random.NextBelow(++seen) == 0)
            {
                chosen = neighbour;
            }
        }

        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AnyOf(ReadOnlySpan<int> nodes) => nodes[random.NextBelow(nodes.Length)];
}
