using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>Greedy maximum cover: each pick is the earliest of the nodes in most of the sets left.</summary>
internal sealed class GreedyCover
{
    private const int Picked = -1;

    private readonly ReverseReachableSets sets;
    private readonly bool[] isCovered;

    // The sets that hold node v are setsOf[offsets[v]..offsets[v + 1]], and gain[v] of them are not covered yet.
    private readonly int[] offsets;
    private readonly int[] setsOf;
    private readonly int[] gain;

    // How many of the nodes that are not picked have each gain.
    private readonly int[] nodesWithGain;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private GreedyCover(ReverseReachableSets sets, int nodeCount)
    {
        this.sets = sets;
        isCovered = new bool[sets.Count];
        gain = LargeArray.Zeroed<int>(nodeCount);
        foreach (var node in sets.Members)
        {
            gain[node]++;
        }

        offsets = LargeArray.Uninitialized<int>(nodeCount + 1);
        nodesWithGain = new int[gain.Max() + 1];
        for (int node = 0, end = 0; node < nodeCount; node++)
        {
            offsets[node] = end += gain[node];
            nodesWithGain[gain[node]]++;
        }

        offsets[nodeCount] = sets.Members.Length;
        setsOf = LargeArray.Uninitialized<int>(sets.Members.Length);
        for (var set = 0; set < sets.Count; set++)
        {
            foreach (var node in sets[set])
            {
                setsOf[--offsets[node]] = set;
            }
        }
    }

    /// <summary>The picks with the sets that each newly covers, and the most that any k nodes could cover.</summary>
    public static (ScoredNode[] Picks, long UpperBound) Of(
        ReverseReachableSets sets, int nodeCount, int k, CancellationToken cancellation) =>
        new GreedyCover(sets, nodeCount).Pick(k, cancellation);

    private (ScoredNode[] Picks, long UpperBound) Pick(int k, CancellationToken cancellation)
    {
        var picks = new ScoredNode[k];
        long covered = 0, upperBound = sets.Count;
        for (int i = 0, best = nodesWithGain.Length - 1, node = 0; i < k; i++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Gains only fall, so while the best one stays, the search for it goes on from the last pick.
            while (nodesWithGain[best] == 0)
            {
                (best, node) = (best - 1, 0);
            }

            // By submodularity, no k nodes cover more than the picks so far and the k largest gains beside them.
            upperBound = Math.Min(upperBound, covered + SumOfLargestGains(k, best));
            node = Array.IndexOf(gain, best, node);
            picks[i] = new ScoredNode(node, best);
            covered += best;
            Cover(node);
        }

        return (picks, Math.Min(upperBound, covered + SumOfLargestGains(k, (int)picks[^1].Score)));
    }

    private long SumOfLargestGains(int count, int best)
    {
        long sum = 0;
        for (var value = best; value > 0 && count > 0; value--)
        {
            var taken = Math.Min(count, nodesWithGain[value]);
            sum += (long)taken * value;
            count -= taken;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cover(int pick)
    {
        foreach (var set in setsOf.AsSpan(offsets[pick]..offsets[pick + 1]))
        {
            if (isCovered[set])
            {
                continue;
            }

            isCovered[set] = true;
            foreach (var node in sets[set])
            {
                nodesWithGain[gain[node]]--;
                nodesWithGain[--gain[node]]++;
            }
        }

        nodesWithGain[0]--;
        gain[pick] = Picked;
    }
}
