using Corewalk.Domain.Models;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class HolmeKimTests
{
    [Theory]
    [InlineData(2, 1, 0.5)]
    [InlineData(50, 3, 0)]
    [InlineData(50, 3, 0.5)]
    [InlineData(3000, 7, 1)]
    [InlineData(120, 100, 0.9)]
    public void Has_as_many_edges_as_Barabasi_Albert(int n, int m, double p)
    {
        var graph = new HolmeKim { N = n, M = m, P = p }.Draw();

        Assert.Equal(((m + 1) * m / 2) + (m * (n - m - 1)), graph.EdgeCount);
        Assert.All(graph.Edges(), edge => Assert.True(edge.To < edge.From));
        graph.AssertSimple();
    }

    [Fact]
    public void At_m_2_and_p_1_each_arrival_adds_one_triangle() =>
        Assert.Equal(1 + (5000 - 3), new HolmeKim { N = 5000, M = 2, P = 1 }.Draw().Triangles());

    [Fact]
    public void A_triangle_is_closed_on_the_latest_preferential_target()
    {
        var graph = new HolmeKim { N = 20_000, M = 3, P = 0.5 }.Draw();

        // A third link closes a triangle on the second target if the second link was preferential.
        var lateArrivals = graph.Edges()[^30_000..].Chunk(3);
        var closedOnSecond = lateArrivals.Count(links => !AreLinked(links[0].To, links[1].To)
            && AreLinked(links[1].To, links[2].To));

        Frequencies.AssertBinomial(closedOnSecond, 10_000, 0.25);

        bool AreLinked(int one, int other) => graph.Neighbours(one).Contains(other);
    }

    [Theory]
    [InlineData(6, 2, 0.7)]
    [InlineData(6, 3, 0.6)]
    public void Follows_its_definition(int n, int m, double p) => Frequencies.AssertLaw(
        ExactLaws.HolmeKim(n, m, p), seed => new HolmeKim { N = n, M = m, P = p }.Draw(seed).Edges().Outcome());
}
