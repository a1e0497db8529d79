using System.Globalization;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Spreading.ExactCascades;
using static Corewalk.Domain.Tests.Support.SizeLaw;

namespace Corewalk.Domain.Tests.Spreading;

public class SpreadTests
{
    [Fact]
    public void The_mean_and_the_histogram_match_the_enumeration() => Cases.ForAll(
        each =>
        {
            const int trials = 10_000;
            var exact = new ExactCascades(each.Graph, each.P);

            var result = (From(0, 1) with { P = each.P, Trials = trials }).On(each.Graph);

            exact.From([0, 1]).AssertMeanOf(trials, result.Mean);
            Assert.Equal(trials, result.Sizes.Sum(row => row.Count));
            Assert.Equal(result.Mean, result.Rounds[^1].Infected, tolerance: 1e-12);
            foreach (var (size, share) in exact.From([0, 1]).Chances.Where(size => size.Value is > 0.01 and < 0.99))
            {
                var count = result.Sizes.Single(row => row.Size == size).Count;
                AssertNear(share, (double)count / trials, Math.Sqrt(share * (1 - share) / trials));
            }
        },
        count: 15);

    [Fact]
    public void Along_a_path_round_r_infects_with_probability_p_to_the_r()
    {
        const int trials = 40_000;

        var rounds = (From(0) with { P = 0.5, Trials = trials }).On(TestGraphs.Path(5)).Rounds;

        Assert.Equal([0, 1, 2, 3, 4], rounds.Select(row => row.Round));
        Assert.All(rounds, row =>
        {
            var share = Math.Pow(0.5, row.Round);
            AssertNear(share, row.NewlyInfected, Math.Sqrt(share * (1 - share) / trials));
        });
    }

    [Fact]
    public void The_example_passes_along_real_edges_one_round_at_a_time() => TestGraphs.Small.ForAll(graph =>
    {
        var neighbours = graph.Neighbours();

        var result = (From(0) with { P = 0.5, Trials = 20 }).On(graph);

        var roundOf = result.Example.ToDictionary(infection => infection.Node, infection => infection.Round);
        Assert.Equal(new Infection("0", 0, null), result.Example[0]);
        Assert.Contains(result.Sizes, row => row.Size == result.Example.Count);
        Assert.Equal(result.Sizes[^1].Size > 1, result.Example.Count > 1);
        Assert.All(result.Example.Skip(1), infection =>
        {
            Assert.Contains(Number(infection.Node), neighbours[Number(infection.From!)]);
            Assert.Equal(roundOf[infection.From!] + 1, infection.Round);
        });
    });

    [Fact]
    public void A_very_long_cascade_is_listed_in_part_and_counted_in_full()
    {
        var result = (From(0) with { P = 1, Trials = 2 }).On(TestGraphs.Path(100_002));

        Assert.Equal((100_002, 100_002), (result.Mean, result.ExampleSize));
        Assert.Equal(new Infection("9999", 9999, "9998"), result.Example[^1]);
        Assert.Equal(100_000, result.Rounds.Count);
        Assert.Equal(2, result.Notes.Count);
    }

    [Fact]
    public void Nodes_go_by_their_labels()
    {
        var network = new Network(TestGraphs.Path(3), new NodeLabels("annbocy"u8.ToArray(), [0, 3, 5, 7]));

        var result = new SpreadExperiment { Nodes = [new("cy")], P = 1 }
            .Run(network, new Seed(1), TestGraphs.OneThread);

        Assert.Equal([new("cy", 0, null), new("bo", 1, "cy"), new Infection("ann", 2, "bo")], result.Example);
    }

    private static SpreadExperiment From(params int[] nodes) =>
        new() { Nodes = [.. nodes.Select(node => new NodeName($"{node}"))] };

    private static int Number(string label) => int.Parse(label, CultureInfo.InvariantCulture);
}
