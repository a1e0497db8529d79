using MathNet.Numerics.Distributions;

namespace Corewalk.Domain.Tests.Sampling;

/// <summary>Checks of counts against exact probabilities. A sound sampler fails one about once in a million.</summary>
internal static class Frequencies
{
    private const double StandardErrors = 5;

    public static void AssertBinomial(long count, long trials, double p) =>
        AssertNear(trials * p, count, Math.Sqrt(trials * p * (1 - p)));

    public static void AssertNear(double expected, double actual, double standardError) =>
        Assert.Equal(expected, actual, tolerance: StandardErrors * standardError);

    /// <summary>Draws once a seed. Impossible outcomes must not occur, and the rest must fit the law.</summary>
    public static void AssertLaw<T>(IReadOnlyDictionary<T, double> law, Func<int, T> draw, int trials = 20_000)
        where T : notnull
    {
        var counts = Enumerable.Range(0, trials).CountBy(draw).ToDictionary();

        Assert.Equal(1, law.Values.Sum(), 1e-9);
        Assert.All(counts.Keys, outcome => Assert.True(law.GetValueOrDefault(outcome) > 0, $"{outcome} is impossible"));
        AssertFit(law.Select(outcome => (outcome.Value * trials, counts.GetValueOrDefault(outcome.Key))));
    }

    /// <summary>Pearson's test, with neighbouring rare cells pooled.</summary>
    public static void AssertFit(IEnumerable<(double Expected, int Count)> cells)
    {
        List<(double Expected, int Count)> pooled = [(0, 0)];
        foreach (var cell in cells)
        {
            if (pooled[^1].Expected >= 20 && cell.Expected > 0)
            {
                pooled.Add((0, 0));
            }

            pooled[^1] = (pooled[^1].Expected + cell.Expected, pooled[^1].Count + cell.Count);
        }

        if (pooled[^1].Expected < 20)
        {
            pooled[^2] = (pooled[^2].Expected + pooled[^1].Expected, pooled[^2].Count + pooled[^1].Count);
            pooled.RemoveAt(pooled.Count - 1);
        }

        var statistic = pooled.Sum(cell => Math.Pow(cell.Count - cell.Expected, 2) / cell.Expected);
        Assert.True(
            ChiSquared.CDF(pooled.Count - 1, statistic) < 1 - 1e-6,
            $"Chi-squared is {statistic:F1} over {pooled.Count} cells.");
    }
}
