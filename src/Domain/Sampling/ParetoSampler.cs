using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Sampling;

/// <summary>The Pareto law: a value is at least b, and exceeds x with probability (b / x)^alpha.</summary>
internal readonly record struct ParetoSampler(double Alpha, double B)
{
    /// <summary>A value reaches b × 2^(53 / alpha), which overflows a double when alpha is much smaller.</summary>
    public const double MinAlpha = 0.1;

    private const int ValuesPerUnit = 1 << 16;

    /// <summary>The value for u uniform on [0, 1).</summary>
    public double Value(double u) => B * Math.Pow(1 - u, -1 / Alpha);

    /// <summary>Roughly the mean of this many values, which for alpha up to 1 grows with their number.</summary>
    public double LikelyMean(int count)
    {
        var atAlphaOne = 1 + Math.Log(count);
        return Alpha > 1
            ? B * Math.Min(Alpha / (Alpha - 1), atAlphaOne)
            : B * (atAlphaOne * Math.Pow(count, (1 / Alpha) - 1));
    }

    public double[] Draw(int count, Seed seed, RunContext run)
    {
        var law = this;
        var values = LargeArray.Uninitialized<double>(count);
        var units = new Slices(count, ValuesPerUnit);
        run.ForEach(units.Count, unit =>
        {
            var random = seed.Derive(unit).Stream();
            foreach (ref var value in values.AsSpan(units.Start(unit)..units.End(unit)))
            {
                value = law.Value(random.NextUniform());
            }
        });
        return values;
    }
}
