using Corewalk.Domain.Models;
using Corewalk.Domain.Models.Rewiring;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class ConfigurationTests
{
    [Fact]
    public void Has_exactly_the_degrees_of_any_simple_graph() =>
        TestGraphs.Small.ForAll(source => AssertRealizes(source.EndCounts()));

    [Fact]
    public void Builds_degrees_that_leave_little_or_no_choice()
    {
        AssertRealizes([.. Enumerable.Repeat(199, 200)]);
        AssertRealizes([.. Enumerable.Repeat(197, 200)]);
        AssertRealizes([.. Enumerable.Range(1, 199), 100]);
        AssertRealizes([5000, .. Enumerable.Repeat(1, 5000)]);
    }

    [Fact]
    public void Five_and_five_ones_are_the_star() => Assert.Equal(
        "(0, 1) (0, 2) (0, 3) (0, 4) (0, 5)",
        new Configuration { Degrees = [5, 1, 1, 1, 1, 1] }.Draw().Edges().Outcome());

    [Fact]
    public void Accepts_just_the_lists_that_some_graph_on_five_nodes_has()
    {
        var possible = ExactLaws.Subsets(ExactLaws.Pairs(5))
            .Select(edges => string.Concat(TestGraphs.Of(5, [.. edges]).EndCounts()))
            .ToHashSet();

        Assert.All(Enumerable.Range(0, 6 * 6 * 6 * 6 * 6), code =>
        {
            int[] degrees = [code % 6, code / 6 % 6, code / 36 % 6, code / 216 % 6, code / 1296];
            Assert.Equal(possible.Contains(string.Concat(degrees)), DegreeSequence.FaultOf(degrees) is null);
        });
    }

    [Theory]
    [InlineData(new[] { 3, 3, 1, 1 }, "highest degree need 6 edge ends, but the degrees allow them at most 4")]
    [InlineData(new[] { 1, 1, 1 }, "add up to the odd number 3")]
    [InlineData(new[] { 1, 4, 1, 2 }, "item 2 is 4, but among 4 nodes a degree is from 0 to 3")]
    [InlineData(new[] { -1, 1 }, "item 1 is -1")]
    public void An_impossible_list_is_refused_with_the_reason(int[] degrees, string reason) => Assert.Contains(
        reason, Assert.Throws<InputException>(new Configuration { Degrees = degrees }.Validate).Message);

    [Fact]
    public void Small_graphs_with_the_degrees_are_equally_likely()
    {
        int[] degrees = [3, 3, 2, 2, 1, 1];

        Frequencies.AssertLaw(
            ExactLaws.UniformWithDegrees(degrees),
            seed => new Configuration { Degrees = degrees }.Draw(seed).Edges().Outcome());
    }

    [Fact]
    public void Drawn_degrees_run_from_2_to_the_root_of_n()
    {
        var degrees = new Configuration { N = 2600, Exponent = 1 }.Draw().EndCounts();

        Assert.Equal((2, 50), (degrees.Min(), degrees.Max()));
    }

    [Fact]
    public void The_last_degree_makes_the_sum_even_however_steep_the_law() => Assert.Equal(
        [3, 3, 3, 3, 3, 3, 4],
        new Configuration { N = 7, Exponent = 100, MinDegree = 3, MaxDegree = 5 }.Draw().EndCounts());

    [Fact]
    public void Drawn_degrees_that_no_graph_has_are_refused()
    {
        var model = new Configuration { N = 1000, Exponent = 0.7, MaxDegree = 999 };

        Assert.Equal("maxDegree", Assert.Throws<InputException>(() => model.Draw()).Field);
    }

    private static void AssertRealizes(int[] degrees)
    {
        var graph = new Configuration { Degrees = degrees }.Draw();

        Assert.Equal(degrees, graph.EndCounts());
        graph.AssertSimple();
    }
}
