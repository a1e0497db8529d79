using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Degrees;

public class GeneratedDegreesTests
{
    [Fact]
    public void The_theory_of_a_Barabasi_Albert_graph_covers_every_degree_that_occurs()
    {
        var result = Measure(new BarabasiAlbert { N = 20_000, M = 3 });

        Assert.Empty(result.Notes);
        Assert.Subset(
            result.Theory!.Select(point => point.Degree).ToHashSet(),
            result.Histogram.Select(row => row.Degree).ToHashSet());
        Assert.All(result.Theory!, point =>
        {
            double k = point.Degree;
            Assert.Equal(24 / (k * (k + 1) * (k + 2)), point.Probability, 1e-12);
            Assert.Equal(12 / (k * (k + 1)), point.TailShare, 1e-12);
        });
    }

    [Fact]
    public void Arrival_bins_share_out_all_nodes_and_degrees_fall_as_the_root_of_time()
    {
        const int n = 20_000, m = 3;
        var bins = Measure(new BarabasiAlbert { N = n, M = m }).ByArrival!;

        Assert.Equal(Enumerable.Range(1, n), bins.SelectMany(bin => Enumerable.Range(bin.From, bin.To - bin.From + 1)));
        Assert.All(bins.Where(bin => bin.From >= 100), bin =>
        {
            // A degree is negative binomial, with mean m × growth and variance m × growth × (growth - 1).
            var growths = Enumerable.Range(bin.From, bin.To - bin.From + 1)
                .Select(time => Math.Sqrt((double)n / time))
                .ToList();
            var stdError = Math.Sqrt(growths.Sum(growth => m * growth * (growth - 1))) / growths.Count;
            Assert.Equal(m * growths.Average(), bin.MeanDegree, 4 * stdError);
        });
    }

    [Fact]
    public void A_model_that_does_not_grow_has_a_theory_but_no_arrivals_and_no_long_tail()
    {
        var result = Measure(new ErdosRenyi { N = 2000, P = 0.01 });

        Assert.Null(result.ByArrival);
        Assert.Contains("less than a factor of ten", Assert.Single(result.Notes));
        Assert.Equal(20, result.Theory!.MaxBy(point => point.Probability)!.Degree, tolerance: 1.0);
    }

    [Fact]
    public void The_theory_stops_short_of_a_degree_that_parallel_edges_made_huge()
    {
        var result = Measure(new PreferentialAttachment { N = 1, M = 600_000 });

        Assert.Equal((1_200_000, 1 << 20), (result.MaxDegree, result.Theory![^1].Degree));
    }

    private static DegreesResult Measure(GraphModel model)
    {
        var seed = new Seed(1);
        var network = new Network(model.Generate(seed, OneThread).Graph, origin: new Origin(model, seed));
        return new DegreesExperiment().Run(network, seed, OneThread);
    }
}
