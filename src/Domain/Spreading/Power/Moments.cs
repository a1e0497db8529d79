namespace Corewalk.Domain.Spreading.Power;

/// <summary>A mean over trials. One trial gives no standard error.</summary>
internal readonly record struct Estimate(double Mean, double? StdError, double Largest, long Trials)
{
    public double SquaredDeviations => Math.Pow(StdError ?? 0, 2) * Trials * (Trials - 1);

    /// <summary>The mean of the observations weighted by their size, which the large ones decide.</summary>
    public double SizeBiasedMean => Mean == 0 ? 0 : Mean + (SquaredDeviations / Trials / Mean);
}

/// <summary>
/// Sums of whole observations and of their squares. They are exact, so they add up alike in any order.
/// </summary>
internal struct Moments
{
    private long count;
    private long largest;
    private Int128 sum;
    private Int128 sumOfSquares;

    /// <summary>Adds up several workers' moments, position by position.</summary>
    public static Moments[] Total(IEnumerable<Moments[]> parts) => parts.Aggregate((total, part) =>
    {
        for (var i = 0; i < total.Length; i++)
        {
            total[i].count += part[i].count;
            total[i].largest = Math.Max(total[i].largest, part[i].largest);
            total[i].sum += part[i].sum;
            total[i].sumOfSquares += part[i].sumOfSquares;
        }

        return total;
    });

    public void Add(long value)
    {
        count++;
        largest = Math.Max(largest, value);
        sum += value;
        sumOfSquares += Math.BigMul(value, value);
    }

    /// <summary>The estimate for the observations divided by <paramref name="scale"/>.</summary>
    public readonly Estimate Estimate(int scale = 1)
    {
        var (wholeMean, leftOver) = Int128.DivRem(sum, count * scale);
        var mean = (double)wholeMean + ((double)leftOver / (count * scale));
        if (count < 2)
        {
            return new Estimate(mean, null, mean, count);
        }

        // Centred on a whole number first, so that nothing large cancels in floating point.
        var (centre, remainder) = Int128.DivRem(sum, count);
        var aroundCentre = sumOfSquares - (centre * (sum + remainder));
        var aroundMean = (double)aroundCentre - ((double)(remainder * remainder) / count);
        return new Estimate(mean, Math.Sqrt(aroundMean / (count - 1) / count) / scale, (double)largest / scale, count);
    }
}
