using Corewalk.Domain.Models;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class PreferentialAttachmentTests
{
    [Theory]
    [InlineData(5, 1, 0, true)]
    [InlineData(5, 1, -0.7, true)]
    [InlineData(3, 2, 3, true)]
    [InlineData(3, 3, -2, true)]
    [InlineData(6, 1, 0, false)]
    [InlineData(5, 2, -1.5, false)]
    [InlineData(4, 3, 2.5, false)]
    public void Each_graph_comes_with_its_exact_probability(int n, int m, double delta, bool selfLoops)
    {
        var model = new PreferentialAttachment { N = n, M = m, Delta = delta, SelfLoops = selfLoops };

        Frequencies.AssertLaw(
            ExactLaws.PreferentialAttachment(n, m, delta, selfLoops), seed => model.Draw(seed).Edges().Outcome());
    }

    [Fact]
    public void The_second_node_loops_a_third_of_the_time()
    {
        var model = new PreferentialAttachment { N = 2 };

        var loops = Enumerable.Range(0, 20_000).Count(seed => model.Draw(seed).Edges()[1] == (1, 1));

        Frequencies.AssertBinomial(loops, 20_000, 1 / 3.0);
    }

    [Theory]
    [InlineData(1, 3, 0, true, 3)]
    [InlineData(2, 3, 0, false, 3)]
    [InlineData(9000, 7, -6.999999999, true, 63_000)]
    [InlineData(9000, 7, -3, false, 62_993)]
    [InlineData(3, 50_000, 1e9, true, 150_000)]
    public void Counts_its_edges_loops_and_parallel_edges(int n, int m, double delta, bool selfLoops, int edges)
    {
        var graph = new PreferentialAttachment { N = n, M = m, Delta = delta, SelfLoops = selfLoops }.Draw();

        Assert.Equal(edges, graph.EdgeCount);
        Assert.Equal(graph.CountLoopsAndRepeats(), (graph.SelfLoops, graph.ParallelEdges));
        Assert.Equal(selfLoops, graph.SelfLoops > 0);
        Assert.DoesNotContain(graph.Edges(), edge => edge.To < 0 || edge.To > edge.From);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(2)]
    public void The_first_node_grows_at_the_known_rate(double delta)
    {
        // An old node's expected degree + delta is multiplied by 10^(1 / (2 + delta / m)) as n grows tenfold.
        const int trials = 400;
        var model = new PreferentialAttachment { N = 10_000, M = 2, Delta = delta };
        var ratios = Enumerable.Range(0, trials).Select(seed =>
        {
            var ends = model.Draw(seed).Ends;
            return (ends.Count(0) + delta) / (ends[..4000].Count(0) + delta);
        }).ToArray();

        var mean = ratios.Average();
        var variance = ratios.Average(ratio => Math.Pow(ratio - mean, 2));
        Frequencies.AssertNear(Math.Pow(10, 1 / (2 + (delta / 2))), mean, Math.Sqrt(variance / trials));
    }
}
