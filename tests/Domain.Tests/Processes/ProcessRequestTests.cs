using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Processes;

public class ProcessRequestTests
{
    // Three-regular, so its threshold is 1/2.
    private static readonly Network Clique = TestGraphs.Complete(4).AsNetwork();

    [Theory]
    [InlineData("cascades", """{"p": 0.1, "relativeP": 1}""", "relativeP", "Give one of the two")]
    [InlineData("cascades", """{"relativeP": 2.5}""", "relativeP", "at most 2 on this graph")]
    [InlineData("cascades", """{"relativeP": -1}""", "relativeP", "at least 0")]
    [InlineData("cascades", """{"recovery": 0.5}""", "recovery", "no meaning for process: cascade")]
    [InlineData("cascades", """{"process": "sir", "recovery": 0}""", "recovery", "above 0")]
    [InlineData("cascades", """{"process": "sis"}""", "process", "Run it in spread")]
    [InlineData("cascades", """{"probability": "weights"}""", "probability", "weighted=true")]
    [InlineData("cascades", """{"probability": "contacts", "relativeP": 1}""", "relativeP", "uniform chances")]
    [InlineData("pseudo-cores", """{"probability": "weighted-cascade", "p": 0.05}""", "p", "has no p")]
    [InlineData("pseudo-cores", """{"process": "linear-threshold", "p": 0.05}""", "p", "linear-threshold")]
    [InlineData("pseudo-cores", """{"process": "linear-threshold", "relativeP": 1}""", "relativeP", "has no p")]
    [InlineData("best-seeds", """{"process": "linear-threshold", "probability": "contacts"}""", "probability",
        "makes no attempts")]
    [InlineData("best-seeds", """{"k": 1, "epsilon": 0.2}""", "epsilon", "search: samples")]
    [InlineData("best-seeds", """{"epsilon": 0.7}""", "epsilon", "at most 0.63")]
    [InlineData("spread", """{"nodes": [0], "maxRounds": 5}""", "maxRounds", "use sis")]
    [InlineData("cascade-sweep", """{"process": "linear-threshold"}""", "process", "no p to sweep")]
    [InlineData("cascade-sweep", """{"probability": "weights"}""", "probability", "no p to sweep")]
    [InlineData("cascade-sweep", """{"ps": [0.1], "relativePs": [1]}""", "relativePs", "Give one of the two")]
    [InlineData("cascade-sweep", """{"relativePs": [1, 3]}""", "relativePs", "at most 2 on this graph")]
    public void What_has_no_meaning_is_refused_with_the_reason(string kind, string json, string field, string reason)
    {
        var error = Assert.Throws<InputException>(() => Bound(kind, json, Clique));

        Assert.Equal(field, error.Field);
        Assert.Contains(reason, error.Message);
    }

    [Theory]
    [InlineData("""{"probability": "weights"}""", 1.5, "from \"1\" to \"2\" has 1.5")]
    [InlineData("""{"probability": "weights", "process": "linear-threshold"}""", 0.502, "into \"2\" add up to 1.002")]
    [InlineData("""{"probability": "weights", "process": "linear-threshold"}""", 0.5009, null)]
    [InlineData("""{"probability": "weights"}""", 1, null)]
    [InlineData("""{"probability": "contacts"}""", 7, null)]
    public void Weights_must_suit_the_process(string json, double weight, string? reason)
    {
        var network = Graph.FromEdges(3, [(0, 2), (1, 2)], directed: true, [0.5, weight]).AsNetwork();

        var error = Record.Exception(() => Bound("cascades", json, network));

        Assert.Equal(reason is null, error is null);
        Assert.Contains(reason ?? "", error?.Message ?? "");
    }

    [Theory]
    [InlineData("cascades", "{}", """{"p": 0.05, "relativeP": null, "recovery": null}""")]
    [InlineData("cascades", """{"relativeP": 1, "process": "sir"}""", """{"p": null, "recovery": 1}""")]
    [InlineData("pseudo-cores", """{"process": "linear-threshold"}""", """{"p": null, "recovery": null}""")]
    [InlineData("cascade-sweep", """{"relativePs": [1]}""", """{"ps": null}""")]
    [InlineData("spread", """{"nodes": [0], "process": "sis"}""", """{"maxRounds": 100, "recovery": 1}""")]
    [InlineData("spread", """{"nodes": [0]}""", """{"maxRounds": null}""")]
    [InlineData("best-seeds", """{"k": 1}""", """{"search": "samples", "epsilon": null}""")]
    [InlineData("best-seeds", """{"k": 1, "process": "sir"}""", """{"search": "reverse-reachable", "epsilon": 0.1}""")]
    public void Parameters_show_what_is_unused_as_null_and_can_be_posted_again(string kind, string json, string shown)
    {
        var parameters = Json(Bound(kind, json, Clique));

        Assert.All(JsonNode.Parse(shown)!.AsObject(), field =>
            Assert.Equal(field.Value?.ToJsonString(), parameters[field.Key]?.ToJsonString()));
        Assert.Equal(parameters.ToJsonString(), Json(Bound(kind, parameters.ToJsonString(), Clique)).ToJsonString());
    }

