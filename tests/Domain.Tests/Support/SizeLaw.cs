namespace Corewalk.Domain.Tests.Support;

/// <summary>The exact probability of each size, from which a test takes its expectation and its tolerance.</summary>
internal sealed record SizeLaw(Dictionary<int, double> Chances)
{
    public double Mean => Chances.Sum(size => size.Key * size.Value);

    public double Variance => Chances.Sum(size => Math.Pow(size.Key - Mean, 2) * size.Value);

    /// <summary>The mixture over all ways to take so many seeds from a pool, or all of a smaller pool.</summary>
    public static SizeLaw FromPool(int[] pool, int seeds, Func<IEnumerable<int>, SizeLaw> from)
    {
        var laws = Enumerable.Range(0, 1 << pool.Length)
            .Where(subset => int.PopCount(subset) == Math.Min(seeds, pool.Length))
            .Select(subset => from(pool.Where((_, place) => (subset & (1 << place)) != 0)))
            .ToList();
        return new SizeLaw(laws.SelectMany(law => law.Chances)
            .AggregateBy(size => size.Key, 0.0, (total, size) => total + (size.Value / laws.Count))
            .ToDictionary());
    }

    /// <summary>Within 4.5 standard errors, which one estimate in 150,000 misses by chance.</summary>
    public static void AssertNear(double expected, double? actual, double stdError) =>
        Assert.Equal(expected, actual!.Value, tolerance: (4.5 * stdError) + 1e-9);

    /// <summary>This serves a mean over a pool's nodes too, which varies no more than a random one of them.</summary>
    public void AssertMeanOf(int trials, double? actual) => AssertNear(Mean, actual, Math.Sqrt(Variance / trials));
}
