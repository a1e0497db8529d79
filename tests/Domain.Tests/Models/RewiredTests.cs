using Corewalk.Domain.Models;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class RewiredTests
{
    [Fact]
    public void Keeps_every_degree_and_stays_simple() => TestGraphs.Small.ForAll(source =>
    {
        var before = source.Checksum();
        var graph = new Rewired().Draw(source: source);

        graph.AssertSimple();
        Assert.Equal(source.EndCounts(), graph.EndCounts());
        Assert.Equal(before, source.Checksum());
    });

    [Fact]
    public void Every_graph_with_the_degrees_is_equally_likely()
    {
        // Some of these graphs allow more swaps than others, so counting only the swaps made would be biased.
        var source = TestGraphs.Of(6, (0, 1), (0, 2), (0, 3), (1, 2), (1, 4), (3, 5));
        var model = new Rewired { SwapsPerEdge = 40 };

        Frequencies.AssertLaw(
            ExactLaws.UniformWithDegrees(source.EndCounts()), seed => model.Draw(seed, source).Edges().Outcome());
    }

    [Fact]
    public void Leaves_no_more_of_a_ring_than_chance_would()
    {
        var ring = TestGraphs.Ring(20_000);

        var kept = new Rewired().Draw(source: ring).Edges().Select(TestGraphs.Unordered)
            .Intersect(ring.Edges().Select(TestGraphs.Unordered));

        Frequencies.AssertBinomial(kept.Count(), 20_000, 2 / 19_999.0);
    }

    [Fact]
    public void Says_when_no_swap_is_possible() =>
        Assert.All([TestGraphs.Complete(30), TestGraphs.Path(2), TestGraphs.Of(3)], source =>
        {
            var result = new Rewired().Run(source: source);

            Assert.Equal(source.Checksum(), result.Graph.Checksum());
            Assert.Contains("No swap was made", Assert.Single(result.Notes));
        });

    [Fact]
    public void Rewires_the_simple_graph_under_a_multigraph()
    {
        var source = new PreferentialAttachment { N = 300, M = 4 }.Draw();
        var simple = source.Adjacency(TestGraphs.OneThread);

        var result = new Rewired().Run(source: source);

        result.Graph.AssertSimple();
        Assert.Equal(Enumerable.Range(0, 300).Select(simple.Degree), result.Graph.EndCounts());
        Assert.Contains("dropped first", result.Notes[0]);
    }
}
