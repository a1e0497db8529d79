using Corewalk.Domain.Sampling;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Corewalk.Domain.Degrees;

/// <summary>The distribution P(x) = x^-exponent / ζ(exponent, xmin) on the whole numbers from xmin up.</summary>
internal sealed class PowerLaw(double exponent, double xmin)
{
    private readonly double total = HurwitzZeta.Scaled(exponent, xmin);

    public double Exponent { get; } = exponent;

    public double Xmin { get; } = xmin;

    /// <summary>The maximum-likelihood law: the one under which ln(x / xmin) has the mean that was observed.</summary>
    public static PowerLaw MostLikely(double xmin, double meanLog)
    {
        // On the scale ln(exponent - 1) one bracket holds every case, from 1.0001 to 10^13.
        var root = Brent.FindRoot(RelativeGap, -10, 30, accuracy: 1e-9, maxIterations: 1000);
        return new PowerLaw(1 + Math.Exp(root), xmin);

        double RelativeGap(double scale)
        {
            var predicted = MeanLog(1 + Math.Exp(scale), xmin);
            return (predicted - meanLog) / (predicted + meanLog);
        }
    }

    public double Probability(double x) => Math.Pow(x / Xmin, -Exponent) / total;

    public double LogProbability(double x) => (-Exponent * Math.Log(x / Xmin)) - Math.Log(total);

    /// <summary>The chance of x or more.</summary>
    public double TailShare(double x) => Probability(x) * HurwitzZeta.Scaled(Exponent, x);

    /// <summary>The standard error of an exponent estimated from this many values, by the Fisher information.</summary>
    public double StdError(int size)
    {
        var step = 1e-3 * (Exponent - 1);
        var variance = (MeanLog(Exponent - step, Xmin) - MeanLog(Exponent + step, Xmin)) / (2 * step);
        return 1 / Math.Sqrt(size * variance);
    }

    /// <summary>An exact draw: rounds a Pareto variate down, and rejects in proportion to the error of that.</summary>
    public double Draw(ref RandomStream random)
    {
        var bound = Shortfall(Xmin);
        while (true)
        {
            var x = Math.Floor(Xmin * Math.Pow(1 - random.NextUniform(), -1 / (Exponent - 1)));
            var u = random.NextUniform();
            if (double.IsFinite(x) && u * bound < Shortfall(x))
            {
                return x;
            }
        }
    }

    /// <summary>The mean of ln(x / xmin), which is minus the slope of the log of the scaled zeta function.</summary>
    private static double MeanLog(double exponent, double xmin)
    {
        var step = 1e-5 * (exponent - 1);
        var ratio = HurwitzZeta.Scaled(exponent - step, xmin) / HurwitzZeta.Scaled(exponent + step, xmin);
        return Math.Log(ratio) / (2 * step);
    }

    /// <summary>
    /// P(x) over the chance that a Pareto variate rounds down to x, up to a constant. It falls with x.
    /// </summary>
    private double Shortfall(double x) =>
        -1 / (x * SpecialFunctions.Expm1((1 - Exponent) * SpecialFunctions.Log1p(1 / x)));
}
