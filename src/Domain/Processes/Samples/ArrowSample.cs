using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>A sample in which an edge may be live one way only, so that each node has a reach of its own.</summary>
internal abstract class ArrowSample(int nodeCount) : LiveEdgeSample
{
    /// <summary>The nodes that the latest seeds reached.</summary>
    protected VisitedSet Reached { get; } = new(nodeCount);

    protected int[] Queue { get; } = LargeArray.Uninitialized<int>(nodeCount);

    public sealed override int Reach(ReadOnlySpan<int> seeds)
    {
        Reached.Clear();
        var count = 0;
        foreach (var seed in seeds)
        {
            Reached.Add(seed);
            Queue[count++] = seed;
        }

        return FollowLiveArrows(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override void AddReach(ReachTally tally)
    {
        var reach = ReachOfEach();
        var (byNode, byRank, rankOf) = (tally.ByNode, tally.ByRank, tally.RankOf);
        for (var node = 0; node < reach.Length; node++)
        {
            byNode[node] += reach[node] - 1;
            byRank[rankOf[node]] += reach[node] - 1;
        }
    }

    public sealed override void AddGains(ReadOnlySpan<int> seeds, long[] surplus)
    {
        Reach(seeds);
        DropArrowsIntoReached();
        var reach = ReachOfEach();
        for (var node = 0; node < reach.Length; node++)
        {
            surplus[node] += (Reached.Contains(node) ? 0 : reach[node]) - 1;
        }
    }

    /// <summary>Goes on from the first nodes of the queue, and returns how many it holds in the end.</summary>
    protected abstract int FollowLiveArrows(int count);

    protected abstract void DropArrowsIntoReached();

    /// <summary>How many nodes each node reaches, itself included.</summary>
    protected abstract ReadOnlySpan<int> ReachOfEach();
}
