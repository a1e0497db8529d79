using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

internal sealed record Simplified(Graph Graph, int SelfLoops, int Repeats)
{
    /// <summary>The undirected edges that were listed both ways with different weights, which were added.</summary>
    public int UnequalPairs { get; init; }
}

/// <summary>
/// Drops loops and repeated edges in linear time, keeping each edge where it first appeared. The edges are dealt by
/// their hash into buckets small enough for the cache, so a hub costs no more than any other node.
/// </summary>
internal static class Simplifier
{
    private const int EdgesPerBucket = 1 << 15;
    private const int MaxBuckets = 1 << 12;
    private const int ReportMask = (1 << 20) - 1;

    // Differs between processes, so no file can be made to collide. The result does not depend on it.
    private static readonly ulong Salt = (ulong)HashCode.Combine(0);

    /// <summary>Works in place: the result takes over <paramref name="ends"/>.</summary>
    public static Simplified Simplify(int nodeCount, int[] ends, int edgeCount, RunContext run)
    {
        var wanted = Math.Min(MaxBuckets, (edgeCount / EdgesPerBucket) + 1);
        var buckets = (int)BitOperations.RoundUpToPowerOf2((uint)wanted);
        var starts = BucketStarts(ends, edgeCount, buckets, run);
        var keys = Deal(ends, edgeCount, starts, run);
        var isRepeat = LargeArray.Zeroed<bool>(keys.Length);
        var finders = run.Quiet().ForEach(buckets, () => new RepeatFinder(), (finder, bucket) =>
        {
            var range = starts[bucket]..starts[bucket + 1];
            finder.Mark(keys.AsSpan(range), isRepeat.AsSpan(range));
        });

        var loops = edgeCount - keys.Length;
        var repeats = finders.Sum(finder => finder.Repeats);
        if (loops + repeats > 0)
        {
            Compact(ends, edgeCount, starts, isRepeat, run);
        }

        return new Simplified(Graph.Simple(nodeCount, ends, edgeCount - loops - repeats), loops, repeats);
    }

    private static int[] BucketStarts(int[] ends, int edgeCount, int buckets, RunContext run)
    {
        var starts = new int[buckets + 1];
        for (var edge = 0; edge < edgeCount; edge++)
        {
            int from = ends[2 * edge], to = ends[(2 * edge) + 1];
            starts[((int)Key(from, to) & (buckets - 1)) + 1] += from == to ? 0 : 1;
            Report(run, edge, edgeCount, pass: 0);
        }

        for (var bucket = 0; bucket < buckets; bucket++)
        {
            starts[bucket + 1] += starts[bucket];
        }

        return starts;
    }

    /// <summary>The keys of the edges that are not loops, by bucket and then in edge order.</summary>
    private static ulong[] Deal(int[] ends, int edgeCount, int[] starts, RunContext run)
    {
        var keys = LargeArray.Uninitialized<ulong>(starts[^1]);
        var next = starts[..^1];
        for (var edge = 0; edge < edgeCount; edge++)
        {
            int from = ends[2 * edge], to = ends[(2 * edge) + 1];
            if (from != to)
            {
                var key = Key(from, to);
                keys[next[(int)key & (next.Length - 1)]++] = key;
            }

            Report(run, edge, edgeCount, pass: 1);
        }

        return keys;
    }

    /// <summary>Replays the deal, which leads each edge to its mark without an index having been stored.</summary>
    private static void Compact(int[] ends, int edgeCount, int[] starts, bool[] isRepeat, RunContext run)
    {
        var next = starts[..^1];
        var kept = 0;
        for (var edge = 0; edge < edgeCount; edge++)
        {
            int from = ends[2 * edge], to = ends[(2 * edge) + 1];
            if (from != to)
            {
                ends[2 * kept] = from;
                ends[(2 * kept) + 1] = to;
                kept += isRepeat[next[(int)Key(from, to) & (next.Length - 1)]++] ? 0 : 1;
            }

            Report(run, edge, edgeCount, pass: 2);
        }
    }

    /// <summary>A one-to-one scramble of the unordered pair: equal keys mean equal edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Key(int from, int to)
    {
        // The lower end is picked without a branch, which would be mispredicted half the time.
        var low = to + ((from - to) & ((from - to) >> 31));
        var key = ((((ulong)low << 32) | (uint)(from ^ to)) + Salt) * 0x9E3779B97F4A7C15;
        key = (key ^ (key >> 32)) * 0xD6E8FEB86659FD93;
        return key ^ (key >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Report(RunContext run, int edge, int edgeCount, int pass)
    {
        if ((edge & ReportMask) == 0)
        {
            run.Report((pass + ((double)edge / edgeCount)) / 3);
        }
    }

    /// <summary>One thread's hash table, which holds positions in a bucket counted from 1.</summary>
    private sealed class RepeatFinder
    {
        // A bucket only outgrows this when it is full of repeats, which take no slot.
        private const int MaxSlots = 1 << 22;
        private int[] slots = [];

        public int Repeats { get; private set; }

        public void Mark(ReadOnlySpan<ulong> keys, Span<bool> isRepeat)
        {
            var size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(MaxSlots, (4L * keys.Length) + 1));
            slots = slots.Length < size ? new int[size] : slots;
            var table = slots.AsSpan(0, size);
            table.Clear();
            var repeats = 0;
            for (var position = 0; position < keys.Length; position++)
            {
                var key = keys[position];
                var slot = (int)(key >> 32) & (size - 1);
                while (table[slot] != 0 && keys[table[slot] - 1] != key)
                {
                    slot = (slot + 1) & (size - 1);
                }

                if (table[slot] == 0)
                {
                    table[slot] = position + 1;
                }
                else
                {
                    isRepeat[position] = true;
                    repeats++;
                }
            }

            Repeats += repeats;
        }
    }
}
