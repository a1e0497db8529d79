using Corewalk.Domain.Degrees;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using MathNet.Numerics.Distributions;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Degrees;

public class PowerLawTests
{
    private static readonly Sample Known =
        new([1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 15, 18], [233, 33, 13, 10, 2, 3, 2, 2, 1, 1, 1, 1]);

    [Theory]
    [InlineData(1.05, 1, 20.58084430203699)]
    [InlineData(2, 1, Math.PI * Math.PI / 6)]
    [InlineData(3.3, 29, 13.118174133518945)]
    [InlineData(40, 3, 1.0000100579228224)]
    [InlineData(2, 1e6, 1000000.5000001667)]
    [InlineData(60, 500, 8.984573750820886)]
    public void The_zeta_function_matches_SciPy(double s, double q, double scaled) =>
        Assert.Equal(scaled, HurwitzZeta.Scaled(s, q), 1e-13 * scaled);

    [Fact]
    public void The_known_counts_give_the_fit_and_the_tests_that_SciPy_gives()
    {
        var fit = Fit(Known);

        Assert.Equal((1, 302, null), (fit.Xmin, fit.TailSize, fit.PValue));
        Assert.Equal(2.594976, fit.Exponent, 1e-6);
        Assert.Equal(0.104619, fit.StdError, 1e-6);
        Assert.Equal(0.012007, fit.KsDistance, 1e-6);
        Assert.Equal([42.368, -0.503], fit.Comparisons.Select(test => Math.Round(test.LogLikelihoodRatio, 3)));
        Assert.Equal([0.001, 0.048], fit.Comparisons.Select(test => Math.Round(test.PValue, 3)));
        Assert.Equal(
            "For the 302 nodes of degree 1 or more, a power law with exponent 2.59 fits better than the exponential " +
            "law and cannot be told apart from the log-normal law; only a bootstrap can tell whether it fits at all.",
            fit.Verdict);
    }

    [Fact]
    public void Zero_degrees_only_scale_the_curve()
    {
        var plain = Fit(Known, bootstrap: 20);
        var padded = Fit(new Sample([0, .. Known.Values], [Known.Size, .. Known.Counts]), bootstrap: 20);

        Assert.Equal((plain.Exponent, plain.TailSize, plain.PValue), (padded.Exponent, padded.TailSize, padded.PValue));
        Assert.Equal(
            plain.Curve.Select(point => point.Probability / 2),
            padded.Curve.Select(point => point.Probability));
        Assert.Equal(Enumerable.Range(1, 18), padded.Curve.Select(point => point.Degree));
        Assert.Equal(0.5, padded.Curve[0].TailShare, 1e-12);
        Assert.Equal(padded.Curve[3].TailShare - padded.Curve[3].Probability, padded.Curve[4].TailShare, 1e-12);
    }

    [Theory]
    [InlineData(2.5, 1)]
    [InlineData(1.3, 2)]
    [InlineData(6, 4)]
    public void Draws_follow_the_law(double exponent, int xmin)
    {
        const int draws = 200_000;
        var law = new PowerLaw(exponent, xmin);
        var sample = Draw(draws, seed: 1, law.Draw);

        foreach (var x in new[] { xmin + 1, xmin + 2, 3 * xmin, 5 * xmin })
        {
            var share = law.TailShare(x);
            Assert.Equal(share * draws, sample.AtLeast(x).Size, 4 * Math.Sqrt(draws * share * (1 - share)));
        }
    }

    [Fact]
    public void Finds_a_power_law_that_begins_above_a_flat_body()
    {
        var law = new PowerLaw(2.5, 20);
        var fit = Fit(Draw(40_000, seed: 1, (ref random) =>
            random.NextBelow(2) == 0 ? random.NextBelow(20) : law.Draw(ref random)));

        Assert.InRange(fit.Xmin, 20, 40);

        // Above 40 lie about 7,000 values, whose exponent has the standard error 1.5/√7000.
        Assert.Equal(2.5, fit.Exponent, 4 * 1.5 / Math.Sqrt(7000));
        Assert.Equal([TailLaw.PowerLaw, null], fit.Comparisons.Select(test => test.Favours));
    }

    [Theory]
    [InlineData(2.5, 1)]
    [InlineData(3, 5)]
    [InlineData(1.8, 2)]
    public void The_standard_error_covers_the_true_exponent_as_often_as_it_should(double exponent, int xmin)
    {
        const int samples = 1000;
        var law = new PowerLaw(exponent, xmin);
        var errors = Enumerable.Range(0, samples)
            .Select(seed => PowerLawSearch.Best(Draw(500, seed, law.Draw), OneThread, xmin)!)
            .Select(fit => Math.Abs(fit.Law.Exponent - exponent) / fit.Law.StdError(fit.TailSize))
            .ToList();

        foreach (var (width, share) in new[] { (1, 0.6827), (2, 0.9545) })
        {
            var tolerance = 4 * Math.Sqrt(share * (1 - share) / samples);
            Assert.Equal(share, errors.Average(error => error <= width ? 1 : 0), tolerance);
        }
    }

