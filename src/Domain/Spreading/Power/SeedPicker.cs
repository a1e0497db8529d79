using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Power;

/// <summary>Draws seeds uniformly without replacement by Floyd's method, which leaves the pool as it is.</summary>
internal sealed class SeedPicker(int nodeCount, int seeds)
{
    private readonly VisitedSet taken = new(nodeCount);
    private readonly int[] picked = new int[Math.Min(seeds, nodeCount)];

    /// <summary>The seeds, or the whole pool if it has no more than that. Valid until the next call.</summary>
    public ReadOnlySpan<int> Pick(ReadOnlySpan<int> pool, ref RandomStream random)
    {
        if (pool.Length <= picked.Length)
        {
            return pool;
        }

        taken.Clear();
        for (var i = 0; i < picked.Length; i++)
        {
            var last = pool.Length - picked.Length + i;
            var drawn = pool[random.NextBelow(last + 1)];
            picked[i] = taken.Contains(drawn) ? pool[last] : drawn;
            taken.Add(picked[i]);
        }

        return picked;
    }
}
