using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class PriceTests
{
    [Theory]
    [InlineData(3, 3, 1)]
    [InlineData(50, 1, 1)]
    [InlineData(2000, 30, 1e-9)]
    [InlineData(2000, 4, 1e9)]
    public void Each_arrival_points_to_m_distinct_older_nodes(int n, int m, double a)
    {
        var graph = new Price { N = n, M = m, A = a }.Draw();

        Assert.True(graph.IsDirected);
        Assert.Equal(m * (n - m), graph.EdgeCount);
        Assert.Equal(Enumerable.Range(0, n).Select(node => node < m ? 0 : m), graph.EndCounts(EdgeDirection.Out));
        Assert.All(graph.Edges(), edge => Assert.True(edge.To < edge.From));
        graph.AssertSimple();
    }

    [Theory]
    [InlineData(5, 1, 1)]
    [InlineData(6, 2, 0.5)]
    public void Follows_its_definition(int n, int m, double a) => Frequencies.AssertLaw(
        ExactLaws.Price(n, m, a), seed => new Price { N = n, M = m, A = a }.Draw(seed).Edges().Outcome());

    [Theory]
    [InlineData(3, 1)]
    [InlineData(2, 5)]
    public void The_known_share_of_nodes_is_never_pointed_to(int m, double a)
    {
        var inDegrees = new Price { N = 100_000, M = m, A = a }.Draw().EndCounts(EdgeDirection.In);

        Frequencies.AssertBinomial(inDegrees.Count(degree => degree == 0), 100_000, (m + a) / (m + a + (m * a)));
    }

    [Fact]
    public void The_predicted_in_degrees_have_the_tail_exponent_2_plus_a_over_m()
    {
        var shares = new Price { N = 1000, M = 4, A = 2 }
            .PredictDegrees(EdgeDirection.In, new Seed(1), 100_000, TestGraphs.OneThread)!;

        Assert.Equal(2.5, Math.Log10(shares[10_000] / shares[100_000]), 1e-3);
    }
}
