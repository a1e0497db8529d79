using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.DegreeLaws;

/// <summary>The degrees Min..Max, each with a probability in proportion to degree^-Exponent.</summary>
internal readonly record struct BoundedPowerLaw(double Exponent, int Min, int Max)
{
    private const int DegreesPerUnit = 1 << 16;

    public CountDistribution Distribution()
    {
        var weights = Weights();
        var total = weights.Sum();
        return new CountDistribution(Min, Array.ConvertAll(weights, weight => weight / total));
    }

    /// <summary>The mean to about 1%, in time that does not grow with Max.</summary>
    public double RoughMean()
    {
        double total = 0, sum = 0;
        for (int degree = Min, width; degree <= Max; degree += width)
        {
            width = Math.Clamp(degree / 100, 1, Max - degree + 1);
            total += width * Weight(degree);
            sum += width * Weight(degree) * degree;
        }

        return sum / total;
    }

    /// <summary>Independent degrees, but for the last, which is drawn among those that make the sum even.</summary>
    public int[] DrawWithEvenSum(int count, Seed seed, RunContext run)
    {
        var (min, weights) = (Min, Weights());
        var sampler = new DiscreteSampler(weights, weights.Length);
        var degrees = LargeArray.Zeroed<int>(count);
        var units = new Slices(count - 1, DegreesPerUnit);
        run.ForEach(units.Count, unit =>
        {
            var random = seed.Derive(unit).Stream();
            foreach (ref var degree in degrees.AsSpan(units.Start(unit)..units.End(unit)))
            {
                degree = min + sampler.Pick(random.NextUniform());
            }
        });

        var parity = degrees.Count(int.IsOddInteger) % 2;
        for (var unfit = (min + parity + 1) % 2; unfit < weights.Length; unfit += 2)
        {
            sampler[unfit] = 0;
        }

        degrees[^1] = min + sampler.Pick(seed.Derive("last").Stream().NextUniform());
        return degrees;
    }

    private double[] Weights() => [.. Enumerable.Range(Min, Max - Min + 1).Select(Weight)];

    // Relative to the smallest degree, so that a steep law does not underflow as a whole.
    private double Weight(int degree) => Math.Pow((double)degree / Min, -Exponent);
}
