using Corewalk.Domain.Models;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Tests.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class BarabasiAlbertTests
{
    private static readonly int[][] RingWithChords = [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [5, 0], [1, 3], [3, 5]];

    public static TheoryData<AttachmentSampler> Samplers => [AttachmentSampler.Fast, AttachmentSampler.Cumulative];

    [Theory]
    [InlineData("""{"n": 50, "m": 3}""", 144)]
    [InlineData("""{"n": 50, "m": 3, "sampler": "cumulative"}""", 144)]
    [InlineData("""{"n": 50, "m": 3, "m0": 10}""", 45 + 120)]
    [InlineData("""{"n": 50, "m": 3, "m0": 3}""", 3 + 141)]
    [InlineData("""{"n": 50, "m": 3, "m0": 50}""", 1225)]
    [InlineData("""{"n": 50, "m": 3, "m0": 10, "initial": "ring"}""", 10 + 120)]
    [InlineData("""{"n": 50, "m": 3, "m0": 10, "initial": "path"}""", 9 + 120)]
    [InlineData("""{"n": 50, "m": 3, "m0": 10, "initial": "random"}""", 9 + 120)]
    [InlineData("""{"n": 50, "m": 3, "initialEdges": [[0, 3], [2, 1]]}""", 2 + 138)]
    [InlineData("""{"n": 1, "m": 1, "m0": 1}""", 0)]
    [InlineData("""{"n": 600, "m": 300, "m0": 300, "initial": "path"}""", 299 + 90_000)]
    [InlineData("""{"n": 600, "m": 30, "m0": 30, "initial": "path", "power": 64}""", 29 + 17_100)]
    [InlineData("""{"n": 70000, "m": 2, "initial": "path", "power": 64}""", 2 + 139_994)]
    public void Is_simple_with_the_known_number_of_edges(string json, int edges)
    {
        var model = Drawing.Read("barabasi-albert", json);
        var graph = model.Draw();

        graph.AssertSimple();
        Assert.Equal(edges, graph.EdgeCount);
        Assert.Equal(model.ExpectedSize(default), graph.Size);
    }

    [Theory]
    [InlineData(InitialGraph.Complete, "(0, 1) (0, 2) (0, 3) (1, 2) (1, 3) (2, 3)")]
    [InlineData(InitialGraph.Ring, "(0, 1) (0, 3) (1, 2) (2, 3)")]
    [InlineData(InitialGraph.Path, "(0, 1) (1, 2) (2, 3)")]
    public void Starts_from_the_named_shape(InitialGraph initial, string edges) =>
        Assert.Equal(edges, new BarabasiAlbert { N = 4, M = 3, Initial = initial }.Draw().Edges().Outcome());

    [Fact]
    public void A_random_start_is_a_uniform_recursive_tree()
    {
        var model = new BarabasiAlbert { N = 5, M = 1, M0 = 5, Initial = InitialGraph.Random };

        Frequencies.AssertLaw(
            ExactLaws.BarabasiAlbert([(1, 0)], n: 5, mMin: 1, m: 1, power: 0),
            seed => model.Draw(seed).Edges().Outcome());
    }

    [Fact]
    public void Says_when_a_ring_is_too_small_to_close()
    {
        var result = new BarabasiAlbert { N = 10, M = 1, Initial = InitialGraph.Ring }.Run();

        result.Graph.AssertSimple();
        Assert.Contains("the start is a path", Assert.Single(result.Notes));
    }

    [Theory]
    [MemberData(nameof(Samplers))]
    public void One_link_an_arrival_grows_a_tree_even_from_a_lone_node(AttachmentSampler sampler) =>
        Assert.All([1, 2], m0 =>
        {
            var edges = new BarabasiAlbert { N = 500, M = 1, M0 = m0, Sampler = sampler }.Draw().Edges();

            Assert.Equal(Enumerable.Range(1, 499), edges.Select(edge => edge.From));
            Assert.All(edges, edge => Assert.InRange(edge.To, 0, edge.From - 1));
        });

    [Theory]
    [InlineData(AttachmentSampler.Fast, 1, 1 / 2.0)]
    [InlineData(AttachmentSampler.Fast, 2, 5 / 6.0)]
    [InlineData(AttachmentSampler.Cumulative, 1, 1 / 2.0)]
    [InlineData(AttachmentSampler.Cumulative, 2, 5 / 6.0)]
    public void Links_to_the_middle_of_a_path_with_the_known_probability(AttachmentSampler sampler, int m, double p)
    {
        var model = new BarabasiAlbert { N = 4, M = m, M0 = 3, Initial = InitialGraph.Path, Sampler = sampler };

        var hits = Enumerable.Range(0, 10_000).Count(seed => model.Draw(seed).Edges().Contains((3, 1)));

        Frequencies.AssertBinomial(hits, 10_000, p);
    }

    [Theory]
    [InlineData(AttachmentSampler.Fast, 2, 2, 1)]
    [InlineData(AttachmentSampler.Fast, 1, 3, 1)]
    [InlineData(AttachmentSampler.Cumulative, 2, 2, 1)]
    [InlineData(AttachmentSampler.Cumulative, 1, 3, 1)]
    [InlineData(AttachmentSampler.Cumulative, 2, 2, 0)]
    [InlineData(AttachmentSampler.Cumulative, 2, 2, 0.5)]
    [InlineData(AttachmentSampler.Cumulative, 1, 2, 2.5)]
    [InlineData(AttachmentSampler.Cumulative, 2, 2, 9)]
    public void Each_graph_comes_with_its_exact_probability(AttachmentSampler sampler, int mMin, int m, double power)
    {
        var model = new BarabasiAlbert
        {
            N = 6,
            M = m,
            MMin = mMin,
            InitialEdges = [[0, 1], [1, 2], [1, 3], [2, 3]],
            Power = power,
            Sampler = sampler,
        };

        Frequencies.AssertLaw(
            ExactLaws.BarabasiAlbert([(0, 1), (1, 2), (1, 3), (2, 3)], n: 6, mMin, m, power),
            seed => model.Draw(seed).Edges().Outcome());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Draws_past_the_trace_are_as_exact_as_those_within(double power)
    {
        // Arrival 120 comes after the trace. Its law depends on the degrees, so expectations are summed by graph.
        var model = new BarabasiAlbert { N = 121, M = 3, Power = power, Sampler = AttachmentSampler.Cumulative };
        double hits = 0, expected = 0, variance = 0;
        for (var seed = 0; seed < 3000; seed++)
        {
            var edges = model.Draw(seed).Edges();
            var degrees = TestGraphs.Of(120, edges[..^3]).EndCounts();
            var weights = Array.ConvertAll(degrees, degree => Math.Pow(degree, power));
            weights[edges[^3].To] = weights[edges[^2].To] = 0;
            var p = weights.Max() / weights.Sum();
            hits += edges[^1].To == Array.IndexOf(weights, weights.Max()) ? 1 : 0;
            (expected, variance) = (expected + p, variance + (p * (1 - p)));
        }

        Frequencies.AssertNear(expected, hits, Math.Sqrt(variance));
    }

    [Fact]
    public void Fast_and_cumulative_sampling_agree_on_the_largest_degree()
    {
        const int trials = 1500;
        var samples = Enum.GetValues<AttachmentSampler>().Select(sampler =>
        {
            var model = new BarabasiAlbert { N = 300, M = 4, MMin = 2, Sampler = sampler };
            var largest = Enumerable.Range(0, trials).Select(seed => model.Draw(seed).EndCounts().Max()).ToArray();
            var mean = largest.Average();
            return (Mean: mean, Variance: largest.Average(degree => Math.Pow(degree - mean, 2)));
        }).ToArray();

        var standardError = Math.Sqrt(samples.Sum(sample => sample.Variance) / trials);
        Frequencies.AssertNear(samples[0].Mean, samples[1].Mean, standardError);
    }

    [Fact]
    public void A_fixed_m_gives_a_single_shell_and_mMin_gives_several()
    {
        var model = new BarabasiAlbert { N = 2000, M = 4 };

        Assert.Equal([4], Shells(model));
        Assert.Equal([1, 2, 3, 4], Shells(model with { MMin = 1 }));

        static int[] Shells(GraphModel model) =>
            model.Draw().AsNetwork().Layers(Layering.Shell, TestGraphs.OneThread).Shells;
    }

    [Fact]
    public void A_given_draw_lands_in_its_cumulative_bin()
    {
        var result = new BarabasiAlbert { N = 7, M = 1, InitialEdges = RingWithChords, Draws = [0.6789] }.Run();

        Assert.Equal((6, 3), result.Graph.Edges()[^1]);
        var arrival = Assert.Single(result.Trace!);
        Assert.Equal("6", arrival.Node);
        Assert.Equal([new TracedDraw(0.6789, "3", Accepted: true, 7 / 16.0, 11 / 16.0)], arrival.Draws);
    }

    [Fact]
    public void A_repeat_is_drawn_again_and_spare_draws_are_noted()
    {
        double[] draws = [.. Enumerable.Repeat(0.5, 150), 0, 0.9];
        var result = new BarabasiAlbert { N = 7, M = 2, InitialEdges = RingWithChords, Draws = draws }.Run();

        Assert.Equal(
            [("3", true), .. Enumerable.Repeat(("3", false), 149), ("0", true)],
            result.Trace![0].Draws.Select(draw => (draw.Target, draw.Accepted)));
        Assert.Contains("151 of the 152", Assert.Single(result.Notes));
    }

    [Fact]
    public void The_trace_holds_the_real_draws_of_the_first_hundred_arrivals()
    {
        var model = new BarabasiAlbert { N = 104, M = 3, Sampler = AttachmentSampler.Cumulative };
        var trace = (model with { N = 500 }).Run().Trace!;
        var draws = trace.SelectMany(arrival => arrival.Draws).ToList();

        var accepted = trace.SelectMany(
            arrival => arrival.Draws.Where(draw => draw.Accepted).Select(draw => $"({arrival.Node}, {draw.Target})"));
        var replayed = (model with { Draws = [.. draws.Select(draw => draw.U)] }).Draw(seed: 2);

        Assert.Equal(model.Draw().Edges()[6..].Select(edge => edge.ToString()), accepted);
        Assert.Equal(model.Draw().Edges(), replayed.Edges());
        Assert.All(draws, draw => Assert.InRange(draw.U, draw.BinStart, draw.BinEnd));
        Assert.Null(new BarabasiAlbert { N = 104, M = 3 }.Run().Trace);
    }

    [Fact]
    public void A_huge_trace_is_cut_short_with_a_note()
    {
        var result = new BarabasiAlbert { N = 1100, M = 1000, Sampler = AttachmentSampler.Cumulative }.Run();

        Assert.Equal(200_000, result.Trace!.Sum(arrival => arrival.Draws.Count));
        Assert.Contains(result.Notes, note => note.Contains("The trace stops"));
    }

    [Fact]
    public void Auto_draws_m0_uniformly_and_says_what_it_drew()
    {
        var model = new BarabasiAlbert { N = 29, Auto = true };
        var result = model.Run();
        var (m0, m) = (result.Drawn!["m0"], result.Drawn["m"]);

        Assert.Equal(m0 - 1, m);
        Assert.Contains($"m0 = {m0}", Assert.Single(result.Notes));
        Assert.Equal(new BarabasiAlbert { N = 29, M = m, M0 = m0 }.Draw().Edges(), result.Graph.Edges());
        Frequencies.AssertLaw(
            Enumerable.Range(2, 4).ToDictionary(start => start, _ => 0.25), seed => model.Run(seed).Drawn!["m0"], 2000);
    }
}
