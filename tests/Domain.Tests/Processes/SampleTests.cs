using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Processes;

public class SampleTests
{
    private static readonly Gen<Graph> Digraphs =
        from nodes in Gen.Int[1, 80]
        from pairs in Gen.Select(Gen.Int[0, nodes - 1], Gen.Int[0, nodes - 1]).Array[0, 2 * nodes]
        select Graph.FromEdges(nodes, pairs, directed: true);

    [Fact]
    public void Counted_reach_equals_a_search_from_each_node() => Digraphs.ForAll(
        graph =>
        {
            var outgoing = graph.Outgoing(TestGraphs.OneThread);
            var counter = new ReachCounter(graph.NodeCount, default);
            var incoming = graph.Incoming(TestGraphs.OneThread);
            _ = counter.Count(incoming.Offsets, incoming.Targets);

            var reach = counter.Count(outgoing.Offsets, outgoing.Targets).ToArray();

            Assert.Equal(reach.Select((_, node) => new BreadthFirstSearch(outgoing, default).From(node).Length), reach);
        },
        count: 2000);

    [Theory]
    [InlineData(SpreadingProcess.Cascade)]
    [InlineData(SpreadingProcess.LinearThreshold)]
    public void A_node_s_gain_is_what_it_adds_to_the_reach_of_the_seeds(SpreadingProcess process) => Digraphs.ForAll(
        graph =>
        {
            var choice = new ProcessChoice(process, EdgeProbability.Uniform, null);
            var sample = choice.Bind(graph.AsNetwork(), p: 0.8, null, TestGraphs.OneThread).NewSample(default);
            var random = new Seed(1).Stream();
            sample.Draw(ref random);
            var nodes = Enumerable.Range(0, graph.NodeCount);
            int[] seeds = [.. nodes.Where(node => node % 9 == 8)];
            var before = sample.Reach(seeds);
            long[] expected = [.. nodes.Select(node => sample.Reach([.. seeds.Union([node])]) - before - 1)];

            var surplus = new long[graph.NodeCount];
            sample.AddGains(seeds, surplus);

            Assert.Equal(expected, surplus);
        });

    [Fact]
    public void Uneven_coins_keep_their_chances_and_are_independent()
    {
        const int tosses = 40_000;
        double[] chances = [0.5, 0.5, 0, 0.02, 1, 0.5, 0.3, 0.9, 0.5, 0.5, 0.1];
        var coins = new UnevenCoins([.. chances.Select(UnevenCoins.Limit), .. new uint[UnevenCoins.Lanes]]);
        var (heads, together) = (new int[ArrowCoins.BatchSize], new int[chances.Length, chances.Length]);
        var random = new Seed(1).Stream();

        for (var toss = 0; toss < tosses; toss++)
        {
            var position = 1;
            var live = heads[..coins.NextHeads(heads, ref position, end: 10, ref random)];
            foreach (var (first, second) in live.SelectMany(_ => live, (first, second) => (first, second)))
            {
                together[first, second]++;
            }
        }

        chances[0] = chances[10] = 0;
        foreach (var (first, chance) in chances.Index())
        {
            Assert.All(chances, (other, second) =>
            {
                var both = first == second ? chance : chance * other;
                Sampling.Frequencies.AssertBinomial(together[first, second], tosses, both);
            });
        }
    }

    [Fact]
    public void The_heads_of_a_long_row_of_uneven_coins_vary_as_a_binomial_count()
    {
        const int length = 1000, rows = 8000;
        var coins = new UnevenCoins([.. Enumerable.Repeat(UnevenCoins.Limit(0.25), length + UnevenCoins.Lanes)]);
        var (heads, random) = (new int[ArrowCoins.BatchSize], new Seed(1).Stream());

        var squares = Enumerable.Range(0, rows).Average(_ =>
        {
            var position = 0;
            return Math.Pow(coins.NextHeads(heads, ref position, length, ref random) - (length * 0.25), 2);
        });

        const double variance = length * 0.25 * 0.75;
        SizeLaw.AssertNear(variance, squares, variance * Math.Sqrt(2.0 / rows));
    }
}
