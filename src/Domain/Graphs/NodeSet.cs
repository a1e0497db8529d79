using System.Runtime.CompilerServices;

namespace Corewalk.Domain.Graphs;

/// <summary>A set of nodes at one bit each, so that it stays in the cache.</summary>
internal readonly struct NodeSet(int nodeCount)
{
    private readonly ulong[] words = new ulong[(nodeCount >> 6) + 1];

    /// <summary>False if the node was there already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int node)
    {
        ref var word = ref words[node >> 6];
        var before = word;
        word = before | (1UL << node);
        return (before & (1UL << node)) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ContainsAny(ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            if ((words[node >> 6] & (1UL << node)) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Empties the set, given edges whose second ends include all its members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(ReadOnlySpan<int> ends)
    {
        for (var slot = 1; slot < ends.Length; slot += 2)
        {
            words[ends[slot] >> 6] = 0;
        }
    }
}
