using System.Globalization;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Tests.Walks;

public class WalksTests
{
    [Theory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.Onion)]
    public void Every_example_obeys_its_rule_and_no_walk_beats_the_shortest(Layering layering)
    {
        var walked = 0;
        TestGraphs.Small.ForAll(graph =>
        {
            var shellOf = graph.AsNetwork().Layers(layering, TestGraphs.OneThread).ShellOf;
            var result = new WalksExperiment { Layering = layering, MaxSteps = 30, Repeats = 2 }.On(graph);
            var rules = new WalkRules(graph, shellOf, result.TargetShells);

            var periphery = Enumerable.Range(0, graph.NodeCount)
                .Where(node => shellOf[node] == result.Periphery)
                .ToList();
            var starts = periphery.FindAll(node => rules.Distance(node) >= 2);
            Assert.Equal(starts.Count, result.Starts);
            Assert.Equal(periphery.Count(node => rules.Distance(node) is null), result.Unreachable);
            foreach (var row in result.Strategies.Where(_ => starts.Count > 0))
            {
                var path = PathOf(row);
                Assert.Contains(path[0], starts);
                Assert.All(Enumerable.Range(1, path.Length - 1), step =>
                    Assert.Contains(path[step], rules.Allowed(row.Strategy, path[..step])));
                Assert.DoesNotContain(path[..^1], rules.IsTarget);
                Assert.Equal(row.Reached > 0, rules.IsTarget(path[^1]));
                Assert.Equal(path.Select(node => shellOf[node]), row.ExampleShells);
                Assert.All(row.Cdf, (share, steps) => Assert.True(share <= result.Strategies[^1].Cdf[steps]));
                walked++;
            }
        });
        Assert.True(walked > 100);
    }

    [Fact]
    public void The_step_curves_match_the_enumeration_of_all_walks()
    {
        const int steps = 5;
        var graph = SpreadingGraphs.Layered(40);
        var shellOf = graph.AsNetwork().Layers(Layering.Onion, TestGraphs.OneThread).ShellOf;

        var result = new WalksExperiment { Layering = Layering.Onion, MaxSteps = steps, Repeats = 3000 }.On(graph);

        var rules = new WalkRules(graph, shellOf, result.TargetShells);
        var starts = Enumerable.Range(0, 40).Where(node => shellOf[node] == 1 && rules.Distance(node) >= 2).ToList();
        Assert.All(result.Strategies, row => Assert.All(row.Cdf, (share, within) =>
        {
            var chance = starts.Average(start => rules.ChanceWithin(row.Strategy, [start], within));
            SizeLaw.AssertNear(chance, share, Math.Sqrt(chance * (1 - chance) / row.Walks));
        }));
    }

    [Fact]
    public void Shell_and_shell_degree_and_degree_take_different_paths()
    {
        // From the start 5, node 6 offers a climb to 7 (shell 3) and the hub 8 (shell 2, degree 6). Node 7 offers
        // no climb, but 9 (degree 4, next to the core) and two nodes of degree 3 that lead only to 9.
        var graph = TestGraphs.Of(
            16,
            [
                .. TestGraphs.Complete(5).Edges(),
                (5, 6), (6, 7), (6, 8),
                (7, 9), (7, 10), (7, 11), (9, 10), (9, 11), (10, 11), (9, 0),
                (8, 1), (8, 12), (8, 13), (12, 13), (8, 14), (8, 15), (14, 15),
            ]);

        Assert.Equal(["5 6 7 9 0"], PathsOf(graph, WalkStrategy.ShellDegree));
        Assert.Equal(["5 6 8 1"], PathsOf(graph, WalkStrategy.Degree));
        Assert.Equal(
            ["5 6 7 10 11 9 0", "5 6 7 10 9 0", "5 6 7 11 10 9 0", "5 6 7 11 9 0", "5 6 7 9 0"],
            PathsOf(graph, WalkStrategy.Shell));
    }

    [Fact]
    public void A_dead_end_forces_steps_back_which_count()
    {
        // From 5, the triangle's corner 6 has a higher degree than 9, which is the way to the core.
        var graph = TestGraphs.Of(
            10, [.. TestGraphs.Complete(4).Edges(), (4, 5), (5, 6), (6, 7), (7, 8), (8, 6), (5, 9), (9, 0)]);

        Assert.Equal(["4 5 6 7 8 7 6 5 9 0", "4 5 6 8 7 8 6 5 9 0"], PathsOf(graph, WalkStrategy.Degree));
        var row = new WalksExperiment { Strategies = [WalkStrategy.Degree] }.On(graph).Strategies[0];
        Assert.Equal((9, 0, 1), (row.MedianSteps, row.Cdf[8], row.Cdf[9]));
    }

    [Fact]
    public void Nodes_out_of_reach_are_counted_and_not_walked()
    {
        var result = new WalksExperiment { Repeats = 3 }.On(SpreadingGraphs.Kite);

        Assert.Equal((2, 2, 4, 1), (result.Starts, result.Unreachable, result.TargetNodes, result.Periphery));
        Assert.All(result.Strategies, row => Assert.Equal((6, 6, 101), (row.Walks, row.Reached, row.Cdf.Count)));
        Assert.Contains(result.Notes, note => note.Contains("2 periphery nodes have no path"));
    }

    [Fact]
    public void A_target_that_nobody_can_reach_gives_no_walks()
    {
        var result = new WalksExperiment { TargetShells = [0] }.On(SpreadingGraphs.Kite);

        Assert.Equal((0, 5), (result.Starts, result.Unreachable));
        Assert.All(result.Strategies, row =>
            Assert.Equal((0, null, 0, 0), (row.Walks, row.MedianSteps, row.Cdf.Count, row.Example.Count)));
    }

    [Theory]
    [InlineData(1, 0, null)]
    [InlineData(2, 1, null)]
    [InlineData(3, 2, 3)]
    public void Failures_stay_in_the_denominator(int maxSteps, int reached, int? median)
    {
        // The starts are 2, 3 and 4 steps from the triangle.
        var graph = TestGraphs.Of(7, [.. TestGraphs.Path(7).Edges(), (0, 2)]);

        var row = new WalksExperiment { MaxSteps = maxSteps, Strategies = [WalkStrategy.Shortest] }
            .On(graph).Strategies[0];

        Assert.Equal((3, reached, median), (row.Walks, row.Reached, row.MedianSteps));
        Assert.Equal((maxSteps + 1, reached / 3.0), (row.Cdf.Count, row.Cdf[^1]));
    }

    [Fact]
    public void The_example_of_a_random_walk_is_one_of_those_counted()
    {
        var experiment = new WalksExperiment { Strategies = [WalkStrategy.Random], Repeats = 20, MaxSteps = 100_000 };

        var row = experiment.On(SpreadingGraphs.Layered(300)).Strategies[0];

        Assert.Equal(row.Walks, row.Reached);
        Assert.Equal(row.MedianSteps, row.Example.Count - 1);
    }

    private static int[] PathOf(StrategyWalks row) =>
        [.. row.Example.Select(label => int.Parse(label, CultureInfo.InvariantCulture))];

    /// <summary>The different examples that a hundred seeds give.</summary>
    private static string[] PathsOf(Graph graph, WalkStrategy strategy) =>
    [
        .. Enumerable.Range(0, 100)
            .Select(seed => new WalksExperiment { Strategies = [strategy] }.On(graph, seed).Strategies[0].Example)
            .Select(path => string.Join(' ', path))
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];
}
