using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>
/// Turns random edges a-b and c-d into a-d and c-b, in place, unless that would make a loop or repeat an edge. A
/// refused swap still counts as a step: that is what makes all graphs with these degrees equally likely in the long
/// run. With directions, b and d are always second ends, which keeps every in-degree and out-degree.
/// </summary>
internal sealed class EdgeSwapper(bool directed)
{
    // Swaps are drawn a batch ahead, so that their cache misses overlap.
    private const int Batch = 32;
    private const int StepsPerReport = 1 << 18;

    private EdgeSet edges = new(0, directed);
    private int[] ends = [];
    private int firstSlot;
    private int slotCount;

    /// <summary>Takes the edges to swap, in place of any before. Returns the loops and repeats among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HashSet<int> Load(int[] allEnds, int firstEdge, int edgeCount, RunContext run)
    {
        (ends, firstSlot, slotCount) = (allEnds, 2 * firstEdge, 2 * edgeCount);
        var set = edges = edges.Emptied(edgeCount);
        HashSet<int> faulty = [];
        var loaded = ends.AsSpan(firstSlot, slotCount);
        for (var slot = 0; slot < loaded.Length; slot += 2)
        {
            if (slot + Batch < loaded.Length)
            {
                set.Prefetch(set.Key(loaded[slot + Batch], loaded[slot + Batch + 1]));
            }

            if (loaded[slot] == loaded[slot + 1] || !set.Add(set.Key(loaded[slot], loaded[slot + 1])))
            {
                faulty.Add(firstEdge + (slot / 2));
            }

            if (slot % StepsPerReport == 0)
            {
                run.Report((double)slot / loaded.Length);
            }
        }

        return faulty;
    }

    /// <summary>Swaps each loop and repeat with a random sound edge. False if the attempts run out first.</summary>
    public bool Repair(HashSet<int> faulty, long attempts, Seed seed, RunContext run)
    {
        var random = seed.Stream();
        foreach (var edge in faulty.Order())
        {
            var slotB = (2 * edge) + 1;
            int slotD;
            do
            {
                run.Cancellation.ThrowIfCancellationRequested();
                slotD = RandomSlot(ref random);
                if (--attempts < 0)
                {
                    return false;
                }
            }
            while (faulty.Contains(slotD / 2) || !TrySwap(edges, ends, slotB, slotD, isFirstInSet: false));

            faulty.Remove(edge);
        }

        return true;
    }

    /// <summary>Returns the number of swaps that were made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Swap(long attempts, Seed seed, RunContext run)
    {
        var random = seed.Stream();
        var (set, ends) = (edges, this.ends);
        var drawn = new (int B, int D)[Batch];
        long made = 0;
        for (long done = 0; done < attempts; done += Batch)
        {
            var batch = drawn.AsSpan(0, (int)Math.Min(Batch, attempts - done));
            foreach (ref var slots in batch)
            {
                slots = (RandomSlot(ref random), RandomSlot(ref random));
                LargeArray.Prefetch(ends, slots.B);
                LargeArray.Prefetch(ends, slots.D);
            }

            foreach (var (slotB, slotD) in batch)
            {
                PrefetchEdges(set, ends, slotB, slotD);
            }

            foreach (var (slotB, slotD) in batch)
            {
                made += TrySwap(set, ends, slotB, slotD, isFirstInSet: true) ? 1 : 0;
            }

            if (done % StepsPerReport == 0)
            {
                run.Report((double)done / attempts);
            }
        }

        return made;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PrefetchEdges(EdgeSet set, int[] ends, int slotB, int slotD)
    {
        var (a, b, c, d) = (ends[slotB ^ 1], ends[slotB], ends[slotD ^ 1], ends[slotD]);
        set.Prefetch(set.Key(a, b));
        set.Prefetch(set.Key(c, d));
        set.Prefetch(set.Key(a, d));
        set.Prefetch(set.Key(c, b));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TrySwap(EdgeSet set, int[] ends, int slotB, int slotD, bool isFirstInSet)
    {
        var (a, b, c, d) = (ends[slotB ^ 1], ends[slotB], ends[slotD ^ 1], ends[slotD]);
        if (a == d || c == b || set.Contains(set.Key(a, d)) || !set.Add(set.Key(c, b)))
        {
            return false;
        }

        set.Add(set.Key(a, d));
        set.Remove(set.Key(c, d));
        if (isFirstInSet)
        {
            set.Remove(set.Key(a, b));
        }

        (ends[slotB], ends[slotD]) = (d, b);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RandomSlot(ref RandomStream random) => (firstSlot + random.NextBelow(slotCount)) | (directed ? 1 : 0);
}
