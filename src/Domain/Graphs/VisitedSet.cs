using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>A set of nodes that is emptied in constant time: its members hold the current generation.</summary>
internal sealed class VisitedSet(int nodeCount)
{
    private readonly int[] generations = LargeArray.Zeroed<int>(nodeCount);
    private int current = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int node) => generations[node] == current;

    /// <summary>Whether the node is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int node)
    {
        var isNew = !Contains(node);
        generations[node] = current;
        return isNew;
    }

    public void Clear()
    {
        if (++current == int.MaxValue)
        {
            Array.Clear(generations);
            current = 1;
        }
    }
}
