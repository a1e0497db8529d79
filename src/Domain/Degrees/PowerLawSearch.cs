using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Degrees;

/// <summary>A power law with its Kolmogorov-Smirnov distance from the tail that it was fitted to.</summary>
internal sealed record BestPowerLaw(PowerLaw Law, int TailSize, double Distance);

/// <summary>Finds where a power-law tail begins (Clauset, Shalizi and Newman 2009, doi:10.1137/070710111).</summary>
internal static class PowerLawSearch
{
    public const int MinTailSize = 50;

    /// <summary>Tries each positive value as xmin. Null if none leaves a large enough tail of two values.</summary>
    /// <param name="fixedXmin">The only xmin to try. It need not occur in the sample.</param>
    public static BestPowerLaw? Best(Sample sample, RunContext run, int? fixedXmin = null)
    {
        if (fixedXmin is { } xmin)
        {
            return Fit(sample.AtLeast(xmin), xmin);
        }

        var values = sample.Values;
        var meanLogs = MeanLogs(sample);
        BestPowerLaw? best = null;
        var tailSize = sample.Size;
        for (var first = 0; first < values.Length - 1 && tailSize >= MinTailSize; tailSize -= sample.Counts[first++])
        {
            run.Report((double)first / values.Length);
            if (values[first] == 0)
            {
                continue;
            }

            var law = PowerLaw.MostLikely(values[first], meanLogs[first]);
            var toBeat = best?.Distance ?? double.PositiveInfinity;
            var distance = Distance(sample, first, tailSize, law, toBeat);
            best = distance < toBeat ? new BestPowerLaw(law, tailSize, distance) : best;
        }

        return best;
    }

    private static BestPowerLaw? Fit(Sample tail, double xmin)
    {
        if (tail.Size < MinTailSize || tail.Values.Length < 2)
        {
            return null;
        }

        var law = PowerLaw.MostLikely(xmin, tail.Mean(x => Math.Log(x / xmin)));
        return new BestPowerLaw(law, tail.Size, Distance(tail, 0, tail.Size, law, double.PositiveInfinity));
    }

    /// <summary>For each value as xmin, the mean of ln(x / xmin) over the tail from there.</summary>
    private static double[] MeanLogs(Sample sample)
    {
        var means = new double[sample.Values.Length];
        double sum = 0;
        var above = 0;
        for (var i = means.Length - 2; i >= 0 && sample.Values[i] > 0; i--)
        {
            above += sample.Counts[i + 1];
            sum += above * Math.Log(sample.Values[i + 1] / sample.Values[i]);
            means[i] = sum / (above + sample.Counts[i]);
        }

        return means;
    }

    /// <summary>The largest gap on either side of any step. Gives up once it reaches the distance to beat.</summary>
    private static double Distance(Sample sample, int first, int tailSize, PowerLaw law, double toBeat)
    {
        double distance = 0, atLeast = tailSize;
        for (var i = first; i < sample.Values.Length && distance < toBeat; i++)
        {
            var predicted = law.TailShare(sample.Values[i]);
            distance = Math.Max(distance, Math.Abs((atLeast / tailSize) - predicted));
            atLeast -= sample.Counts[i];
            predicted -= law.Probability(sample.Values[i]);
            distance = Math.Max(distance, Math.Abs((atLeast / tailSize) - predicted));
        }

        return distance;
    }
}
