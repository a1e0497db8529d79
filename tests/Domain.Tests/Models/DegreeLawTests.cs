using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

using static MathNet.Numerics.SpecialFunctions;

namespace Corewalk.Domain.Tests.Models;

public class DegreeLawTests
{
    [Theory]
    [InlineData("barabasi-albert", """{"n": 200000, "m": 1}""")]
    [InlineData("barabasi-albert", """{"n": 200000, "m": 4}""")]
    [InlineData("barabasi-albert", """{"n": 100000, "m": 4, "sampler": "cumulative"}""")]
    [InlineData("preferential-attachment", """{"n": 200000}""")]
    [InlineData("preferential-attachment", """{"n": 200000, "m": 3, "delta": -1}""")]
    [InlineData("preferential-attachment", """{"n": 200000, "m": 2, "delta": 5, "selfLoops": false}""")]
    [InlineData("erdos-renyi", """{"n": 200000, "p": 4e-5}""")]
    [InlineData("erdos-renyi", """{"n": 2000, "p": 0.7}""")]
    [InlineData("stochastic-block", """{"sizes": [30000, 90000], "kernel": [[80, 4], [4, 2]]}""")]
    [InlineData("chung-lu", """{"n": 200000, "alpha": 2.5, "b": 2}""")]
    [InlineData("chung-lu", """{"n": 100000, "alpha": 1.3, "b": 3}""")]
    [InlineData("chung-lu", """{"n": 2000, "alpha": 30, "b": 900}""")]
    public void Large_graphs_follow_the_predicted_law(string model, string json) =>
        AssertFollowsPrediction(Drawing.Read(model, json));

    [Fact]
    public void Given_weights_follow_the_predicted_law() => AssertFollowsPrediction(
        new ChungLu { Weights = [.. Enumerable.Range(0, 100_000).Select(node => node % 10 == 0 ? 40.0 : node % 3)] });

