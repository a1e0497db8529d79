namespace Corewalk.Domain.Models.DegreeLaws;

/// <summary>The distribution of a count, without its negligible tails: Shares[i] is the chance of First + i.</summary>
internal readonly record struct CountDistribution(int First, double[] Shares)
{
    private const double Negligible = 1e-18;

    public static CountDistribution Certain(int count) => new(count, [1]);

    /// <summary>The successes among independent trials.</summary>
    public static CountDistribution Binomial(int trials, double p)
    {
        if (trials == 0 || p <= 0 || p >= 1)
        {
            return Certain(p >= 1 ? trials : 0);
        }

        var reach = (10 * Math.Sqrt(trials * p * (1 - p))) + 20;
        var first = (int)Math.Max(0, (trials * p) - reach);
        var shares = new double[(int)Math.Min(trials, (trials * p) + reach) - first + 1];

        // Outward from the mode by ratios, which neither underflow nor lose digits to huge factorials.
        var mode = (int)((trials + 1.0) * p);
        var odds = p / (1 - p);
        shares[mode - first] = 1;
        for (var k = mode + 1; k < first + shares.Length; k++)
        {
            shares[k - first] = shares[k - first - 1] * odds * (trials - k + 1) / k;
        }

        for (var k = mode - 1; k >= first; k--)
        {
            shares[k - first] = shares[k - first + 1] / odds * (k + 1) / (trials - k);
        }

        var total = shares.Sum();
        return Trimmed(first, Array.ConvertAll(shares, share => share / total));
    }

    /// <summary>The law of the sum of two independent counts.</summary>
    public CountDistribution Plus(CountDistribution other)
    {
        var sums = new double[Shares.Length + other.Shares.Length - 1];
        for (var i = 0; i < other.Shares.Length; i++)
        {
            AddScaled(Shares, other.Shares[i], sums.AsSpan(i));
        }

        return Trimmed(First + other.First, sums);
    }

    /// <summary>Adds this law to a mixture over the counts 0, 1, …, as far as that reaches.</summary>
    public void MixInto(double[] mixture, double weight)
    {
        if (First < mixture.Length)
        {
            AddScaled(Shares.AsSpan(0, Math.Min(Shares.Length, mixture.Length - First)), weight, mixture.AsSpan(First));
        }
    }

    /// <summary>The chances of the counts 0..most.</summary>
    public double[] UpTo(int most)
    {
        var shares = new double[most + 1];
        MixInto(shares, 1);
        return shares;
    }

    private static void AddScaled(ReadOnlySpan<double> values, double factor, Span<double> sums)
    {
        for (var i = 0; i < values.Length; i++)
        {
            sums[i] += factor * values[i];
        }
    }

    private static CountDistribution Trimmed(int first, double[] shares)
    {
        var start = Array.FindIndex(shares, share => share > Negligible);
        var last = Array.FindLastIndex(shares, share => share > Negligible);
        return new CountDistribution(first + start, shares[start..(last + 1)]);
    }
}
