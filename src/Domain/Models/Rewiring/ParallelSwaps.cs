using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>
/// Double-edge swaps in independent groups that each fit the cache. A round deals the nodes into numbered classes at
/// random, and groups each edge by its end in the lower class. Exchanging the other ends of two edges of a group
/// gives two edges of that same group, so the group alone shows whether they would be repeats. Each such swap is as
/// likely as its reverse, which keeps all graphs with these degrees equally likely.
/// </summary>
internal sealed class ParallelSwaps
{
    /// <summary>With fewer classes, too many edges lie within one class and sit a round out.</summary>
    public const int FewestClasses = 8;

    private const int MostClasses = 4096;
    private const int EdgesPerClass = 1 << 13;
    private const int FewestNodesPerClass = 64;
    private const int EdgesPerChunk = 1 << 18;

    private readonly bool directed;
    private readonly int classes;
    private readonly Slices chunks;

    // Group 2c has the edges whose first end is in class c, the lower of their two. Group 2c + 1 has the arrows whose
    // second end is. The last group has the edges within a class, which are not swapped.
    private readonly int[] groupStarts;
    private int[] ends;
    private int[] grouped;

    public ParallelSwaps(Graph graph, int classes)
    {
        this.classes = classes;
        directed = graph.IsDirected;
        chunks = new Slices(graph.EdgeCount, EdgesPerChunk);
        groupStarts = new int[(2 * classes) + 1];
        grouped = LargeArray.Uninitialized<int>(graph.Ends.Length);
        ends = LargeArray.Uninitialized<int>(graph.Ends.Length);
        graph.Ends.CopyTo(ends);
    }

    /// <summary>The number of classes that suits a graph.</summary>
    public static int ClassesFor(Graph graph) =>
        Math.Min(Math.Min(graph.EdgeCount / EdgesPerClass, graph.NodeCount / FewestNodesPerClass), MostClasses);

    /// <summary>Each round tries up to one swap for each edge that it groups.</summary>
    public SwappedEdges Swap(double swapsPerEdge, Seed seed, RunContext run)
    {
        var rounds = (int)Math.Ceiling(swapsPerEdge);
        var quiet = run.Quiet();
        long attempted = 0, made = 0;
        for (var round = 0; round < rounds; round++)
        {
            var roundSeed = seed.Derive(round);
            Group((ulong)roundSeed.Derive("classes").Value, quiet);
            quiet.ForEach(2 * classes, () => new EdgeSwapper(directed: true), (swapper, group) =>
            {
                var count = groupStarts[group + 1] - groupStarts[group];
                if (count == 0)
                {
                    return;
                }

                var attempts = (long)Math.Ceiling(swapsPerEdge / rounds * count);
                swapper.Load(ends, groupStarts[group], count, quiet);
                Interlocked.Add(ref made, swapper.Swap(attempts, roundSeed.Derive(group), quiet));
                Interlocked.Add(ref attempted, attempts);
            });
            run.Report((round + 1.0) / rounds);
        }

        return new SwappedEdges(ends, attempted, made);
    }

    /// <summary>A stable counting sort of the edges by group, the same on any number of threads.</summary>
    private void Group(ulong salt, RunContext run)
    {
        var cursors = new int[chunks.Count][];
        run.ForEach(chunks.Count, chunk => cursors[chunk] = Count(chunk, salt));
        for (int group = 0, place = 0; group < groupStarts.Length; group++)
        {
            groupStarts[group] = place;
            foreach (var counts in cursors)
            {
                (counts[group], place) = (place, place + counts[group]);
            }
        }

        run.ForEach(chunks.Count, chunk => Deal(chunk, salt, cursors[chunk]));
        (ends, grouped) = (grouped, ends);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Count(int chunk, ulong salt)
    {
        var counts = new int[groupStarts.Length];
        var edges = ends.AsSpan((2 * chunks.Start(chunk))..(2 * chunks.End(chunk)));
        for (var slot = 0; slot < edges.Length; slot += 2)
        {
            counts[Classify(edges[slot], edges[slot + 1], salt).Group]++;
        }

        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deal(int chunk, ulong salt, int[] cursors)
    {
        var edges = ends.AsSpan((2 * chunks.Start(chunk))..(2 * chunks.End(chunk)));
        var dealt = grouped;
        for (var slot = 0; slot < edges.Length; slot += 2)
        {
            var (group, turned) = Classify(edges[slot], edges[slot + 1], salt);
            var place = 2 * cursors[group]++;
            dealt[place + turned] = edges[slot];
            dealt[place + 1 - turned] = edges[slot + 1];
        }
    }

    /// <summary>An edge's group, and 1 if it must be turned so that its end in the lower class comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Group, int Turned) Classify(int first, int second, ulong salt)
    {
        var (firstClass, secondClass) = (ClassOf(first, salt), ClassOf(second, salt));
        if (firstClass == secondClass)
        {
            return (2 * classes, 0);
        }

        // Arithmetic in place of a branch that would be mispredicted half the time.
        var secondIsLower = (secondClass - firstClass) >>> 31;
        var lower = firstClass + (secondIsLower * (secondClass - firstClass));
        return directed ? ((2 * lower) + secondIsLower, 0) : (2 * lower, secondIsLower);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ClassOf(int node, ulong salt) => (int)(((Seed.Mix(salt + (uint)node) >> 32) * (uint)classes) >> 32);
}

/// <summary>Edge ends after swaps, with the number of swaps that were attempted and made.</summary>
internal readonly record struct SwappedEdges(int[] Ends, long Attempted, long Made);
