using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Tests.Walks;

/// <summary>The strategies as they are defined, with no thought for speed.</summary>
internal sealed class WalkRules(Graph graph, int[] shellOf, IReadOnlyList<int> targetShells)
{
    private readonly ILookup<int, int> neighbours = graph.Neighbours();

    public bool IsTarget(int node) => targetShells.Contains(shellOf[node]);

    /// <summary>The steps to the target, or null without a path.</summary>
    public int? Distance(int node)
    {
        HashSet<int> ball = [node];
        for (var radius = 0; radius < graph.NodeCount; radius++)
        {
            if (ball.Any(IsTarget))
            {
                return radius;
            }

            ball.UnionWith([.. ball.SelectMany(inside => neighbours[inside])]);
        }

        return null;
    }

    /// <summary>The nodes that may follow a path.</summary>
    public int[] Allowed(WalkStrategy strategy, int[] path)
    {
        var here = path[^1];
        int[] unvisited = [.. neighbours[here].Except(path)];
        return strategy switch
        {
            WalkStrategy.Random => [.. neighbours[here]],
            WalkStrategy.Shortest => Highest([.. neighbours[here]], node => -Distance(node)!.Value),
            _ when unvisited.Length == 0 => [path[Array.IndexOf(path, here) - 1]],
            WalkStrategy.Degree => Highest(unvisited, Degree),
            WalkStrategy.Shell => Climb(node => shellOf[node]) ?? unvisited,
            WalkStrategy.ShellDegree => Climb(node => shellOf[node]) ?? Highest(unvisited, Degree),
            _ => Climb(node => Coreness(node, order: 2)) ?? Highest(unvisited, Degree),
        };

        int[]? Climb(Func<int, int> height) => unvisited.Max(height) > height(here) ? Highest(unvisited, height) : null;
    }

    /// <summary>The exact chance that a walk which has come this way arrives within so many steps in all.</summary>
    public double ChanceWithin(WalkStrategy strategy, int[] path, int steps)
    {
        if (IsTarget(path[^1]))
        {
            return 1;
        }

        return path.Length > steps
            ? 0
            : Allowed(strategy, path).Average(next => ChanceWithin(strategy, [.. path, next], steps));
    }

    private static int[] Highest(int[] nodes, Func<int, int> score) =>
        [.. nodes.GroupBy(score).MaxBy(tie => tie.Key)!];

    private int Degree(int node) => neighbours[node].Count();

    private int Coreness(int node, int order) => order == 0
        ? Degree(node)
        : neighbours[node].Select(other => Coreness(other, order - 1))
            .OrderDescending()
            .Where((value, i) => value > i)
            .Count();
}
