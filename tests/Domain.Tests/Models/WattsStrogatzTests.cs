using Corewalk.Domain.Models;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class WattsStrogatzTests
{
    [Fact]
    public void Always_has_nk_over_2_edges_and_stays_simple() => Assert.All(
        from n in Enumerable.Range(1, 24)
        from half in Enumerable.Range(0, (n + 1) / 2)
        from p in new[] { 0, 0.3, 1 }
        select new WattsStrogatz { N = n, K = 2 * half, P = p },
        model =>
        {
            var graph = model.Draw();

            Assert.Equal(model.N * model.K / 2, graph.EdgeCount);
            graph.AssertSimple();
        });

    // The first two are sparse, and can meet a node that is linked to all others. The third is dense.
    [Theory]
    [InlineData(4, 2, 0.8)]
    [InlineData(5, 2, 0.4)]
    [InlineData(6, 4, 0.3)]
    public void Follows_its_definition(int n, int k, double p) => Frequencies.AssertLaw(
        ExactLaws.WattsStrogatz(n, k, p),
        seed => new WattsStrogatz { N = n, K = k, P = p }.Draw(seed).Edges().Outcome());

    [Theory]
    [InlineData(4)]
    [InlineData(10)]
    public void The_ring_has_the_known_transitivity(int k) => Assert.Equal(
        3.0 * (k - 2) / (4 * (k - 1)), new WattsStrogatz { N = 200, K = k, P = 0 }.Draw().Transitivity(), 1e-12);

    [Fact]
    public void A_triangle_survives_only_if_none_of_its_edges_moves()
    {
        const int n = 30_000, ringTriangles = n * 10;

        var graph = new WattsStrogatz { N = n, K = 10, P = 0.2 }.Draw();

        // A triangle shares an edge with fewer than 24 others, which bounds the variance.
        var deviation = Math.Sqrt(24 * ringTriangles / 4.0);
        Frequencies.AssertNear(ringTriangles * Math.Pow(0.8, 3), graph.Triangles(), deviation);
    }

    [Fact]
    public void Says_when_an_edge_has_nowhere_to_go() =>
        Assert.Contains("(10) could not move", Assert.Single(new WattsStrogatz { N = 5, K = 4, P = 1 }.Run().Notes));
}
