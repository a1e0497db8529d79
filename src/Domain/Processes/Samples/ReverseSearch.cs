using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// Draws reverse-reachable sets: the nodes that would infect a given one in a fresh sample, of which only the part
/// that matters is drawn (Borgs, Brautbar, Chayes and Lucier 2014).
/// </summary>
internal abstract class ReverseSearch(int nodeCount)
{
    private readonly VisitedSet isFound = new(nodeCount);
    private readonly int[] found = LargeArray.Uninitialized<int>(nodeCount);
    private int count;

    protected ReadOnlySpan<int> Found => found.AsSpan(0, count);

    /// <summary>The set of one node, which comes first in it. Valid until the next call.</summary>
    public ReadOnlySpan<int> From(int node, ref RandomStream random)
    {
        isFound.Clear();
        count = 0;
        Add(node);
        FollowArrowsBack(ref random);
        return Found;
    }

    /// <summary>Adds all that has a path of live arrows to the one node found so far.</summary>
    protected abstract void FollowArrowsBack(ref RandomStream random);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Contains(int node) => isFound.Contains(node);

    /// <summary>Whether the node is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Add(int node)
    {
        if (!isFound.Add(node))
        {
            return false;
        }

        found[count++] = node;
        return true;
    }
}
