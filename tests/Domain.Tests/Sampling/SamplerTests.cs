using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Sampling;

public class SamplerTests
{
    private static readonly double AlmostOne = Math.BitDecrement(1);

    [Theory]
    [InlineData(0.3, 0.29, true)]
    [InlineData(0.3, 0.3, false)]
    [InlineData(0, 0, false)]
    [InlineData(1, 0.999999, true)]
    public void A_coin_comes_up_when_u_is_below_p(double p, double u, bool expected) =>
        Assert.Equal(expected, CoinSampler.Flip(p, u));

    [Fact]
    public void Pareto_inverts_its_tail()
    {
        Assert.Equal(2, new ParetoSampler(Alpha: 2, B: 1).Value(0.75));
        Assert.Equal(3, new ParetoSampler(Alpha: 2, B: 3).Value(0));
        Assert.True(double.IsFinite(new ParetoSampler(ParetoSampler.MinAlpha, B: 1e9).Value(AlmostOne)));
    }

    [Fact]
    public void Pareto_draws_follow_the_law_and_do_not_repeat()
    {
        var values = new ParetoSampler(Alpha: 1.5, B: 2).Draw(200_000, new Seed(1), TestGraphs.TwoThreads);

        Assert.Equal(values.Length, values.Distinct().Count());
        Assert.All(
            [2.0, 3, 10, 100],
            x => Frequencies.AssertBinomial(values.Count(value => value > x), values.Length, Math.Pow(2 / x, 1.5)));
    }

    [Theory]
    [InlineData(new[] { 0.2, 0.3, 0.5 }, 0.4, 1)]
    [InlineData(new[] { 2.0, 3, 2, 4, 2, 3 }, 0.6789, 3)]
    [InlineData(new[] { 1.0, 1 }, 0.5, 1)]
    [InlineData(new[] { 0.0, 0, 1, 0 }, 0, 2)]
    public void Discrete_picks_the_first_cumulative_weight_past_u(double[] weights, double u, int expected) =>
        Assert.Equal(expected, new DiscreteSampler(weights, weights.Length).Pick(u));

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new[] { 0.0, 0 })]
    [InlineData(new[] { 2.0, -1 })]
    [InlineData(new[] { 2.0, double.NaN })]
    public void Discrete_refuses_weights_that_are_no_law(double[] weights) =>
        Assert.Equal("weights", Assert.Throws<InputException>(() => new DiscreteSampler(weights, 2)).Field);

    [Fact]
    public void Discrete_agrees_with_a_plain_scan_as_weights_change() =>
        Gen.Select(Gen.Int[0, 3].Array[1, 700], Gen.Int[0, 1023]).ForAll(sample =>
        {
            var (weights, u) = (sample.Item1.Append(1).ToArray(), sample.Item2 / 1024.0);
            var sampler = new DiscreteSampler([5], weights.Length);
            for (var i = 0; i < weights.Length; i++)
            {
                sampler[i] = weights[i];
            }

            var picked = sampler.Pick(u);

            Assert.Equal(weights[..picked].Sum(), sampler.WeightBefore(picked));
            Assert.True(weights[..picked].Sum() <= u * weights.Sum());
            Assert.True(weights[..(picked + 1)].Sum() > u * weights.Sum());
        });

    [Fact]
    public void Discrete_never_rounds_its_way_onto_a_zero_weight() =>
        Gen.Int[1, 1000].Array[1, 100].ForAll(weights =>
        {
            var sampler = new DiscreteSampler([.. weights.Select(weight => weight / 7.0)], capacity: 1000);

            Assert.Equal(weights.Length - 1, sampler.Pick(AlmostOne));
        });

    [Fact]
    public void Discrete_keeps_small_weights_when_a_huge_one_leaves()
    {
        var sampler = new DiscreteSampler([1, 1e200, 3], capacity: 100) { [1] = 0 };

        Assert.Equal((4, 0, 2), (sampler.Total, sampler.Pick(0.24), sampler.Pick(0.25)));
    }

    [Fact]
    public void Ziggurat_draws_are_exponential_out_into_the_tail()
    {
        const int trials = 10_000_000;
        const double width = 0.02;
        var random = new Seed(1).Stream();
        var counts = new int[2000];
        for (var i = 0; i < trials; i++)
        {
            counts[(int)(Ziggurat.Exponential(ref random) / width)]++;
        }

        Frequencies.AssertFit(
            counts.Select((count, i) => (trials * Math.Exp(-i * width) * (1 - Math.Exp(-width)), count)));
        Frequencies.AssertBinomial(counts[400..].Sum(), trials, Math.Exp(-8));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.9)]
    [InlineData(0.01)]
    [InlineData(1e-17)]
    public void Geometric_steps_have_mean_one_over_p(double p)
    {
        const int trials = 100_000;
        var random = new Seed(1).Stream();
        var steps = new GeometricSteps(p);

        var mean = Enumerable.Range(0, trials).Average(_ => (double)steps.Next(ref random));

        Frequencies.AssertNear(1 / p, mean, Math.Sqrt((1 - p) / trials) / p);
    }
}
