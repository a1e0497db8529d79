using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models;

/// <summary>A set of undirected edges without loops, in one flat table with linear probing.</summary>
internal sealed class EdgeSet(int capacity)
{
    public const int PlacesPerEdge = 4;

    // No key is zero, since the higher end of an edge is at least 1.
    private const ulong Empty = 0;

    private readonly ulong[] keys =
        LargeArray.Zeroed<ulong>((int)Math.Min((PlacesPerEdge * (long)capacity) + 1, Array.MaxLength));

    /// <summary>The two ends in either order give the same key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(int one, int other)
    {
        // The lower end, without a branch that would be mispredicted half the time.
        var low = other + ((one - other) & ((one - other) >> 31));
        return ((ulong)(uint)low << 32) | (uint)(one ^ other ^ low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong key) => LargeArray.Prefetch(keys, Home(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(ulong key) => keys[Find(key)] == key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong key) => keys[Find(key)] = key;

    /// <summary>Removes a member, and moves later keys back into the gap so that probes still find them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(ulong key)
    {
        var gap = Find(key);
        for (var place = After(gap); keys[place] != Empty; place = After(place))
        {
            // Unsigned differences order the places by how far back they lie, across the table's end too.
            if ((uint)(place - Home(keys[place])) >= (uint)(place - gap))
            {
                keys[gap] = keys[place];
                gap = place;
            }
        }

        keys[gap] = Empty;
    }

    /// <summary>The key's place, or the empty one where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(ulong key)
    {
        var place = Home(key);
        while (keys[place] != key && keys[place] != Empty)
        {
            place = After(place);
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Home(ulong key)
    {
        var hash = key * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
        return (int)(((hash >> 32) * (uint)keys.Length) >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int After(int place) => place + 1 == keys.Length ? 0 : place + 1;
}
