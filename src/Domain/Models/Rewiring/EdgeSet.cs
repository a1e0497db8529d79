using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>A set of edges without loops, in one flat table with linear probing. Copies share the table.</summary>
internal readonly struct EdgeSet
{
    public const int BytesPerEdge = PlacesPerEdge * sizeof(ulong);

    private const int PlacesPerEdge = 4;

    // Only a loop at node 0 would have this key.
    private const ulong Empty = 0;

    private readonly ulong[] keys;
    private readonly bool directed;

    public EdgeSet(int capacity, bool directed)
    {
        keys = LargeArray.Zeroed<ulong>(PlacesFor(capacity));
        this.directed = directed;
    }

    /// <summary>An empty set with room for this many edges. It reuses this table if that is large enough.</summary>
    public EdgeSet Emptied(int capacity)
    {
        if (PlacesFor(capacity) > keys.Length)
        {
            return new EdgeSet(capacity, directed);
        }

        Array.Clear(keys);
        return this;
    }

    /// <summary>Without directions, the two ends give the same key in either order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Key(int from, int to)
    {
        // The lower end, without a branch that would be mispredicted half the time.
        var first = directed ? from : to + ((from - to) & ((from - to) >> 31));
        return ((ulong)(uint)first << 32) | (uint)(from ^ to ^ first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong key) => LargeArray.Prefetch(keys, Home(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(ulong key) => keys[Find(key)] == key;

    /// <summary>False if the edge was there already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(ulong key)
    {
        ref var place = ref keys[Find(key)];
        var isNew = place == Empty;
        place = key;
        return isNew;
    }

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

    private static int PlacesFor(int capacity) => (int)Math.Min((PlacesPerEdge * (long)capacity) + 1, Array.MaxLength);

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
