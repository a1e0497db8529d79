using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Rankings;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Studies;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Rankings;

/// <summary>Requests as JSON, with one's own measures among them.</summary>
public class RankingRequestTests
{
    // At p = 1, node v reaches 3 - v nodes.
    private static readonly Network Chain = new(Graph.FromEdges(3, [(0, 1), (1, 2)], directed: true))
    {
        Columns =
        [
            NodeColumn.OfNumbers("age", [1, 2, 3]),
            NodeColumn.OfNumbers("degree", [9, 1, 5]),
            NodeColumn.OfNumbers("income", [1, double.NaN, 3]),
            NodeColumn.OfText("club", ["a", "b", "a"]),
        ],
    };

    [Fact]
    public void Own_scores_and_columns_are_ranked_beside_the_measures()
    {
        var result = Run("""
            {"ps": [1], "measures": ["degree"], "scores": {"mine": {"2": -1, "0": 7.5, "1": 0}},
             "columns": ["age", "degree"]}
            """);

        Assert.Equal(
            [("degree", 0), ("mine", 1), ("age", -1), ("own degree", 1.0 / 3)],
            result.Points[0].Measures.Select(score => (score.Measure, score.TauB!.Value)));
        Assert.Contains("mine predicts spreading power best of the 4 measures", result.Findings[0]);
        Assert.Contains(result.Notes, note => note.Contains("is ranked as \"own degree\""));
        Assert.Equal([7.5, 0, -1], result.Sample.Values["mine"]);
        Assert.Equal([3, 2, 1], result.Sample.Power[0]);
    }

    [Theory]
    [InlineData(""" "columns": ["age"] """, "no measure predicts spreading power better than chance")]
    [InlineData(""" "columns": ["degree"] """, "own degree predicts spreading power with tau-b 0.333.")]
    [InlineData(""" "scores": {"a": {"0": 1, "1": 1, "2": 1}} """, "no measure tells any two nodes apart")]
    [InlineData(
        """ "scores": {"a": {"0": 3, "1": 2, "2": 1}, "b": {"0": 9, "1": 5, "2": 0}} """, "a and b jointly predict")]
    public void Findings_claim_only_what_the_scores_show(string own, string finding) =>
        Assert.Contains(finding, Run($$"""{"ps": [1], "measures": [], {{own}}}""").Findings[0]);

    [Theory]
    [InlineData(
        """{"ps": [1], "scores": {"m": {"0": 1, "x": 2, "01": 3}}}""",
        "scores",
        """ "m" has 2 unknown labels ("x", "01"), and has no score for 2 nodes ("1", "2").""")]
    [InlineData("""{"scores": {"shell": {}}}""", "scores", "is taken")]
    [InlineData("""{"scores": {"node": {}}}""", "scores", "is taken")]
    [InlineData("""{"scores": {" ": {}}}""", "scores", "needs a name")]
    [InlineData("""{"columns": ["income"]}""", "columns", """has no value for 1 node ("1")""")]
    [InlineData("""{"columns": ["club"]}""", "columns", "holds text")]
    [InlineData("""{"columns": ["aeg"]}""", "columns", """does not have. The columns of numbers are "age", """)]
    [InlineData("""{"columns": ["age", "age"]}""", "columns", "more than once")]
    [InlineData("""{"measures": []}""", "measures", "is empty")]
    [InlineData("""{"ps": [0.1], "relativePs": [1]}""", "relativePs", "one of the two")]
    [InlineData("""{"ps": [1.5]}""", "ps", "at most 1")]
    [InlineData("""{"relativePs": []}""", "relativePs", "must list from 1")]
    [InlineData("""{"process": "sis"}""", "process", "no final size")]
    [InlineData("""{"process": "linear-threshold", "ps": [0.1]}""", "ps", "has no p")]
    [InlineData("""{"topShare": 0}""", "topShare", "above 0")]
    public void A_bad_request_is_refused_before_it_runs(string json, string field, string reason)
    {
        var error = Assert.Throws<InputException>(() => Read(json).BoundTo(Chain, OneThread));

        Assert.Contains(reason, error.Message);
        Assert.Equal(field, error.Field);
    }

    [Theory]
    [InlineData("{}", "[0.5,1,1.5]", null)]
    [InlineData("""{"ps": [0.2]}""", null, "[0.2]")]
    [InlineData("""{"probability": "contacts"}""", null, "[0.05]")]
    [InlineData("""{"process": "linear-threshold"}""", null, null)]
    public void The_parameters_show_the_points_as_used_and_can_be_posted_again(
        string json, string? relative, string? ps)
    {
        var shown = Show(Read(json));

        Assert.Equal((relative, ps), (shown["relativePs"]?.ToJsonString(), shown["ps"]?.ToJsonString()));
        Assert.Equal(shown.ToJsonString(), Show(Read(shown.ToJsonString())).ToJsonString());
    }

    private static RankingsExperiment Read(string json) => (RankingsExperiment)ParameterReader.Read(
        ExperimentCatalog.All.Single(kind => kind.Name == "rankings"), JsonNode.Parse(json)!.AsObject());

    private static JsonNode Show(RankingsExperiment experiment) =>
        JsonSerializer.SerializeToNode(experiment, JsonContract.Options)!;

    private static RankingsResult Run(string json) => Read(json).Run(Chain, default, OneThread);
}
