using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Processes;

public class EdgeCoinTests
{
    [Theory]
    [InlineData(0.9, 1_000_000)]
    [InlineData(0.05, 10_000_000)]
    [InlineData(0.001, 500_000_000)]
    [InlineData(0.00001, 1_000_000_000)]
    public void Gaps_between_heads_are_geometric(double p, int tosses)
    {
        var heads = Heads(p, tosses);
        var gaps = heads.Zip(heads.Skip(1), (head, next) => next - head - 1).ToList();

        AssertShare(p, heads.Count, tosses);
        foreach (var tails in new[] { 1, 2, 20, EdgeCoin.LongestRun, EdgeCoin.LongestRun + 1, 3000 })
        {
            AssertShare(Math.Pow(1 - p, tails), gaps.Count(gap => gap >= tails), gaps.Count);
        }
    }

    [Fact]
    public void The_toss_after_a_run_that_was_cut_short_is_as_likely_as_any()
    {
        const double p = 0.001;
        var heads = Heads(p, 500_000_000);
        var gaps = heads.Zip(heads.Skip(1), (head, next) => next - head - 1).ToList();

        foreach (var tails in new[] { EdgeCoin.LongestRun - 1, EdgeCoin.LongestRun, EdgeCoin.LongestRun + 1 })
        {
            AssertShare(p * Math.Pow(1 - p, tails), gaps.Count(gap => gap == tails), gaps.Count);
        }
    }

    [Fact]
    public void Certain_coins_are_certain()
    {
        Assert.Empty(Heads(0, 100_000_000));
        Assert.Empty(Heads(1e-17, 100_000_000));
        Assert.Equal(Enumerable.Range(0, 100_000), Heads(1, 100_000));
    }

    private static void AssertShare(double expected, int count, int total) =>
        SizeLaw.AssertNear(expected, (double)count / total, Math.Sqrt(expected * (1 - expected) / total));

    private static List<int> Heads(double p, int tosses)
    {
        var coin = new EdgeCoin(p);
        var random = new Seed(1).Stream();
        var batch = new int[100];
        var heads = new List<int>();
        for (var position = 0; position < tosses;)
        {
            heads.AddRange(batch.AsSpan(0, coin.NextHeads(batch, ref position, tosses, ref random)));
        }

        return heads;
    }
}
