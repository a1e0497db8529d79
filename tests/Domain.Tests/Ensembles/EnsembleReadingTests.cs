using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Models;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using static Corewalk.Domain.Tests.Ensembles.EnsembleRequests;

namespace Corewalk.Domain.Tests.Ensembles;

public class EnsembleReadingTests
{
    [Fact]
    public void Writes_out_the_defaults_that_do_not_follow_the_varied_value()
    {
        var ensemble = Read("""
            {"model": "barabasi-albert", "parameters": {"n": 80},
             "vary": {"parameter": "m", "values": [1, 3]}, "replicates": 2}
            """);
        var again = Read(Json(ensemble));

        Assert.Equal(
            """{"n":80,"initial":"complete","power":1,"auto":false,"sampler":"fast"}""",
            Json(ensemble.Parameters));
        Assert.Equal(0.05, ensemble.Cascades!.P);
        Assert.Null(ensemble.SourceGraphId());
        Assert.Equal(Json(ensemble), Json(again));
        Assert.Equal(Json(ensemble.Run()), Json(again.Run()));
    }

    [Fact]
    public void Spreading_fields_at_the_top_go_to_the_cascades_and_can_be_given_again()
    {
        var ensemble = Read("""
            {"model": "erdos-renyi", "parameters": {"n": 9, "p": 0.5}, "process": "sir", "relativeP": 1.5}
            """);

        Assert.Equal((SpreadingProcess.Sir, 1.5), (ensemble.Cascades!.Process, ensemble.Cascades.RelativeP));
        Assert.Equal(Json(ensemble), Json(Read(Json(ensemble))));
    }

    [Fact]
    public void Long_lists_are_read_once_for_all_values()
    {
        var models = Read("""
            {"model": "chung-lu", "parameters": {"weights": [1, 2, 3]}, "vary": {"parameter": "n", "values": [3, 3, 3]}}
            """).Plan().Models.Cast<ChungLu>().ToList();

        Assert.Same(models[1].Weights, models[2].Weights);
    }

    [Fact]
    public void Defaults_follow_each_value()
    {
        var models = Read("""
            {"model": "barabasi-albert", "parameters": {"n": 80}, "vary": {"parameter": "m", "values": [1, 5, 3]}}
            """).Plan().Models;

        Assert.Equal([2, 6, 4], models.Cast<BarabasiAlbert>().Select(model => model.M0));
    }

    [Fact]
    public void The_example_is_accepted() => Assert.Equal(100, Read(Json(Ensemble.Example)).ReplicateCount());

    [Theory]
    [InlineData("""{"model": "lattice"}""", "model", "one of barabasi-albert")]
    [InlineData("""{"model": "erdos-renyi", "parameters": [5]}""", "parameters", "an object")]
    [InlineData("""{"model": "erdos-renyi", "parameters": {"n": 5}}""", "parameters.p", "p is required")]
    [InlineData("""{"model": "erdos-renyi", "parameters": {"n": 5, "p": 2}}""", "parameters.p", "at most 1")]
    [InlineData("""{"model": "chung-lu", "parameters": {"graphId": "g"}}""", "parameters.graphId", "not a known")]
    [InlineData("""{"model": "chung-lu", "parameters": {"graphId": "g"}}""", "parameters.graphId", "Only rewired")]
    [InlineData("""{"model": "rewired"}""", "parameters.graphId", "rewired starts from a graph")]
    [InlineData("""{"model": "barabasi-albert", "parameters": {"p": 0.1}}""", "parameters.p", "give cascades.p.")]
    [InlineData("""{"model": "price", "parameters": {"replicates": 5}}""", "parameters.replicates", "at the top")]
    [InlineData("""{"model": "rewired", "graphId": "g"}""", "graphId", "give parameters.graphId.")]
    [InlineData("""{"model": "price", "graphId": "g"}""", "graphId", "price starts from no graph")]
    [InlineData("""{"model": "erdos-renyi", "p": 0.1}""", "p", "parameters.p. For the cascades, give cascades.p.")]
    [InlineData("""{"model": "price", "cascades": {"n": 9}}""", "cascades.n", "give parameters.n.")]
    public void A_bad_model_names_the_field(string json, string field, string expected) =>
        AssertRefused(json, field, expected);

    [Theory]
    [InlineData(""" "vary": {"parameter": "q", "values": [1]} """, "vary.parameter", "one of n, m")]
    [InlineData(""" "vary": {"parameter": "n"} """, "vary.values", "is required")]
    [InlineData(""" "vary": {"parameter": "n", "values": []} """, "vary.values", "from 1 to 1,000")]
    [InlineData(""" "vary": {"parameter": "n", "values": [9, 9.5]} """, "vary.values", "a whole number")]
    [InlineData(""" "vary": {"parameter": "n", "values": [9, 2]} """, "parameters.m", "with n = 2")]
    [InlineData(""" "vary": {"parameter": "n", "values": [9, 9]}, "replicates": 500001 """, "replicates", "1,000,002")]
    [InlineData(""" "replicates": 0 """, "replicates", "at least 1")]
    [InlineData(""" "measures": [] """, "measures", "Choose from edges")]
    [InlineData(""" "measures": ["girth"] """, "measures", "girth")]
    [InlineData(""" "measures": ["edges", "edges"] """, "measures", "twice")]
    [InlineData(""" "cascades": {"p": 2} """, "cascades.p", "cascades.p must be")]
    [InlineData(""" "relativeP": 1, "cascades": {"relativeP": 2} """, "relativeP", "differ")]
    [InlineData(""" "relativeP": 1, "cascades": {"p": 0.1} """, "relativeP", "relativeP")]
    [InlineData(""" "process": "sis" """, "process", "sis")]
    public void A_bad_setting_names_the_field(string setting, string field, string expected) =>
        AssertRefused(
            $$"""{"model": "barabasi-albert", "parameters": {"n": 9, "m": 3}, {{setting}}}""",
            field,
            expected);

    private static void AssertRefused(string json, string field, string expected)
    {
        var error = Assert.Throws<InputException>(() => Read(json));

        Assert.Equal(field, error.Field);
        Assert.Contains(expected, error.Message);
    }
}
