namespace Corewalk.Domain.Spreading;

/// <summary>A mean over trials. One trial gives no standard error.</summary>
internal readonly record struct Estimate(double Mean, double? StdError);

/// <summary>
/// Sums of whole observations and of their squares. They are exact, so they add up alike in any order.
/// </summary>
internal struct Moments
{
    private long count;
    private Int128 sum;
    private Int128 sumOfSquares;

    /// <summary>Adds up several workers' moments, position by position.</summary>
    public static Moments[] Total(IEnumerable<Moments[]> parts) => parts.Aggregate((total, part) =>
    {
        for (var i = 0; i < total.Length; i++)
        {
            total[i].count += part[i].count;
            total[i].sum += part[i].sum;
            total[i].sumOfSquares += part[i].sumOfSquares;
        }

        return total;
    });

    public void Add(long value)
    {
        count++;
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
            return new Estimate(mean, null);
        }

        // Centred on a whole number first, so that nothing large cancels in floating point.
        var (centre, remainder) = Int128.DivRem(sum, count);
        var aroundCentre = sumOfSquares - (centre * (sum + remainder));
        var aroundMean = (double)aroundCentre - ((double)(remainder * remainder) / count);
        return new Estimate(mean, Math.Sqrt(aroundMean / (count - 1) / count) / scale);
    }
}
