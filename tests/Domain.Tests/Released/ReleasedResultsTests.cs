using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Released;

/// <summary>Seeded requests with the results that a release's server gave for them, less their sentences.</summary>
public class ReleasedResultsTests
{
    private static readonly Seed RequestSeed = new(7);

    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Domain.Tests", "Released");

    public static TheoryData<string, int> Lines()
    {
        var lines = new TheoryData<string, int>();
        foreach (var file in Directory.GetFiles(Folder, "*-results.jsonl"))
        {
            foreach (var (line, _) in File.ReadLines(file).Index())
            {
                lines.Add(Path.GetFileName(file), line);
            }
        }

        return lines;
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_seeded_request_gives_the_released_numbers(string file, int line)
    {
        var released = JsonNode.Parse(File.ReadLines(Path.Combine(Folder, file)).ElementAt(line))!;

        var result = Run((string)released["kind"]!, released["request"]!.AsObject());

        AssertHolds(released["result"], JsonSerializer.SerializeToNode<object>(result, JsonContract.Options));
    }

    private static ExperimentResult Run(string kind, JsonObject request)
    {
        var run = TestGraphs.TwoThreads;
        if (kind == "ensemble")
        {
            var ensemble = ParameterReader.Read(new Kind<Ensemble>(kind, Ensemble.Example), request);
            return ensemble.Summarize(ensemble.RunReplicates(0, ensemble.ReplicateCount(), RequestSeed, run));
        }

        var origin = new Origin(new ChungLu { N = 400, Alpha = 1.8, B = 2.5 }, new Seed(3));
        var network = Network.Of(origin.Model.Generate(origin.Seed, run), origin);
        var experiment = ParameterReader.Read(ExperimentCatalog.All.Single(each => each.Name == kind), request);
        return experiment.Run(network, RequestSeed, run);
    }

    /// <summary>Today's result may have more fields. The last digits of a logarithm differ between platforms.</summary>
    private static void AssertHolds(JsonNode? released, JsonNode? today)
    {
        switch (released)
        {
            case JsonObject fields:
                Assert.All(fields, field => AssertHolds(field.Value, today![field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, today!.AsArray().Count);
                Assert.All(items, (item, index) => AssertHolds(item, today[index]));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.Equal(number, (double)today!, tolerance: 1e-9 * Math.Abs(number));
                break;
            default:
                Assert.Equal(released?.ToJsonString(), today?.ToJsonString());
                break;
        }
    }
}
