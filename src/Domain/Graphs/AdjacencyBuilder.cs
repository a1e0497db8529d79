using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// Builds neighbour lists by a stable counting sort in two rounds. Writing each edge end straight to its place would
/// miss the cache every time, so the ends are first dealt into buckets of consecutive nodes, and each bucket is then
/// sorted within the cache. Both rounds run in parallel, and stability makes the result the same on any threads.
/// A huge graph takes several passes, each for a run of buckets, so that little is kept between the rounds.
/// </summary>
internal sealed class AdjacencyBuilder
{
    private const int EndsPerChunk = 1 << 19;
    private const int EndsPerBucket = 1 << 16;
    private const int PreferredMaxBuckets = 1 << 9;
    private const int MaxShift = 16;
    private const int PassesWhenHuge = 2;

    private readonly Graph graph;
    private readonly Slices chunks;

    // The ends that own a place in a list: every end, the sources alone, or the targets alone.
    private readonly int firstSlot;
    private readonly int stride;

    /// <summary>A node's bucket is its number shifted right by this.</summary>
    private readonly int shift;
    private readonly int bucketCount;
    private readonly int[] bucketStarts;
    private readonly int[] offsets;
    private readonly int[] targets;

    /// <summary>Between the rounds: the node that each target belongs to, counted from its bucket's first.</summary>
    private ushort[] owners = [];

    // The buckets of this pass. The first one's targets have the first owners.
    private int firstBucket;
    private int endBucket;

    private AdjacencyBuilder(Graph graph, EdgeDirection direction)
    {
        this.graph = graph;
        firstSlot = direction == EdgeDirection.In ? 1 : 0;
        stride = direction == EdgeDirection.All ? 1 : 2;
        chunks = new Slices(graph.Ends.Length, EndsPerChunk);
        var wanted = Math.Clamp(graph.Ends.Length / EndsPerBucket, 1, PreferredMaxBuckets);
        shift = Math.Min(MaxShift, BitOperations.Log2((uint)(graph.NodeCount / wanted)) + 1);
        bucketCount = new Slices(graph.NodeCount, 1 << shift).Count;
        bucketStarts = new int[bucketCount + 1];
        offsets = LargeArray.Uninitialized<int>(graph.NodeCount + 1);
        targets = LargeArray.Uninitialized<int>(graph.Ends.Length / stride);
    }

    public static Adjacency Build(Graph graph, EdgeDirection direction, RunContext run) =>
        Build(graph, direction, graph.EdgeCount >= Graph.HugeEdgeCount ? PassesWhenHuge : 1, run);

    public static Adjacency Build(Graph graph, EdgeDirection direction, int passes, RunContext run)
    {
        var simple = direction == EdgeDirection.All ? AdjacencyEdges.Of(graph, run.Quiet()) : graph;
        return new AdjacencyBuilder(simple, direction).Build(passes, run);
    }

    private Adjacency Build(int passes, RunContext run)
    {
        var cursors = new int[chunks.Count][];
        run.Quiet().ForEach(chunks.Count, chunk => cursors[chunk] = CountByBucket(chunk));
        PlaceBuckets(cursors);
        var largest = Enumerable.Range(0, bucketCount).Select(SizeOf).DefaultIfEmpty().Max();
        var perPass = Math.Min(targets.Length, (long)largest + (targets.Length / passes));
        owners = LargeArray.Uninitialized<ushort>((int)perPass);
        for (; firstBucket < bucketCount; firstBucket = endBucket)
        {
            run.Report(0.1 + (0.9 * firstBucket / bucketCount));
            while (endBucket < bucketCount && bucketStarts[endBucket + 1] - bucketStarts[firstBucket] <= owners.Length)
            {
                endBucket++;
            }

            run.Quiet().ForEach(chunks.Count, chunk => Deal(chunk, cursors[chunk]));
            run.Quiet().ForEach(endBucket - firstBucket, () => new Scratch(), SortBucket);
        }

        run.Report(1);
        offsets[^1] = targets.Length;
        return new Adjacency(graph.EndsBuffer, graph.EdgeCount, offsets, targets, PlaceWeights());
    }

    private int SizeOf(int bucket) => bucketStarts[bucket + 1] - bucketStarts[bucket];

    /// <summary>The lists are in edge order, so a pass over the edges meets each list's places in turn.</summary>
    private double[]? PlaceWeights()
    {
        if (graph.WeightsBuffer is not { } byEdge)
        {
            return null;
        }

        var weights = LargeArray.Uninitialized<double>(targets.Length);
        var next = offsets[..^1];
        var ends = graph.Ends;
        for (var slot = firstSlot; slot < ends.Length; slot += stride)
        {
            weights[next[ends[slot]]++] = byEdge[slot / 2];
        }

        return weights;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] CountByBucket(int chunk)
    {
        var counts = new int[bucketCount];
        var ends = graph.Ends[chunks.Start(chunk)..chunks.End(chunk)];
        for (int slot = firstSlot, step = stride, bits = shift; slot < ends.Length; slot += step)
        {
            counts[ends[slot] >> bits]++;
        }

        return counts;
    }

    /// <summary>Turns each chunk's counts into the places where its share of each bucket starts.</summary>
    private void PlaceBuckets(int[][] counts)
    {
        var place = 0;
        for (var bucket = 0; bucket < bucketCount; bucket++)
        {
            foreach (var chunk in counts)
            {
                (chunk[bucket], place) = (place, place + chunk[bucket]);
            }

            bucketStarts[bucket + 1] = place;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deal(int chunk, int[] cursors)
    {
        var ends = graph.Ends[chunks.Start(chunk)..chunks.End(chunk)];
        var (neighbours, nodes, bits, mask) = (targets, owners, shift, (1 << shift) - 1);
        var (first, count, firstPlace) = (firstBucket, endBucket - firstBucket, bucketStarts[firstBucket]);
        for (int slot = firstSlot, step = stride; slot < ends.Length; slot += step)
        {
            var node = ends[slot];
            if ((uint)((node >> bits) - first) < (uint)count)
            {
                var place = cursors[node >> bits]++;
                neighbours[place] = ends[slot ^ 1];
                nodes[place - firstPlace] = (ushort)(node & mask);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortBucket(Scratch scratch, int placeInPass)
    {
        var bucket = firstBucket + placeInPass;
        var range = bucketStarts[bucket]..bucketStarts[bucket + 1];
        var nodes = owners.AsSpan(bucketStarts[bucket] - bucketStarts[firstBucket], SizeOf(bucket));
        var firstNode = bucket << shift;
        var cursors = offsets.AsSpan(firstNode, Math.Min(1 << shift, graph.NodeCount - firstNode));
        cursors.Clear();
        foreach (var node in nodes)
        {
            cursors[node]++;
        }

        var end = bucketStarts[bucket];
        foreach (ref var cursor in cursors)
        {
            cursor = end += cursor;
        }

        // Filling each list from its end leaves the cursor at its start, which is the node's offset.
        var dealt = scratch.CopyOf(targets.AsSpan(range));
        var sorted = targets;
        for (var i = nodes.Length - 1; i >= 0; i--)
        {
            sorted[--cursors[nodes[i]]] = dealt[i];
        }
    }

    private sealed class Scratch
    {
        private int[] buffer = [];

        public Span<int> CopyOf(ReadOnlySpan<int> values)
        {
            if (buffer.Length < values.Length)
            {
                buffer = LargeArray.Uninitialized<int>((int)Math.Min(1.25 * values.Length, Array.MaxLength));
            }

            values.CopyTo(buffer);
            return buffer.AsSpan(0, values.Length);
        }
    }
}
