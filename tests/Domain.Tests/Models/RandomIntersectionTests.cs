using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class RandomIntersectionTests
{
    [Theory]
    [InlineData(IntersectionOutput.Graph)]
    [InlineData(IntersectionOutput.Bipartite)]
    public void Each_pair_is_linked_with_its_exact_probability(IntersectionOutput output)
    {
        // Four nodes and three attributes.
        // With c = gamma × b / n, E[min(1, cW)] = (alpha × c - c^alpha) / (alpha - 1).
        const int trials = 20_000;
        var model = new RandomIntersection { N = 4, Beta = 0.8, Gamma = 0.6, Alpha = 1.5, B = 1.2, Output = output };
        var holds = ((1.5 * 0.18) - Math.Pow(0.18, 1.5)) / 0.5;
        var counts = Enumerable.Range(0, trials)
            .SelectMany(seed => model.Draw(seed).Edges()).CountBy(TestGraphs.Unordered).ToDictionary();

        Assert.All(ExactLaws.Pairs(7), pair =>
        {
            var p = (output, pair) switch
            {
                (IntersectionOutput.Bipartite, ( < 4, >= 4)) => holds,
                (IntersectionOutput.Graph, ( < 4, < 4)) => (3 * Both(1)) - (3 * Both(2)) + Both(3),
                _ => 0,
            };
            Frequencies.AssertBinomial(counts.GetValueOrDefault(pair), trials, p);
        });

        // The chance that two nodes both hold k given attributes, which is E[min(1, cW)^k] squared.
        static double Both(int k) => Math.Pow(((1.5 * Math.Pow(0.18, k)) - (k * Math.Pow(0.18, 1.5))) / (1.5 - k), 2);
    }

    [Theory]
    [InlineData(40, 0.5, 1, 2)]
    [InlineData(200, 2, 30, 0.8)]
    [InlineData(400, 1, 0.5, 0.3)]
    [InlineData(5000, 0.3, 3, 2.5)]
    [InlineData(2000, 0.001, 150, 3)]
    public void Links_exactly_the_holders_of_a_common_attribute(int n, double beta, double gamma, double alpha)
    {
        var model = new RandomIntersection { N = n, Beta = beta, Gamma = gamma, Alpha = alpha };
        var bipartite = (model with { Output = IntersectionOutput.Bipartite }).Draw();
        var sharing =
            from holders in bipartite.Edges().GroupBy(edge => edge.To, edge => edge.From)
            from low in holders
            from high in holders
            where low < high
            select (low, high);

        var graph = model.Draw();

        bipartite.AssertSimple();
        graph.AssertSimple();
        Assert.Equal(n, graph.NodeCount);
        Assert.NotEqual(0, graph.EdgeCount);
        Assert.True(sharing.ToHashSet().SetEquals(graph.Edges().Select(TestGraphs.Unordered)));
    }

    [Fact]
    public void Holdings_follow_the_drawn_weights()
    {
        var model = new RandomIntersection { N = 500, Beta = 40, Gamma = 5, Alpha = 1 };
        var weights = model.NodeWeights(new Seed(1), TestGraphs.OneThread);
        var result = (model with { Output = IntersectionOutput.Bipartite }).Run();

        Assert.All(
            weights.Zip(result.Graph.EndCounts()),
            node => Frequencies.AssertBinomial(node.Second, 20_000, Math.Min(1, 5 * node.First / 500)));
        Assert.Contains("capped at 1", Assert.Single(result.Notes));
    }

    [Theory]
    [InlineData(100, 0.29, 29)]
    [InlineData(30, 1 / 3.0, 10)]
    [InlineData(10, 0.39, 3)]
    [InlineData(10, 0.01, 0)]
    public void Has_beta_n_attributes_rounded_down(int n, double beta, int attributes)
    {
        var model = new RandomIntersection { N = n, Beta = beta, Gamma = n, Alpha = 2 };
        var bipartite = (model with { Output = IntersectionOutput.Bipartite }).Draw();

        Assert.Equal((n + attributes, n * attributes), (bipartite.NodeCount, bipartite.EdgeCount));
        Assert.Equal(attributes == 0 ? 0 : n * (n - 1) / 2, model.Draw().EdgeCount);
    }

    [Fact]
    public void Lacking_the_same_attributes_links_nobody() =>
        Assert.Equal(0, new RandomIntersection { N = 100, Beta = 1, Gamma = 0, Alpha = 2 }.Draw().EdgeCount);

    [Fact]
    public void The_mean_degree_tends_to_beta_gamma_squared_times_the_squared_mean_weight()
    {
        const int trials = 30;
        var model = new RandomIntersection { N = 30_000, Beta = 0.5, Gamma = 1.5, Alpha = 5, B = 1.6 };
        var means = Enumerable.Range(0, trials).Select(seed => 2.0 * model.Draw(seed).EdgeCount / model.N).ToArray();

        var variance = means.Average(mean => Math.Pow(mean - means.Average(), 2));
        Frequencies.AssertNear(0.5 * 1.5 * 1.5 * 2 * 2, means.Average(), Math.Sqrt(variance / trials));
    }

    [Fact]
    public void Clustering_falls_as_beta_gamma_grows()
    {
        var model = new RandomIntersection { N = 5000, Beta = 1, Gamma = 2, Alpha = 10 };

        double[] betas = [0.1, 0.5, 2];
        var clustering = Array.ConvertAll(betas, beta => Transitivity((model with { Beta = beta }).Draw()));

        Assert.Equal(clustering.OrderDescending(), clustering);
        Assert.True(clustering[0] > 2 * clustering[2]);
    }

    private static double Transitivity(Graph graph)
    {
        var lists = graph.Adjacency(TestGraphs.OneThread);
        var closed = graph.Edges().Sum(
            edge => lists.Neighbours(edge.From).ToArray().Intersect(lists.Neighbours(edge.To).ToArray()).Count());
        return closed / graph.EndCounts().Sum(degree => degree * (degree - 1) / 2.0);
    }
}