    [Fact]
    public void Barabasi_Albert_predicts_the_known_law()
    {
        var shares = Predict(new BarabasiAlbert { N = 1000, M = 3 }, 500);

        Assert.All(shares.Index(), share =>
        {
            var k = (double)share.Index;
            Assert.Equal(k < 3 ? 0 : 2 * 3 * 4 / (k * (k + 1) * (k + 2)), share.Item, 1e-14);
        });
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, -2.5)]
    [InlineData(2, 7)]
    public void Preferential_attachment_predicts_the_known_law(int m, double delta)
    {
        var shares = Predict(new PreferentialAttachment { N = 1000, M = m, Delta = delta }, 100);
        var rate = 2 + (delta / m);
        var scale = rate * Gamma(m + delta + rate) / Gamma(m + delta);

        Assert.All(
            Enumerable.Range(m, 101 - m),
            k => Assert.Equal(1, scale * Gamma(k + delta) / Gamma(k + 1 + delta + rate) / shares[k], 1e-9));
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(30, 0.3)]
    [InlineData(30, 1)]
    [InlineData(5000, 0.5)]
    public void Erdos_Renyi_predicts_the_binomial(int n, double p) => Assert.All(
        Predict(new ErdosRenyi { N = n, P = p }, n - 1).Index(),
        share => Assert.Equal(MathNet.Numerics.Distributions.Binomial.PMF(p, n - 1, share.Index), share.Item, 1e-11));

    [Fact]
    public void The_block_model_predicts_its_exact_law()
    {
        // Nodes 0 and 1 link with probability 1/3, and each to node 2 with probability 1/2.
        var shares = Predict(new StochasticBlock { Sizes = [2, 1], Kernel = [[1, 1.5], [1.5, 0]] }, 2);

        Assert.Equal([11, 18, 7], shares.Select(share => Math.Round(36 * share, 9)));
    }

    [Theory]
    [InlineData("""{"n": 1, "alpha": 2}""")]
    [InlineData("""{"n": 200, "alpha": 0.1, "b": 1e9}""")]
    [InlineData("""{"n": 200, "alpha": 0.1, "b": 1e-9}""")]
    [InlineData("""{"n": 200, "alpha": 1000, "b": 1e9}""")]
    [InlineData("""{"weights": [0, 5e-324]}""")]
    [InlineData("""{"weights": [0, 1e15, 1e15, 1e-200, 3]}""")]
    public void Chung_Lu_predicts_a_law_at_the_ends_of_its_ranges(string json) =>
        Assert.Equal(1, Predict(Drawing.Read("chung-lu", json), 200).Sum(), 1e-9);

    [Fact]
    public void Auto_predicts_with_the_m_that_it_drew()
    {
        var model = new BarabasiAlbert { N = 200, Auto = true };

        Assert.Equal(model.Run().Drawn!["m"], Array.FindIndex(Predict(model, 100), share => share > 0));
    }

    [Theory]
    [InlineData("barabasi-albert", """{"n": 100, "m": 3, "mMin": 1}""")]
    [InlineData("barabasi-albert", """{"n": 100, "m": 3, "power": 0.5}""")]
    [InlineData("watts-strogatz", """{"n": 100, "k": 40, "p": 0.5}""")]
    [InlineData("configuration", """{"degrees": [1, 1]}""")]
    [InlineData("random-intersection", """{"n": 100, "beta": 1, "gamma": 1, "alpha": 2}""")]
    public void Nothing_is_predicted_where_no_law_is_known(string model, string json) =>
        Assert.Null(Drawing.Read(model, json).PredictDegrees(new Seed(1), 10, TestGraphs.OneThread));

    [Theory]
    [InlineData("watts-strogatz", """{"n": 50000, "k": 8, "p": 0.3}""", EdgeDirection.All)]
    [InlineData("holme-kim", """{"n": 100000, "m": 3, "p": 0.8}""", EdgeDirection.All)]
    [InlineData("configuration", """{"n": 50000, "exponent": 2.3}""", EdgeDirection.All)]
    [InlineData("erdos-renyi", """{"n": 50000, "edges": 150000}""", EdgeDirection.All)]
    [InlineData("erdos-renyi", """{"n": 50000, "p": 6e-5, "directed": true}""", EdgeDirection.In)]
    [InlineData("erdos-renyi", """{"n": 50000, "edges": 150000, "directed": true}""", EdgeDirection.Out)]
    [InlineData("price", """{"n": 100000, "m": 3, "a": 2}""", EdgeDirection.In)]
    [InlineData("price", """{"n": 100000, "m": 3, "a": 2}""", EdgeDirection.All)]
    [InlineData("price", """{"n": 100, "m": 30}""", EdgeDirection.Out)]
    public void Drawn_degrees_follow_the_prediction(string model, string json, EdgeDirection direction) =>
        AssertFollowsPrediction(Drawing.Read(model, json), direction);

    [Fact]
    public void A_mutual_pair_counts_once_in_the_degree_of_a_directed_random_graph() => Assert.Equal(
        [0.0625, 0.375, 0.5625],
        Predict(new ErdosRenyi { N = 3, P = 0.5, Directed = true }, 2),
        (expected, actual) => Math.Abs(expected - actual) < 1e-12);

    private static double[] Predict(GraphModel model, int maxDegree, EdgeDirection direction = EdgeDirection.All) =>
        model.PredictDegrees(direction, new Seed(1), maxDegree, TestGraphs.OneThread)!;

    private static void AssertFollowsPrediction(GraphModel model, EdgeDirection direction = EdgeDirection.All)
    {
        var degrees = model.Draw().EndCounts(direction);
        var counts = degrees.CountBy(degree => degree).ToDictionary();

        var shares = Predict(model, degrees.Max(), direction);

        Frequencies.AssertFit(shares.Select((share, k) => (share * degrees.Length, counts.GetValueOrDefault(k))));
    }
}
