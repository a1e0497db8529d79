using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Turns random edges a-b and c-d into a-d and c-b, in place, unless that would make a loop or repeat an edge. A
/// refused swap still counts as a step: that is what makes all graphs with these degrees equally likely in the long
/// run.
/// </summary>
internal sealed class EdgeSwapper
{
    // Swaps are drawn a batch ahead, so that their cache misses overlap.
    private const int Batch = 32;
    private const int StepsPerReport = 1 << 18;

    private readonly int[] ends;
    private readonly EdgeSet edges;

    public EdgeSwapper(int[] ends, RunContext run)
    {
        this.ends = ends;
        edges = new EdgeSet(ends.Length / 2);
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            if (slot + Batch < ends.Length)
            {
                edges.Prefetch(EdgeSet.Key(ends[slot + Batch], ends[slot + Batch + 1]));
            }

            edges.Add(EdgeSet.Key(ends[slot], ends[slot + 1]));
            if (slot % StepsPerReport == 0)
            {
                run.Report((double)slot / ends.Length);
            }
        }
    }

    /// <summary>Returns the number of swaps that were made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Swap(long attempts, Seed seed, RunContext run)
    {
        var random = seed.Stream();
        var drawn = new (int B, int D)[Batch];
        long made = 0;
        for (long done = 0; done < attempts; done += Batch)
        {
            var batch = drawn.AsSpan(0, (int)Math.Min(Batch, attempts - done));
            foreach (ref var slots in batch)
            {
                slots = (random.NextBelow(ends.Length), random.NextBelow(ends.Length));
                LargeArray.Prefetch(ends, slots.B);
                LargeArray.Prefetch(ends, slots.D);
            }

            foreach (var (slotB, slotD) in batch)
            {
                PrefetchEdges(slotB, slotD);
            }

            foreach (var (slotB, slotD) in batch)
            {
                made += TrySwap(slotB, slotD) ? 1 : 0;
            }

            if (done % StepsPerReport == 0)
            {
                run.Report((double)done / attempts);
            }
        }

        return made;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchEdges(int slotB, int slotD)
    {
        var (a, b, c, d) = (ends[slotB ^ 1], ends[slotB], ends[slotD ^ 1], ends[slotD]);
        edges.Prefetch(EdgeSet.Key(a, b));
        edges.Prefetch(EdgeSet.Key(c, d));
        edges.Prefetch(EdgeSet.Key(a, d));
        edges.Prefetch(EdgeSet.Key(c, b));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySwap(int slotB, int slotD)
    {
        var (a, b, c, d) = (ends[slotB ^ 1], ends[slotB], ends[slotD ^ 1], ends[slotD]);
        if (a == d || c == b || edges.Contains(EdgeSet.Key(a, d)) || edges.Contains(EdgeSet.Key(c, b)))
        {
            return false;
        }

        edges.Remove(EdgeSet.Key(a, b));
        edges.Remove(EdgeSet.Key(c, d));
        edges.Add(EdgeSet.Key(a, d));
        edges.Add(EdgeSet.Key(c, b));
        (ends[slotB], ends[slotD]) = (d, b);
        return true;
    }
}
