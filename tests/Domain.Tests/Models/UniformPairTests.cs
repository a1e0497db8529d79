using Corewalk.Domain.Models;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

/// <summary>Erdős-Rényi graphs with a fixed number of edges, or with directions.</summary>
public class UniformPairTests
{
    [Theory]
    [InlineData(1, 0, false)]
    [InlineData(50, 0, true)]
    [InlineData(300, 44_850, false)]
    [InlineData(300, 89_700, true)]
    [InlineData(300, 89_699, true)]
    [InlineData(200_000, 100_000, false)]
    [InlineData(200_000, 100_000, true)]
    public void Has_exactly_the_edges_asked_for(int n, int edges, bool directed)
    {
        var graph = new ErdosRenyi { N = n, Edges = edges, Directed = directed }.Draw();

        Assert.Equal((edges, directed), (graph.EdgeCount, graph.IsDirected));
        graph.AssertSimple();
    }

    [Theory]
    [InlineData(5, 1, false)]
    [InlineData(5, 2, false)]
    [InlineData(5, 8, false)]
    [InlineData(4, 2, true)]
    public void All_graphs_with_that_many_edges_are_equally_likely(int n, int edges, bool directed)
    {
        var graphs = ExactLaws.Subsets(ExactLaws.Pairs(n, directed)).Where(graph => graph.Count == edges).ToList();
        var model = new ErdosRenyi { N = n, Edges = edges, Directed = directed };

        Frequencies.AssertLaw(
            graphs.ToDictionary(graph => graph.Outcome(directed), _ => 1.0 / graphs.Count),
            seed => model.Draw(seed).Edges().Outcome(directed));
    }

    [Fact]
    public void Each_arrow_is_drawn_independently() => Frequencies.AssertLaw(
        ExactLaws.Subsets(ExactLaws.Pairs(3, directed: true)).ToDictionary(
            arrows => arrows.Outcome(directed: true),
            arrows => Math.Pow(0.3, arrows.Count) * Math.Pow(0.7, 6 - arrows.Count)),
        seed => new ErdosRenyi { N = 3, P = 0.3, Directed = true }.Draw(seed).Edges().Outcome(directed: true));

    [Theory]
    [InlineData(100_000, 1e-5)]
    [InlineData(100_000, 1e-17)]
    [InlineData(100, 0)]
    [InlineData(300, 1)]
    public void A_share_p_of_the_ordered_pairs_are_arrows(int n, double p) =>
        Frequencies.AssertBinomial(new ErdosRenyi { N = n, P = p, Directed = true }.Draw().EdgeCount, n * (n - 1L), p);
}
