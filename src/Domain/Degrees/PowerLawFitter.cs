using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;
using MathNet.Numerics;

namespace Corewalk.Domain.Degrees;

/// <summary>Fits a power law to the degrees, tests it, and says in a sentence how it fared.</summary>
internal static class PowerLawFitter
{
    private const double Significance = 0.1;

    /// <param name="xmin">Where the tail begins, or null to search for that.</param>
    public static PowerLawFit? Fit(Sample degrees, int bootstrap, Seed seed, RunContext run, int? xmin = null)
    {
        var searchShare = 1.0 / (1 + bootstrap);
        if (PowerLawSearch.Best(degrees, run.Stage("Fitting a power law", 0, searchShare), xmin) is not { } best)
        {
            return null;
        }

        var law = best.Law;
        var tail = degrees.AtLeast(law.Xmin);
        TailComparison[] comparisons =
        [
            Compare(tail, law, TailLaw.Exponential, MostLikelyExponential(tail, law.Xmin)),
            Compare(tail, law, TailLaw.LogNormal, LogNormalTail.MostLikely(tail, law.Xmin, run).LogProbability),
        ];

        var pValue = bootstrap == 0 ? null : PowerLawBootstrap.PValue(
            degrees, best, xmin, bootstrap, seed.Derive("bootstrap"), run.Stage("Testing the fit", searchShare, 1));

        var share = (double)tail.Size / degrees.Size;
        var curve = DegreeTables.CurveDegrees((int)law.Xmin, (int)tail.Values[^1])
            .Select(degree => new CurvePoint(degree, share * law.Probability(degree), share * law.TailShare(degree)));

        return new PowerLawFit(
            law.Exponent,
            (int)law.Xmin,
            law.StdError(tail.Size),
            tail.Size,
            best.Distance,
            pValue,
            comparisons,
            Verdict(best, pValue, bootstrap, comparisons),
            [.. curve]);
    }

    /// <summary>The log-probabilities of the geometric distribution from xmin up that has the tail's mean.</summary>
    private static Func<double, double> MostLikelyExponential(Sample tail, double xmin)
    {
        var meanExcess = tail.Mean(x => x - xmin);
        return x => ((x - xmin) * Math.Log(meanExcess / (1 + meanExcess))) - Math.Log(1 + meanExcess);
    }

    /// <summary>Vuong's test: is the mean difference in log-likelihood large beside its standard error?</summary>
    private static TailComparison Compare(Sample tail, PowerLaw law, TailLaw rival, Func<double, double> logProbability)
    {
        var mean = tail.Mean(Difference);
        var variance = tail.Mean(x => Math.Pow(Difference(x) - mean, 2));
        var pValue = variance > 0 ? SpecialFunctions.Erfc(Math.Abs(mean) * Math.Sqrt(tail.Size / (2 * variance))) : 1;
        var ratio = mean * tail.Size;
        var leader = ratio > 0 ? TailLaw.PowerLaw : rival;

        // Two laws that all but coincide can give a small p-value to a difference that means nothing.
        var isClear = pValue < Significance && Math.Abs(ratio) >= 1;
        return new TailComparison(rival, ratio, pValue, Favours: isClear ? leader : null);

        double Difference(double x) => law.LogProbability(x) - logProbability(x);
    }

    private static string Verdict(BestPowerLaw best, double? pValue, int bootstrap, TailComparison[] comparisons)
    {
        var subject = $"For the {best.TailSize:N0} nodes of degree {best.Law.Xmin:N0} or more, " +
            $"a power law with exponent {best.Law.Exponent:F2}";
        var outcomes = comparisons
            .GroupBy(Outcome, comparison => JsonContract.Spell(comparison.Alternative))
            .Select(rivals => $"{rivals.Key} the {string.Join(" or the ", rivals)} law");
        var ranking = string.Join(" and ", outcomes);
        var chance = pValue == 0 ? $"p < {1.0 / bootstrap:G2}" : $"p = {pValue:0.####}";
        var evidence = $"{chance} from {Words.Count(bootstrap, "sample")}";

        return pValue switch
        {
            null => $"{subject} {ranking}; only a bootstrap can tell whether it fits at all.",
            < Significance => $"{subject} is rejected by the bootstrap ({evidence}); it {ranking}.",
            _ => $"{subject} is plausible (bootstrap {evidence}); it {ranking}.",
        };
    }

    private static string Outcome(TailComparison comparison) => comparison.Favours switch
    {
        null => "cannot be told apart from",
        TailLaw.PowerLaw => "fits better than",
        _ => "fits worse than",
    };
}
