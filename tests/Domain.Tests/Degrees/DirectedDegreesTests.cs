using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Degrees;

public class DirectedDegreesTests
{
    private static readonly Graph Fan = Graph.FromEdges(4, [(0, 1), (1, 0), (0, 2), (0, 3)], directed: true);

    [Theory]
    [InlineData(EdgeDirection.In, new[] { 1, 1, 1, 1 })]
    [InlineData(EdgeDirection.Out, new[] { 0, 0, 1, 3 })]
    [InlineData(EdgeDirection.All, new[] { 1, 1, 1, 3 })]
    public void The_direction_chooses_the_edges_that_count(EdgeDirection direction, int[] degrees)
    {
        var result = new DegreesExperiment { Direction = direction }.Run(Fan.AsNetwork(), default, OneThread);

        Assert.Equal(degrees, result.Histogram.SelectMany(row => Enumerable.Repeat(row.Degree, row.Count)));
        Assert.Equal((degrees.Average(), degrees.Max()), (result.MeanDegree, result.MaxDegree));
        Assert.Equal(direction == EdgeDirection.All, result.Notes.Any(note => note.Contains("set aside")));
    }

    [Fact]
    public void A_direction_on_an_undirected_graph_is_noted() => Assert.Contains(
        "The graph is undirected, so a node's in-degree is its degree.",
        new DegreesExperiment { Direction = EdgeDirection.In }.Run(Ring(5).AsNetwork(), default, OneThread).Notes);

    [Fact]
    public void Prices_curve_is_of_the_in_degree()
    {
        var origin = new Origin(new Price { N = 50_000, M = 3, A = 2 }, new Seed(1));
        var network = Network.Of(origin.Model.Generate(origin.Seed, OneThread), origin);
        var incoming = new DegreesExperiment { Direction = EdgeDirection.In }.Run(network, default, OneThread);
        var outgoing = new DegreesExperiment { Direction = EdgeDirection.Out }.Run(network, default, OneThread);

        // A share (m + a)/(m + a + ma) is never pointed to, and every arrival points to m.
        Assert.Equal((0, 5.0 / 11), (incoming.Theory![0].Degree, incoming.Theory[0].Probability), Close);
        Assert.Equal(5.0 / 11, incoming.Histogram[0].Probability, 4 * Math.Sqrt(0.25 / 50_000));
        Assert.Equal((3, 1 - (3.0 / 50_000)), (outgoing.Theory![^1].Degree, outgoing.Theory[^1].Probability), Close);

        static bool Close((int, double) one, (int, double) other) =>
            one.Item1 == other.Item1 && Math.Abs(one.Item2 - other.Item2) < 1e-9;
    }

    [Theory]
    [InlineData(EdgeDirection.All, 0.51)]
    [InlineData(EdgeDirection.In, 0.3)]
    public void A_directed_random_graphs_curve_is_of_the_degree_that_is_counted(EdgeDirection direction, double linked)
    {
        var origin = new Origin(new ErdosRenyi { N = 401, P = 0.3, Directed = true }, new Seed(1));
        var network = Network.Of(origin.Model.Generate(origin.Seed, OneThread), origin);
        var result = new DegreesExperiment { Direction = direction }.Run(network, default, OneThread);

        // The mean of 401 degrees has a standard deviation below 1.
        Assert.Equal(400 * linked, result.MeanDegree, 4.0);
        Assert.Equal(400 * linked, result.Theory!.MaxBy(point => point.Probability)!.Degree, 1.0);
    }

    [Fact]
    public void A_fixed_xmin_is_kept_and_one_that_leaves_too_few_nodes_is_explained()
    {
        var network = PlainGraph.HeavyTailed(nodes: 2000, draws: 8000).AsNetwork();
        var tooHigh = new DegreesExperiment { Xmin = 100_000 }.Run(network, default, OneThread);

        Assert.Equal(2, new DegreesExperiment { Xmin = 2 }.Run(network, default, OneThread).Fit!.Xmin);
        Assert.Null(tooHigh.Fit);
        Assert.Contains(tooHigh.Notes, note => note.EndsWith("xmin 100,000 leaves 0 nodes.", StringComparison.Ordinal));
    }
}
