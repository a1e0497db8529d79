using System.Globalization;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Spreading.Seeds;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Spreading.SpreadingGraphs;

namespace Corewalk.Domain.Tests.Spreading;

public class BestSeedsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(100)]
    public void Lazy_picks_equal_plain_greedy_picks_on_stored_samples(int shortlistLength) => TestGraphs.Small.ForAll(
        graph =>
        {
            var spreader = default(ProcessChoice).Bind(graph.AsNetwork(), p: 0.3, null, TestGraphs.OneThread);
            var k = Math.Min(graph.NodeCount, 12);

            var picks = new GreedySeeds(spreader, trials: 8, new Seed(1), shortlistLength)
                .Choose(k, TestGraphs.OneThread);

            Assert.Equal(PlainGreedy(spreader, trials: 8, k), picks);
        },
        count: 50);

    [Fact]
    public void Gains_are_never_negative_and_never_rise() => TestGraphs.Small.ForAll(
        graph =>
        {
            var seeds = new BestSeedsExperiment { K = graph.NodeCount, P = 0.3, Trials = 10 }.On(graph).Seeds;

            Assert.Equal(graph.NodeCount, seeds.DistinctBy(seed => seed.Node).Count());
            Assert.Equal(seeds.Select(seed => seed.Gain).OrderDescending(), seeds.Select(seed => seed.Gain));
            Assert.True(seeds[^1].Gain >= 0);
            Assert.Equal(graph.NodeCount, seeds.Sum(seed => seed.Gain), tolerance: 1e-9);
        },
        count: 50);

    [Fact]
    public void Greedy_covers_a_second_component_where_hubs_overlap()
    {
        var result = new BestSeedsExperiment { K = 2, P = 1, Trials = 5 }.On(Kite);

        Assert.Equal([new("0", 3, 3, 7), new ChosenSeed("7", 1, 1, 2)], result.Seeds);
        Assert.Equal([9, 7, 7, null], result.Comparison.Take(4).Select(row => row.Spread));
        Assert.Contains(result.Notes, note => note.Contains("no pseudo-cores"));
    }

    [Fact]
    public void Every_strategy_of_the_comparison_matches_the_enumeration()
    {
        var exact = new ExactCascades(Kite, 0.4);

        var result = new BestSeedsExperiment { K = 2, P = 0.4, Trials = 30_000, Threshold = 0.1 }.On(Kite);

        SizeLaw[] expected =
        [
            exact.From(result.Seeds.Select(seed => int.Parse(seed.Node, CultureInfo.InvariantCulture))),
            exact.From([3, 0]),
            exact.From([0, 1, 2, 3], 2),
            exact.From([4, 5, 6, 7, 8], 2),
            exact.From([.. Enumerable.Range(0, 10)], 2),
        ];
        Assert.Equal(Enum.GetValues<SeedStrategy>(), result.Comparison.Select(row => row.Strategy));
        Assert.All(result.Comparison, (row, i) => expected[i].AssertMeanOf(30_000, row.Spread));
    }

    [Fact]
    public void The_comparison_is_not_flattered_by_the_samples_that_chose_the_seeds()
    {
        // All nodes of a ring are alike, so the seeds lead on their own samples by luck alone.
        var result = new BestSeedsExperiment { K = 10, P = 0.5, Trials = 5 }.On(TestGraphs.Ring(20_000));

        Assert.True(result.Comparison[0].Spread < 0.75 * result.Seeds.Sum(seed => seed.Gain));
    }

    [Fact]
    public void A_core_of_fewer_than_k_nodes_is_used_whole_and_a_note_says_so()
    {
        var result = new BestSeedsExperiment { K = 5, P = 0 }.On(Kite);

        Assert.Equal(new StrategySpread(SeedStrategy.Core, 4, 4, 0), result.Comparison[2]);
        Assert.Contains(result.Notes, note => note.Contains("core has only 4 nodes"));
        Assert.Contains(result.Notes, note => note.StartsWith("There is no verdict on the pseudo-cores, since casc"));
        Assert.Contains(result.Notes, note => note.StartsWith("With no verdict, no pseudo-cores are named"));
    }

    private static List<ScoredNode> PlainGreedy(Spreader spreader, int trials, int k)
    {
        var samples = Enumerable.Range(0, trials).Select(trial =>
        {
            var sample = spreader.NewSample(default);
            var random = new Seed(1).Derive(trial).Stream();
            sample.Draw(ref random);
            return sample;
        }).ToList();

        var picks = new List<ScoredNode>();
        while (picks.Count < k)
        {
            var seeds = picks.ConvertAll(pick => pick.Node);
            picks.Add(Enumerable.Range(0, spreader.Graph.NodeCount).Except(seeds)
                .Select(node => new ScoredNode(node, Reach([.. seeds, node]) - Reach(seeds)))
                .Min());
        }

        return picks;

        int Reach(List<int> seeds) => samples.Sum(sample => sample.Reach([.. seeds]));
    }
}
