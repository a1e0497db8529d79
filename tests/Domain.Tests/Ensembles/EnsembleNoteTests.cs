using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Ensembles.EnsembleRequests;

namespace Corewalk.Domain.Tests.Ensembles;

public class EnsembleNoteTests
{
    [Fact]
    public void A_note_of_every_graph_is_passed_on_once() => Assert.Equal(
        ["The cumulative sampler was used, as it is for every power other than 1."],
        Read("""{"model": "barabasi-albert", "parameters": {"n": 9, "m": 2, "power": 2}, "measures": ["edges"]}""")
            .Run().Notes);

    [Fact]
    public void A_note_of_some_graphs_says_of_how_many() => Assert.Equal(
        ["Some kernel entries are above n, so their probability was capped at 1. (In 3 of the 6 graphs.)"],
        Read("""
            {"model": "stochastic-block", "parameters": {"kernel": [[20]]}, "replicates": 3, "measures": ["edges"],
             "vary": {"parameter": "sizes", "values": [[30], [10]]}}
            """).Run().Notes);

    [Fact]
    public void Notes_that_differ_in_their_figures_are_one_however_the_graphs_are_split()
    {
        var ensemble = Read("""
            {"model": "preferential-attachment", "parameters": {"n": 200, "m": 5}, "measures": ["edges"]}
            """);

        var split = ensemble.SummarizeBatches([.. new[] { (0, 1), (1, 6), (7, 3) }.Select(
            batch => ensemble.RunBatch(batch.Item1, batch.Item2, new Seed(1), TestGraphs.OneThread, source: null))]);

        Assert.Matches(@"^Self-loops .* \(The figures are those of the first graph\.\)$", Assert.Single(split.Notes));
        Assert.Equal(Json(ensemble.Run()), Json(split));
    }

    [Theory]
    [InlineData(1, 0, "where cascades from the core die out", 0)]
    [InlineData(4, 0.5, "which have a single shell", 0)]
    [InlineData(1, 1, "where cascades saturate", 3)]
    public void Says_how_many_graphs_gave_no_verdict(int mMin, double p, string reason, int pseudoCores)
    {
        var result = Read($$"""
            {"model": "barabasi-albert", "parameters": {"n": 200, "m": 4, "mMin": {{mMin}}}, "replicates": 3,
             "measures": ["pseudoCores"], "cascades": {"p": {{p}}, "trials": 20} }
            """).Run();

        Assert.Equal(pseudoCores, result.Points[0].Measures["pseudoCores"].Mean);
        Assert.StartsWith($"There is no verdict on 3 of the 3 graphs, {reason}", Assert.Single(result.Notes));
    }

    [Fact]
    public void Graphs_on_which_relativeP_gives_no_p_are_left_out_unless_all_are()
    {
        const string request = """
            {"model": "erdos-renyi", "parameters": {"n": 5}, "vary": {"parameter": "p", "values": [0, 1]},
             "replicates": 2, "measures": ["corePower"], "relativeP": 3}
            """;

        var result = Read(request).Run();

        // The complete graph on 5 nodes has the threshold 1/3.
        Assert.Equal([null, 5], result.Points.Select(point => point.Measures["corePower"].Mean));
        Assert.Contains(result.Notes, note => note.StartsWith("relativeP gives no p on 2", StringComparison.Ordinal));
        Assert.Equal(
            "cascades.relativeP", Assert.Throws<InputException>(() => Read(request.Replace("3}", "4}")).Run()).Field);
    }
}
