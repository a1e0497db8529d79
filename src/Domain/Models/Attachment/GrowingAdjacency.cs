using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>
/// Neighbour lists that grow, in no particular order, within one array. A full list moves to the array's end with
/// twice the room.
/// </summary>
internal sealed class GrowingAdjacency
{
    public const int BytesPerEdge = PlacesPerEdge * sizeof(int);

    // Under preferential attachment the lists, with the places that they have left, take about 4 an edge.
    private const int PlacesPerEdge = 5;

    private readonly Entry[] entries;
    private int[] pool;
    private int used;

    /// <param name="links">The links that a node arrives with. Its list starts with room for twice as many.</param>
    public GrowingAdjacency(int nodes, int links)
    {
        entries = LargeArray.Uninitialized<Entry>(nodes);
        pool = LargeArray.Uninitialized<int>((int)Math.Min(PlacesPerEdge * (long)nodes * links, Array.MaxLength));
        foreach (ref var entry in entries.AsSpan())
        {
            entry = new Entry { Start = Reserve(2 * links), Capacity = 2 * links };
        }
    }

    /// <summary>Valid until the next <see cref="Add"/>. The caller may reorder it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Neighbours(int node) => pool.AsSpan(entries[node].Start, entries[node].Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchNode(int node) => LargeArray.Prefetch(entries, node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchList(int node)
    {
        LargeArray.Prefetch(pool, entries[node].Start);
        LargeArray.Prefetch(pool, entries[node].Start + entries[node].Count);
    }

    /// <summary>Adds the edges with these ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> ends)
    {
        for (var slot = 0; slot < ends.Length; slot++)
        {
            ref var entry = ref entries[ends[slot]];
            if (entry.Count == entry.Capacity)
            {
                var start = Reserve(2L * entry.Capacity);
                Array.Copy(pool, entry.Start, pool, start, entry.Count);
                (entry.Start, entry.Capacity) = (start, 2 * entry.Capacity);
            }

            pool[entry.Start + entry.Count++] = ends[slot ^ 1];
        }
    }

    private int Reserve(long length)
    {
        var end = used + length;
        if (end > Array.MaxLength)
        {
            throw new InputException("This model can grow about 400 million edges at most. Lower n or m.", "n");
        }

        if (end > pool.Length)
        {
            Array.Resize(ref pool, (int)Math.Min(end + (end / 4), Array.MaxLength));
        }

        var start = used;
        used = (int)end;
        return start;
    }

    private struct Entry
    {
        public int Start;
        public int Count;
        public int Capacity;
    }
}
