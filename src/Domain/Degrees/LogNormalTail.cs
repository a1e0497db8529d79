using Corewalk.Domain.Runs;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.Optimization;

namespace Corewalk.Domain.Degrees;

/// <summary>A log-normal variate, rounded to a whole number, given that this is at least xmin.</summary>
/// <param name="cut">Where xmin - 1/2 lies, in standard deviations of the logarithm above its mean.</param>
/// <param name="sigma">The standard deviation of the logarithm.</param>
internal sealed class LogNormalTail(double xmin, double cut, double sigma)
{
    private readonly double logTotal = LogUpperTail(cut);

    public static LogNormalTail MostLikely(Sample tail, double xmin, RunContext run)
    {
        var mean = tail.Mean(x => Math.Log(x / (xmin - 0.5)));
        var variance = tail.Mean(x => Math.Pow(Math.Log(x / (xmin - 0.5)) - mean, 2));
        var startBend = Math.Min(mean / Math.Sqrt(variance), 10);

        var best = Of(1 - (startBend * startBend), startBend);
        var bestCost = double.PositiveInfinity;
        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(point => Cost(Of(point[0], point[1]))),
                new DenseVector([1 - (startBend * startBend), startBend]),
                new DenseVector([0.5, 0.5]),
                convergenceTolerance: 1e-10,
                maximumIterations: 1000);
        }
        catch (MaximumIterationsException)
        {
            // A tail of two or three values has no single best law, and the best seen is as good as any.
        }

        return best;

        // On a true power law the best mean and sigma run off to infinity. The slope and the bend of the density on
        // log-log axes stay finite, so the search is over those.
        LogNormalTail Of(double slope, double bend)
        {
            var steepness = Math.Abs(bend) + 1e-3;
            return new LogNormalTail(xmin, slope / steepness, mean / steepness);
        }

        double Cost(LogNormalTail law)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var cost = -tail.Mean(law.LogProbability);
            (best, bestCost) = cost < bestCost ? (law, cost) : (best, bestCost);
            return double.IsFinite(cost) ? cost : double.MaxValue;
        }
    }

    public double LogProbability(double x)
    {
        var low = cut + (Math.Log((x - 0.5) / (xmin - 0.5)) / sigma);
        var high = cut + (Math.Log((x + 0.5) / (xmin - 0.5)) / sigma);

        // By symmetry, work on the side where the areas are small and so keep their digits.
        var (near, far) = high < 0 ? (-high, -low) : (low, high);
        var logNear = LogUpperTail(near);
        return logNear + Math.Log(-SpecialFunctions.Expm1(LogUpperTail(far) - logNear)) - logTotal;
    }

    /// <summary>
    /// The log of the chance that a standard normal variate exceeds z, far past where that underflows.
    /// </summary>
    private static double LogUpperTail(double z)
    {
        if (z < 35)
        {
            return Math.Log(SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2);
        }

        var series = Polynomial.Evaluate(1 / (z * z), 1, -1, 3, -15, 105);
        return (-z * z / 2) + Math.Log(series / (z * Constants.Sqrt2Pi));
    }
}
