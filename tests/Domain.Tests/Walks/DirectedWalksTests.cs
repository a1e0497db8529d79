using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Tests.Walks;

public class DirectedWalksTests
{
    // The core is the triangle 0 1 2. From 3, the arrows lead on through 4, or to the dead end 5. Only the core
    // points to 6.
    private static readonly Graph Fork =
        Graph.FromEdges(7, [(0, 1), (1, 2), (2, 0), (3, 4), (4, 0), (3, 5), (1, 6)], directed: true);

    [Fact]
    public void Only_nodes_with_a_path_along_the_arrows_are_starts()
    {
        var result = new WalksExperiment().On(Fork);

        Assert.Equal((1, 2), (result.Starts, result.Unreachable));
        Assert.Equal(["3", "4", "0"], result.Strategies.Single(row => row.Strategy == WalkStrategy.Shortest).Example);
        Assert.Equal(["3", "4", "0"], result.Strategies.Single(row => row.Strategy == WalkStrategy.Degree).Example);
    }

    [Theory]
    [InlineData(WalkStrategy.Random, 0.75)]
    [InlineData(WalkStrategy.Shell, 1)]
    public void A_walk_steps_back_from_a_node_that_no_arrow_leaves(WalkStrategy strategy, double withinFour)
    {
        const int walks = 4000;

        var row = new WalksExperiment { Strategies = [strategy], Repeats = walks }.On(Fork).Strategies[0];

        SizeLaw.AssertNear(0.5, row.Cdf[3], Math.Sqrt(0.25 / walks));
        SizeLaw.AssertNear(withinFour, row.Cdf[4], Math.Sqrt(withinFour * (1 - withinFour) / walks));
        Assert.Equal(walks, row.Reached);
        Assert.Equal(row.MedianSteps, row.Example.Count - 1);
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3, 4 }, 4, 2)]
    [InlineData(new[] { 1, 2, 3, 4, 5 }, 5, 3)]
    [InlineData(new[] { 1, 5 }, 4, 5)]
    [InlineData(new[] { 1, 5 }, 5, null)]
    [InlineData(new int[0], 0, null)]
    public void The_median_is_the_fewest_steps_within_which_half_arrive(int[] steps, int walks, int? median)
    {
        var counts = new StepCounts(maxSteps: 9);
        Array.ForEach(steps, each => counts.Add(each, walk: 0));

        Assert.Equal(median, counts.Median(walks));
    }

    [Fact]
    public void The_tail_of_the_curve_goes_on_to_the_last_step()
    {
        // The starts are 2 to 301 steps from the triangle.
        var graph = TestGraphs.Of(304, [.. TestGraphs.Path(304).Edges(), (0, 2)]);
        var experiment = new WalksExperiment { Strategies = [WalkStrategy.Shortest], MaxSteps = 250 };

        var tail = experiment.On(graph).Strategies[0].CdfTail;

        Assert.Equal((101, 250), (tail[0].Steps, tail[^1].Steps));
        Assert.All(tail, point => Assert.Equal((point.Steps - 1) / 300.0, point.Share));
        Assert.Empty((experiment with { MaxSteps = 100 }).On(graph).Strategies[0].CdfTail);
    }
}
