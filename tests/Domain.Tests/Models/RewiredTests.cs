using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Models.Rewiring;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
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

    [Theory]
    [InlineData(RewiringMethod.Sequential)]
    [InlineData(RewiringMethod.Parallel)]
    public void Keeps_every_in_degree_and_out_degree_and_drops_weights(RewiringMethod method)
    {
        var arrows = new Price { N = 20_000, M = 5 }.Draw().Edges();
        arrows = [.. arrows, .. arrows[..5000].Select(arrow => (arrow.To, arrow.From))];
        var source = Graph.FromEdges(20_000, arrows, directed: true, weights: arrows.Select(_ => 2.0));

        var result = new Rewired { Method = method }.Run(source: source);

        var graph = result.Graph;
        Assert.Equal((true, false), (graph.IsDirected, graph.IsWeighted));
        graph.AssertSimple();
        Assert.Equal(source.EndCounts(EdgeDirection.In), graph.EndCounts(EdgeDirection.In));
        Assert.Equal(source.EndCounts(EdgeDirection.Out), graph.EndCounts(EdgeDirection.Out));
        Assert.Contains("weights were dropped", result.Notes[0]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_directed_graph_with_the_degrees_is_equally_likely(bool inGroups)
    {
        var source = Graph.FromEdges(4, [(0, 1), (1, 0), (0, 2), (2, 3), (3, 1)], directed: true);
        var graphs = ExactLaws.Subsets(ExactLaws.Pairs(4, directed: true))
            .Where(arrows => arrows.Select(arrow => arrow.From).Order().SequenceEqual([0, 0, 1, 2, 3]))
            .Where(arrows => arrows.Select(arrow => arrow.To).Order().SequenceEqual([0, 1, 1, 2, 3]))
            .ToList();

        Frequencies.AssertLaw(
            graphs.ToDictionary(graph => graph.Outcome(directed: true), _ => 1.0 / graphs.Count),
            seed => (inGroups ? SwapInGroups(source, seed) : new Rewired { SwapsPerEdge = 100 }.Draw(seed, source))
                .Edges().Outcome(directed: true),
            trials: 1000);
    }

    [Fact]
    public void Swaps_in_groups_make_every_graph_with_the_degrees_equally_likely()
    {
        var source = TestGraphs.Of(6, (0, 1), (0, 2), (0, 3), (1, 2), (1, 4), (3, 5));

        Frequencies.AssertLaw(
            ExactLaws.UniformWithDegrees(source.EndCounts()),
            seed => SwapInGroups(source, seed).Edges().Outcome(),
            trials: 3000);
    }

    [Theory]
    [InlineData(RewiringMethod.Sequential)]
    [InlineData(RewiringMethod.Parallel)]
    public void Triangles_fall_to_what_chance_gives(RewiringMethod method)
    {
        var source = new WattsStrogatz { N = 10_000, K = 20, P = 0 }.Draw();

        var graph = new Rewired { Method = method }.Draw(source: source);

        // A large random d-regular graph has a Poisson number of triangles, with mean (d - 1)³ / 6.
        const double expected = 19 * 19 * 19 / 6.0;
        Frequencies.AssertNear(expected, graph.Triangles(), Math.Sqrt(expected));
        Assert.All(graph.EndCounts(), degree => Assert.Equal(20, degree));
        graph.AssertSimple();
    }

    [Fact]
    public void The_parallel_method_gives_one_graph_on_any_number_of_threads()
    {
        var source = new BarabasiAlbert { N = 60_000, M = 5 }.Draw();
        var model = new Rewired { Method = RewiringMethod.Parallel, SwapsPerEdge = 1.5 };

        var checksum = model.Draw(source: source).Checksum();

        Assert.Equal(checksum, model.Generate(new Seed(1), new RunContext { Threads = 3 }, source).Graph.Checksum());
        Assert.NotEqual(checksum, (model with { Method = RewiringMethod.Sequential }).Draw(source: source).Checksum());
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

    /// <summary>The parallel method on a graph far too small for it, which needs many rounds.</summary>
    private static Graph SwapInGroups(Graph source, int seed)
    {
        var swapped = new ParallelSwaps(source, classes: 2).Swap(200, new Seed(seed), TestGraphs.OneThread);
        return Graph.Simple(source.NodeCount, swapped.Ends, source.EdgeCount, source.IsDirected);
    }
}
