using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

/// <summary>Erdős-Rényi, the block model and Chung-Lu.</summary>
public class IndependentPairTests
{
    [Theory]
    [InlineData(0.08)]
    [InlineData(0.5)]
    [InlineData(0.85)]
    public void Each_Erdos_Renyi_graph_comes_with_its_exact_probability(double p) =>
        AssertPairs(new ErdosRenyi { N = 5, P = p }, 5, (_, _) => p);

    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(1000, 0, 0)]
    [InlineData(3_000_000, 1e-17, 0)]
    [InlineData(1000, double.Epsilon, 0)]
    [InlineData(600, 1, 179_700)]
    public void Erdos_Renyi_works_at_the_ends_of_its_range(int n, double p, int edges)
    {
        var graph = new ErdosRenyi { N = n, P = p }.Draw();

        graph.AssertSimple();
        Assert.Equal((n, edges), (graph.NodeCount, graph.EdgeCount));
    }

    [Fact]
    public void Erdos_Renyi_counts_more_pairs_than_fit_an_int()
    {
        var model = new ErdosRenyi { N = 100_000, P = 1e-4 };
        var graph = model.Draw();

        graph.AssertSimple();
        Assert.Equal(499_995, model.ExpectedSize(default).Edges, 1e-6);
        Frequencies.AssertNear(499_995, graph.EdgeCount, 707);
    }

    [Fact]
    public void Each_block_graph_comes_with_its_exact_probability()
    {
        int[] block = [0, 0, 1, 2, 2];
        double[][] kernel = [[3, 0, 1], [0, 2, 9], [1, 9, 0.5]];
        var model = new StochasticBlock { Sizes = [2, 1, 2], Kernel = kernel };

        AssertPairs(model, 5, (i, j) => kernel[block[i]][block[j]] / 5);
        Assert.Contains("capped at 1", Assert.Single(model.Run().Notes));
    }

    [Fact]
    public void Separate_blocks_stay_apart_with_the_known_number_of_edges()
    {
        const int size = 46_342;
        var result = new StochasticBlock { Sizes = [size, size], Kernel = [[6, 0], [0, 6]] }.Run();

        Frequencies.AssertNear(139_023, result.Graph.EdgeCount, 373);
        Assert.DoesNotContain(result.Graph.Edges(), edge => edge.From / size != edge.To / size);
        Assert.Empty(result.Notes);
    }

    [Fact]
    public void Two_blocks_can_have_more_pairs_between_them_than_fit_an_int()
    {
        const int size = 200_000;
        var graph = new StochasticBlock { Sizes = [size, size], Kernel = [[0, 1], [1, 0]] }.Draw();

        graph.AssertSimple();
        Frequencies.AssertBinomial(graph.EdgeCount, (long)size * size, 0.5 / size);
        Assert.DoesNotContain(graph.Edges(), edge => (edge.From / size, edge.To / size) != (0, 1));
    }

    [Theory]
    [InlineData(new[] { 1, 2.24, 0.3, 2.0, 1.12 }, false)]
    [InlineData(new[] { 0.5, 9, 0, 4, 1.7 }, true)]
    [InlineData(new[] { 0.19, 1e15, 0.02, 1e-300, 0.6 }, false)]
    public void Each_Chung_Lu_graph_comes_with_its_exact_probability(double[] weights, bool isCapped)
    {
        var model = new ChungLu { Weights = weights };

        AssertPairs(model, 5, (i, j) => weights[i] * weights[j] / weights.Sum());
        Assert.Equal(isCapped, model.Run().Notes.Any(note => note.Contains("capped at 1")));
    }

    [Theory]
    [InlineData(1.3, 3)]
    [InlineData(0.7, 0.1)]
    [InlineData(20, 300)]
    public void Chung_Lu_nodes_get_the_degrees_of_their_drawn_weights(double alpha, double b)
    {
        var model = new ChungLu { N = 2000, Alpha = alpha, B = b };
        var weights = model.NodeWeights(new Seed(1), TestGraphs.OneThread);
        var (total, graph) = (weights.Sum(), model.Draw());
        var degrees = graph.EndCounts();

        graph.AssertSimple();
        Assert.Equal(graph.Checksum(), new ChungLu { Weights = weights }.Draw().Checksum());
        foreach (var nodes in Enumerable.Range(0, 2000).OrderBy(node => weights[node]).Chunk(200))
        {
            var chances = nodes.SelectMany(
                node => weights.Where((_, other) => other != node)
                    .Select(weight => Math.Min(1, weight * weights[node] / total)));

            // A pair within the chunk counts twice, which at most doubles the variance.
            Frequencies.AssertNear(
                chances.Sum(), nodes.Sum(node => degrees[node]), Math.Sqrt(2 * chances.Sum(p => p * (1 - p))));
        }
    }

    [Theory]
    [InlineData(0.1, 1e9)]
    [InlineData(0.1, 1e-9)]
    [InlineData(1000, 1e-9)]
    [InlineData(1000, 1e9)]
    public void Chung_Lu_draws_its_expected_size_at_the_ends_of_its_ranges(double alpha, double b)
    {
        var model = new ChungLu { N = 300, Alpha = alpha, B = b };
        var weights = model.NodeWeights(new Seed(1), TestGraphs.OneThread);
        var total = weights.Sum();
        var chances = ExactLaws.Pairs(300).Select(pair => Math.Min(1, weights[pair.From] / total * weights[pair.To]));

        Frequencies.AssertNear(chances.Sum(), model.Draw().EdgeCount, Math.Sqrt(chances.Sum(p => p * (1 - p))));
    }

    private static void AssertPairs(GraphModel model, int n, Func<int, int, double> probability)
    {
        const int trials = 20_000;
        var graphs = Enumerable.Range(0, trials).Select(seed => model.Draw(seed).Edges()).ToArray();
        var counts = graphs.SelectMany(edges => edges).CountBy(TestGraphs.Unordered).ToDictionary();

        Frequencies.AssertLaw(ExactLaws.IndependentPairs(n, probability), seed => graphs[seed].Outcome(), trials);
        Assert.All(ExactLaws.Pairs(n), pair => Frequencies.AssertBinomial(
            counts.GetValueOrDefault(pair), trials, Math.Min(1, probability(pair.From, pair.To))));
    }
}
