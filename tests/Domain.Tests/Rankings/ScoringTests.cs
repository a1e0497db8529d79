using Corewalk.Domain.Rankings.Scoring;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Rankings;

public class ScoringTests
{
    [Fact]
    public void Tau_and_monotonicity_equal_a_count_over_all_pairs() =>
        Gen.Select(Gen.Int[-2, 3], Gen.Int[0, 12]).Array[2, 40].ForAll(nodes =>
        {
            var signs = (
                from high in Enumerable.Range(0, nodes.Length)
                from low in Enumerable.Range(0, high)
                select (X: Math.Sign(nodes[high].Item1 - nodes[low].Item1),
                    Y: Math.Sign(nodes[high].Item2 - nodes[low].Item2))).ToList();
            double excess = signs.Sum(sign => sign.X * sign.Y);
            var untied = Math.Sqrt(signs.Count(sign => sign.X != 0) * signs.Count(sign => sign.Y != 0));
            var x = new NodeRanking([.. nodes.Select(node => node.Item1)]);
            var y = new NodeRanking([.. nodes.Select(node => node.Item2)]);

            Assert.Equal(
                new KendallTau(excess / signs.Count, untied > 0 ? excess / untied : null), KendallTau.Of(x, y));
            Assert.Equal(KendallTau.Of(x, y), KendallTau.Of(y, x));
            Assert.Equal(Math.Pow(signs.Average(sign => Math.Abs(sign.X)), 2), x.Monotonicity, 1e-12);
        });

    [Fact]
    public void More_pairs_than_an_int_holds_are_counted()
    {
        double[] rising = [.. Enumerable.Range(0, 100_000)];
        var falling = Array.ConvertAll(rising, value => -value);

        Assert.Equal(new KendallTau(-1, -1), KendallTau.Of(new NodeRanking(rising), new NodeRanking(falling)));
    }

    [Theory]
    [InlineData(0.1 + 0.2, 0.3, 1)]
    [InlineData(1.234567891, 1.234567894, 1)]
    [InlineData(1.0000000049999999, 1.0000000050000002, 1)]
    [InlineData(-5e-20, -5.000000001e-20, 1)]
    [InlineData(1.23456789, 1.23456790, 2)]
    [InlineData(0, 1e-30, 2)]
    public void Values_that_agree_to_nine_digits_are_ties(double one, double other, int groups) =>
        Assert.Equal(groups, new NodeRanking([one, other]).Groups);

    [Fact]
    public void Nodes_tied_at_the_cut_count_in_equal_fractions()
    {
        double[] power = [10, 8, 4, 3, 1];
        var ranking = new PowerRanking(new NodePower(power, power, power), TestGraphs.OneThread);

        // The top two are node 1, and a third each of nodes 0, 2 and 4.
        var (imprecision, overlap) = ranking.CompareTops(new NodeRanking([5, 9, 5, 0, 5]), topNodes: 2);

        Assert.Equal(1 - ((8 + (15.0 / 3)) / 18), imprecision, 1e-9);
        Assert.Equal((1 + (1.0 / 3)) / 2, overlap, 1e-9);
        Assert.Equal((0, 1), ranking.CompareTops(new NodeRanking(power), topNodes: 2));
    }

    [Fact]
    public void Split_half_compares_the_even_trials_with_the_odd()
    {
        var power = new NodePower(All: [1, 2.5, 2.5, 4], Even: [1, 2, 3, 4], Odd: [1, 3, 2, 4]);

        Assert.Equal(4.0 / 6, new PowerRanking(power, TestGraphs.OneThread).SplitHalf);
    }
}
