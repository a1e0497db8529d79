using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Corewalk.Domain.Ensembles.NullModel;

/// <summary>How one measure of a network stands among those of its rewirings.</summary>
internal enum NullVerdict
{
    /// <summary>The measure does not exist on the network, or on enough rewirings.</summary>
    Untested,

    /// <summary>The network and every rewiring have the same value.</summary>
    Same,
    WithinChance,

    /// <summary>The rewirings all have one other value, but are too few to rule out chance.</summary>
    Unclear,
    Differs,
}

/// <summary>Tests an observed value against the values of a null model, on both sides.</summary>
internal sealed record NullComparison(string Measure, double? Observed, double[] Values)
{
    /// <summary>Fewer replicates say too little about their own spread.</summary>
    public const int FewestReplicates = 5;

    /// <summary>With no spread there is only the rank to go by: one chance in 21 to be the odd one out.</summary>
    public const int FewestWithoutSpread = 20;

    /// <summary>The chance that a measure is wrongly said to differ. It is low, since several are tested.</summary>
    public const double Level = 0.01;

    // Sums that are taken in another order differ in their last digits.
    private const double Rounding = 1e-9;

    public double Mean => Values.Average();

    public bool Varies => Values.Length > 1 && !AreEqual(Values.Min(), Values.Max());

    public double? Z => Varies ? (Observed - Mean) / Values.StandardDeviation() : null;

    public NullVerdict Verdict
    {
        get
        {
            if (Observed is not { } observed || Values.Length < FewestReplicates)
            {
                return NullVerdict.Untested;
            }

            if (Z is { } z)
            {
                return IsFarOut(z) && IsSeldomReached(observed) ? NullVerdict.Differs : NullVerdict.WithinChance;
            }

            return AreEqual(observed, Mean) ? NullVerdict.Same
                : Values.Length < FewestWithoutSpread ? NullVerdict.Unclear
                : NullVerdict.Differs;
        }
    }

    private static bool AreEqual(double one, double other) =>
        Math.Abs(one - other) <= Rounding * Math.Max(Math.Abs(one), Math.Abs(other));

    /// <summary>Outside the interval that would hold one more replicate, were they normal.</summary>
    private bool IsFarOut(double z)
    {
        var t = Math.Abs(z) / Math.Sqrt(1 + (1.0 / Values.Length));
        return 2 * StudentT.CDF(0, 1, Values.Length - 1, -t) < Level;
    }

    /// <summary>A count or a skewed measure can have a large z at a value that the replicates often reach.</summary>
    private bool IsSeldomReached(double observed)
    {
        var side = Math.Sign(observed - Mean);
        var reached = Values.Count(value => side * (value - observed) > 0 || AreEqual(value, observed));
        return reached <= Level / 2 * Values.Length;
    }
}