    [Fact]
    public void A_fixed_xmin_need_not_occur_and_gives_the_most_likely_exponent()
    {
        var sample = new Sample([1, 4, 5, 9, 30], [500, 40, 20, 8, 2]);
        var fit = PowerLawFitter.Fit(sample, 0, default, OneThread, xmin: 3)!;

        Assert.Equal((3, 70), (fit.Xmin, fit.TailSize));
        Assert.True(LogLikelihood(fit.Exponent) > LogLikelihood(fit.Exponent - 0.001));
        Assert.True(LogLikelihood(fit.Exponent) > LogLikelihood(fit.Exponent + 0.001));

        // The largest gap is at 3, which the law favours and no node has.
        Assert.Equal(Math.Pow(3, -fit.Exponent) / Zeta(fit.Exponent), fit.KsDistance, 1e-6);

        double LogLikelihood(double exponent) =>
            sample.AtLeast(3).Mean(x => (-exponent * Math.Log(x)) - Math.Log(Zeta(exponent)));

        static double Zeta(double exponent) => Enumerable.Range(3, 200_000).Sum(x => Math.Pow(x, -exponent));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void Under_a_true_power_law_the_p_values_are_uniform(int? xmin)
    {
        const int samples = 60;
        var law = new PowerLaw(2.5, 2);
        var pValues = Enumerable.Range(0, samples)
            .Select(seed => PowerLawFitter.Fit(Draw(300, seed, law.Draw), 40, new Seed(seed), OneThread, xmin)!)
            .Select(fit => fit.PValue!.Value);

        Assert.Equal(0.5, pValues.Average(), 4 * Math.Sqrt(1.0 / 12 / samples));
    }

    [Fact]
    public void A_tail_that_is_cut_off_is_rejected()
    {
        var flat = Fit(Draw(20_000, seed: 1, (ref random) => 1 + random.NextBelow(40)), bootstrap: 30);

        Assert.Equal(0, flat.PValue);
        Assert.Contains("is rejected by the bootstrap", flat.Verdict);
        Assert.Equal([TailLaw.Exponential, TailLaw.LogNormal], flat.Comparisons.Select(test => test.Favours));
    }

    [Fact]
    public void The_log_normal_fit_recovers_a_log_normal()
    {
        var all = Draw(50_000, seed: 1, (ref random) => Math.Round(LogNormal.InvCDF(3, 0.8, random.NextUniform())));
        var tail = all.AtLeast(10);
        var truth = new LogNormalTail(10, cut: (Math.Log(9.5) - 3) / 0.8, sigma: 0.8);
        var fitted = LogNormalTail.MostLikely(tail, 10, OneThread);
        var gain = tail.Size * (tail.Mean(fitted.LogProbability) - tail.Mean(truth.LogProbability));

        // With two fitted parameters the gain over the true law is a standard exponential variate.
        Assert.InRange(gain, 0, 10);
    }

    [Fact]
    public void The_bootstrap_is_the_same_at_any_thread_count() => Assert.Equal(
        PowerLawFitter.Fit(Known, 200, new Seed(3), OneThread)!.PValue,
        PowerLawFitter.Fit(Known, 200, new Seed(3), TwoThreads)!.PValue);

    [Fact]
    public void Odd_samples_give_finite_numbers()
    {
        var step = AnyOf(1, 1, 2, 10, 1000, 10_000_000);
        var count = AnyOf(1, 2, 50, 1000, 10_000_000);
        Gen.Select(step, count).Array[2, 5].ForAll(rows =>
        {
            var values = rows.Select((_, i) => (double)rows[..(i + 1)].Sum(row => row.Item1));
            var fit = Fit(new Sample([.. values], [50 + rows[0].Item2, .. rows[1..].Select(row => row.Item2)]));

            double[] numbers =
            [
                fit.Exponent, fit.StdError, fit.KsDistance,
                .. fit.Comparisons.SelectMany(test => new[] { test.LogLikelihoodRatio, test.PValue }),
                .. fit.Curve.SelectMany(point => new[] { point.Probability, point.TailShare }),
            ];
            Assert.True(numbers.All(double.IsFinite), string.Join(", ", rows));
        });

        static Gen<int> AnyOf(params int[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);
    }

    private static PowerLawFit Fit(Sample sample, int bootstrap = 0, int seed = 1) =>
        PowerLawFitter.Fit(sample, bootstrap, new Seed(seed), OneThread)!;

    private static Sample Draw(int size, int seed, Sampler next)
    {
        var random = new Seed(seed).Stream();
        var tally = new Sample.Tally();
        for (var i = 0; i < size; i++)
        {
            tally.Add(next(ref random));
        }

        return tally.ToSample();
    }

    private delegate double Sampler(ref RandomStream random);
}
