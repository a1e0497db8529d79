using System.Text.Json.Nodes;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Formats;

public class ReferenceFileTests
{
    [SkippableTheory]
    [MemberData(nameof(SharedData.Networks), MemberType = typeof(SharedData))]
    public void Reads_each_reference_network(string fileName, string name)
    {
        var graph = SharedNetworks.Load(fileName).Graph;
        var expected = SharedNetworks.Expected(name);

        Assert.Equal(((int)expected["nodes"]!, (int)expected["edges"]!), (graph.NodeCount, graph.EdgeCount));
    }

    [SkippableFact]
    public void Reads_files_as_their_publishers_wrote_them()
    {
        var rows = File.ReadLines(SharedData.PathOf("expected/formats.tsv"))
            .Skip(1).Select(line => line.Split('\t')).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var file = File.ReadAllBytes(SharedData.PathOf($"formats/{row[0]}"));
            var expected = string.Join(' ', row[1..5]).Trim();
            Assert.Equal(expected, Outcome(file, new ImportOptions { FileName = row[0] }));
            Assert.Equal(expected, Outcome(file, new ImportOptions()));
        });
    }

    [SkippableFact]
    public void Reads_the_small_inputs_that_trip_other_tools()
    {
        var cases = JsonNode.Parse(File.ReadAllText(SharedData.PathOf("expected/small-inputs.json")))!.AsArray();

        Assert.NotEmpty(cases);
        Assert.All(cases, input =>
        {
            var text = (string)input!["text"]!;
            var options = new ImportOptions { FileName = (string?)input["fileName"] };
            if ((string?)input["refusalNames"] is { } cause)
            {
                var message = TestFiles.Refusal(text, options).Message;
                Assert.Contains(cause.Replace("that it ", ""), message, StringComparison.OrdinalIgnoreCase);
                return;
            }

            var graph = TestFiles.Import(text, options).Graph;
            Assert.Equal(((int)input["nodes"]!, (int)input["edges"]!), (graph.NodeCount, graph.EdgeCount));
        });
    }

    [SkippableFact]
    public void Reads_the_hard_files_or_offers_their_reading()
    {
        var rows = File.ReadLines(SharedData.PathOf("expected/hard-files.tsv"))
            .Skip(1).Select(line => line.Split('\t')).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var file = File.ReadAllBytes(SharedData.PathOf($"formats/{row[0]}"));
            var graph = ReadOrTakeFirstReading(file, row[0], mayAsk: row[3] == "true").Graph;
            Assert.Equal($"{row[1]} {row[2]}", $"{graph.NodeCount} {graph.EdgeCount}");
        });
    }

    [SkippableFact]
    public void Reads_the_hard_inputs_or_offers_their_reading()
    {
        var cases = JsonNode.Parse(File.ReadAllText(SharedData.PathOf("expected/hard-inputs.json")))!.AsArray();

        Assert.NotEmpty(cases);
        Assert.All(cases, input =>
        {
            var name = (string)input!["fileName"]!;
            var file = (string?)input["text"] is { } text
                ? TestFiles.Utf8(text)
                : Convert.FromBase64String((string)input["base64"]!);
            if ((string?)input["refuse"] is { } word)
            {
                Assert.Contains(word, TestFiles.Refusal(file, new() { FileName = name }).Message);
                return;
            }

            var read = ReadOrTakeFirstReading(file, name, mayAsk: (bool?)input["mayAsk"] == true);
            Assert.Equal(((int)input["nodes"]!, (int)input["edges"]!), (read.Graph.NodeCount, read.Graph.EdgeCount));
            Assert.Subset(read.Labels.Names(), (input["labels"]?.AsArray() ?? []).GetValues<string>().ToHashSet());
        });
    }

    private static ImportedGraph ReadOrTakeFirstReading(byte[] file, string name, bool mayAsk)
    {
        try
        {
            return TestFiles.Import(file, new() { FileName = name });
        }
        catch (InputException refusal) when (mayAsk && ImportReading.OfferedBy(refusal) is [var first, ..])
        {
            return TestFiles.Import(file, first.Options);
        }
    }

    private static string Outcome(byte[] file, ImportOptions options)
    {
        try
        {
            var graph = TestFiles.Import(file, options).Graph;
            var shells = graph.AsNetwork().Shells(TestGraphs.OneThread).ToArray();
            return $"{graph.NodeCount} {graph.EdgeCount} {shells.Max()} {shells.AsSpan().Count(shells.Max())}";
        }
        catch (InputException)
        {
            return "refuse";
        }
    }
}