    [Theory]
    [InlineData("""{"relativeP": 1.5}""", 0.75, 1.5, 0.5)]
    [InlineData("""{"p": 0.25}""", 0.25, 0.5, 0.5)]
    [InlineData("""{"relativeP": 1.5, "process": "sir", "recovery": 0.5}""", 0.6, 1.5, 0.5)]
    [InlineData("""{"p": 0.6, "process": "sir", "recovery": 0.5}""", 0.6, 1.5, 0.5)]
    [InlineData("""{"probability": "weighted-cascade"}""", null, null, null)]
    [InlineData("""{"process": "linear-threshold"}""", null, null, null)]
    public void A_result_gives_p_as_used_and_the_threshold(string json, double? p, double? relativeP, double? threshold)
    {
        var result = Json(Bound("cascades", json, Clique).Run(Clique, new Seed(1), TestGraphs.OneThread));

        Assert.Equal((p, relativeP, threshold), (Number("p"), Number("relativeP"), Number("epidemicThreshold")));

        double? Number(string field) => result[field] is { } value ? Math.Round((double)value, 12) : null;
    }

    [Fact]
    public void A_graph_without_a_threshold_refuses_a_multiple_of_it()
    {
        var error =
            Assert.Throws<InputException>(() => new CascadesExperiment { RelativeP = 1 }.On(TestGraphs.Path(2)));

        Assert.Contains("this graph has none", error.Message);
    }

    [Fact]
    public void The_library_s_p_is_a_plain_number_that_cannot_be_set_to_nan()
    {
        Assert.Equal((0.05, 0.05), (new CascadesExperiment().P, new PseudoCoreStudy().P));
        Assert.Throws<InputException>(new PseudoCoreStudy { P = double.NaN }.Validate);
    }

    [Theory]
    [InlineData("{}", true)]
    [InlineData("""{"process": "linear-threshold"}""", true)]
    [InlineData("""{"probability": "contacts"}""", false)]
    public void A_note_says_when_spreading_sets_the_weights_aside(string json, bool isSetAside)
    {
        var network = Graph.FromEdges(3, [(0, 1), (1, 2)], weights: [0.2, 0.3]).AsNetwork();

        var result = Bound("cascades", json, network).Run(network, new Seed(1), TestGraphs.OneThread);

        Assert.Equal(isSetAside, result.Notes.Any(note => note.Contains("Spreading sets the weights aside")));
    }

    [Fact]
    public void Sentences_do_not_follow_the_caller_s_culture()
    {
        var network = SpreadingGraphs.Layered(1200).AsNetwork();
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        var expected = Everything();
        var original = CultureInfo.CurrentCulture;

        CultureInfo.CurrentCulture = german;
        var (actual, afterwards) = (Everything(), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = original;

        Assert.Contains(expected, text => text.Contains("The 1,200 nodes"));
        Assert.Equal(expected, actual);
        Assert.Same(german, afterwards);

        List<string> Everything() =>
        [
            .. ExperimentCatalog.All.Select(kind =>
                Json(kind.Example.Run(network, new Seed(1), TestGraphs.TwoThreads)).ToJsonString()),
            Refusal("cascades", """{"relativeP": 99.5}"""),
            Refusal("best-seeds", """{"k": 2000}"""),
            Refusal("cascade-sweep", """{"ps": [0.5, 0.5]}"""),
        ];

        string Refusal(string kind, string json) =>
            Assert.Throws<InputException>(() => Bound(kind, json, network)).Message;
    }

    private static JsonNode Json(object value) => JsonSerializer.SerializeToNode(value, JsonContract.Options)!;

    private static Experiment Bound(string kind, string json, Network network) => ParameterReader
        .Read(ExperimentCatalog.All.Single(each => each.Name == kind), JsonNode.Parse(json)!.AsObject())
        .BoundTo(network, TestGraphs.OneThread);
}
