using System.Globalization;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Spreading.Seeds;
using Corewalk.Domain.Tests.Processes;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Spreading;

public class ReverseReachableTests
{
    private static readonly ProcessChoice WeightedCascade = new(default, EdgeProbability.WeightedCascade, null);

    [Theory]
    [InlineData(SpreadingProcess.Cascade, null, SeedSearch.ReverseReachable)]
    [InlineData(SpreadingProcess.Sir, 0.5, SeedSearch.ReverseReachable)]
    [InlineData(SpreadingProcess.LinearThreshold, null, SeedSearch.ReverseReachable)]
    [InlineData(SpreadingProcess.Sir, 0.5, SeedSearch.Samples)]
    [InlineData(SpreadingProcess.LinearThreshold, null, SeedSearch.Samples)]
    public void The_seeds_keep_their_guarantee_against_the_best_pair(
        SpreadingProcess process, double? recovery, SeedSearch search) => ExactOutbreaks.Graphs.ForAll(
        graph =>
        {
            var choice = new ProcessChoice(process, EdgeProbability.Weights, recovery);
            var exact = new ExactOutbreaks(graph, choice, p: 0);
            var best = TestGraphs.Complete(graph.NodeCount).Edges().Max(pair => exact.From([pair.From, pair.To]).Mean);
            var experiment = new BestSeedsExperiment
            {
                K = 2,
                Process = process,
                Probability = choice.Probability,
                Recovery = recovery,
                Search = search,
                Trials = 4000,
            };

            var result = experiment.On(graph);

            var chosen = exact.From(result.Seeds.Select(seed => int.Parse(seed.Node, CultureInfo.InvariantCulture)));
            chosen.AssertMeanOf(experiment.Trials, result.Comparison[0].Spread);
            Assert.Equal(search == SeedSearch.Samples, result.Guarantee is null);
            Assert.InRange(result.Guarantee ?? 0.632, 1 - (1 / Math.E) - 0.1, chosen.Mean / best);
            Assert.Equal(chosen.Mean, result.Seeds.Sum(seed => seed.Gain), tolerance: 0.05 * chosen.Mean);
            Assert.InRange(result.Seeds[1].Gain, 0, result.Seeds[0].Gain);
        },
        count: 4);

    [Fact]
    public void The_cover_is_the_plain_greedy_one_with_the_tightest_of_its_bounds() => TestGraphs.Small.ForAll(graph =>
    {
        var spreader = WeightedCascade.Bind(graph.AsNetwork(), 0, null, TestGraphs.OneThread);
        var sets = ReverseReachableSets.None.GrownTo(60, int.MaxValue, spreader, new Seed(1), TestGraphs.OneThread)!;
        var k = Math.Min(graph.NodeCount, 5);

        var (picks, bound) = GreedyCover.Of(sets, graph.NodeCount, k, default);

        var left = Enumerable.Range(0, 60).Select(set => sets[set].ToArray()).ToList();
        List<long> bounds = [60];
        for (var i = 0; i <= k; i++)
        {
            var gains = Enumerable.Range(0, graph.NodeCount).Except(picks.Take(i).Select(pick => pick.Node))
                .Select(node => new ScoredNode(node, left.Count(set => set.Contains(node))))
                .Order()
                .ToList();
            bounds.Add(60 - left.Count + gains.Take(k).Sum(gain => gain.Score));
            Assert.True(i == k || gains[0] == picks[i]);
            left.RemoveAll(set => i < k && set.Contains(picks[i].Node));
        }

        Assert.Equal(bounds.Min(), bound);
    });

    [Fact]
    public void A_small_budget_stops_the_search_with_a_smaller_guarantee_on_any_threads()
    {
        var spreader = WeightedCascade.Bind(SpreadingGraphs.Layered(2000).AsNetwork(), 0, null, TestGraphs.OneThread);
        var tight = new ReverseReachableSearch(spreader, k: 20, epsilon: 0.01, budget: 3000, new Seed(1));
        var ample = new ReverseReachableSearch(spreader, k: 20, epsilon: 0.01, budget: 1 << 24, new Seed(1));

        var stopped = tight.Choose(TestGraphs.OneThread);

        Assert.InRange(stopped.Guarantee!.Value, 0.01, ReverseReachableSearch.Target(0.01) - 0.1);
        Assert.Equal(stopped.Picks, tight.Choose(TestGraphs.TwoThreads).Picks);
        Assert.InRange(ample.Choose(TestGraphs.TwoThreads).Guarantee!.Value, ReverseReachableSearch.Target(0.01), 1);
        Assert.Null(ReverseReachableSets.None.GrownTo(3000, 3000, spreader, new Seed(1), TestGraphs.TwoThreads));
    }

    [Fact]
    public void A_search_that_stops_at_its_budget_says_what_it_certified()
    {
        // Each set is nearly a fifth of the graph, and the five parts are too alike to tell apart soon.
        var edges = Enumerable.Range(5, 499_995).Select(node => (node % 5, node));
        var experiment = new BestSeedsExperiment { K = 1, P = 1, Trials = 1, Search = SeedSearch.ReverseReachable };

        var result = experiment.On(TestGraphs.Of(500_000, [.. edges]));

        Assert.InRange(result.Guarantee!.Value, 0, ReverseReachableSearch.Target(0.1));
        Assert.StartsWith("The search stopped early, at its memory budget.", result.Notes[0]);
    }
}
