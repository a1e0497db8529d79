using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Walks;

/// <summary>The shells in which walks end, every node's distance to them, and the starts.</summary>
internal sealed class WalkTarget
{
    public WalkTarget(WalkGraph graph, IReadOnlyList<int> shells, RunContext run)
    {
        var layers = graph.Layers;
        Shells = [.. shells.Distinct().Order()];
        int[] nodes = [.. Shells.SelectMany(shell => layers.Members(layers.RankOfShell(shell)).ToArray())];
        TargetNodes = nodes.Length;
        IsTarget = new bool[layers.ShellOf.Length];
        Array.ForEach(nodes, node => IsTarget[node] = true);

        var search = new BreadthFirstSearch(graph.Incoming, run.Cancellation);
        search.From(nodes);
        Distance = search.Distance;

        var starts = new List<int>();
        foreach (var node in layers.PeripheryRank < layers.Count ? layers.Members(layers.PeripheryRank) : [])
        {
            if (Distance[node] == BreadthFirstSearch.Unreached)
            {
                Unreachable++;
            }
            else if (IsStart(node))
            {
                starts.Add(node);
            }
        }

        Starts = [.. starts];
    }

    public int[] Shells { get; }

    /// <summary>The same as a distance of 0, in a quarter of the cache.</summary>
    public bool[] IsTarget { get; }

    public int[] Distance { get; }

    public int TargetNodes { get; }

    /// <summary>The periphery nodes that have a path to the target, of two steps or more.</summary>
    public int[] Starts { get; }

    /// <summary>How many periphery nodes have no path to the target.</summary>
    public int Unreachable { get; }

    /// <summary>Whether a node of the periphery is among the starts.</summary>
    public bool IsStart(int node) => Distance[node] >= 2;
}
