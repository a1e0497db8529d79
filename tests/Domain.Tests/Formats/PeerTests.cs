using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Exchanges files with igraph and NetworkX, through peers.py.</summary>
public sealed class PeerTests : IDisposable
{
    private const string Python = "/usr/bin/python3";
    private const int PeersMissing = 3;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("corewalk-peers-");

    public void Dispose() => folder.Delete(recursive: true);

    [SkippableTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Igraph_and_networkx_read_every_export(bool directed, bool weighted)
    {
        // A triangle with a tail and a lone node.
        (int From, int To)[] edges = [(0, 1), (1, 2), (2, 0), (3, 2)];
        double[] weights = weighted ? [0.1 + 0.2, 1e-5, 3, 5e9] : [1, 1, 1, 1];
        WriteExports(Graph.FromEdges(5, edges, directed, weighted ? weights : null));
        var expectedEdges = edges
            .Select(edge => directed ? edge : TestGraphs.Unordered(edge))
            .Zip(weights, (ends, weight) => new[] { ends.Item1, ends.Item2, weight })
            .OrderBy(edge => (edge[0], edge[1]));

        var found = JsonNode.Parse(RunPeers(directed ? "read-directed" : "read"))!.AsObject();

        Assert.Equal(Enum.GetValues<ExportFormat>().Length + 4, found.Count);
        Assert.All(found, reading =>
        {
            var (format, graph) = (reading.Key.Split(' ')[1], reading.Value!);
            Assert.Equal(directed, (bool)graph["directed"]!);
            Assert.Equal(expectedEdges, graph["edges"].Deserialize<double[][]>());
            Assert.Equal(format is "edgelist" or "csv" ? 4 : 5, graph["nodes"]!.AsArray().Count);
            if (format is "graphml" or "gexf" or "gml" or "json" or "node-link")
            {
                AssertAttributes(graph["nodes"]!.AsArray(), isGml: format == "gml");
            }
        });
    }

    [SkippableFact]
    public void Reads_what_igraph_and_networkx_write()
    {
        RunPeers("write");

        Assert.NotEmpty(folder.GetFiles());
        Assert.All(folder.GetFiles(), file =>
        {
            var graph = Import(File.ReadAllBytes(file.FullName)).Graph;
            Assert.Equal((77, 254), (graph.NodeCount, graph.EdgeCount));
        });

        // The coappearances in Les Misérables add up to 820. These files alone have no room for them.
        string[] unweighted = ["networkx-adjlist", "networkx-lists", "igraph-edgelist", "igraph-adjacency"];
        Assert.All(folder.GetFiles().ExceptBy(unweighted, file => file.Name), file =>
        {
            var graph = Import(File.ReadAllBytes(file.FullName), new() { Weighted = true }).Graph;
            Assert.Equal(820, graph.Weights.ToArray().Sum());
        });
    }

    private static void AssertAttributes(JsonArray nodes, bool isGml)
    {
        double?[] Numbers(string name) => [.. nodes.Select(node => (double?)node![name])];
        string?[] Texts(string name) => [.. nodes.Select(node => (string?)node![name])];

        Assert.Equal([2, 2, 2, 1, 0], Numbers("shell"));
        Assert.Equal([0.25, null, 1e-7, -3, 1e22], Numbers(isGml ? "mean_power" : "mean power"));
        Assert.Equal([1, 2, 3, 4, 1L << 40], Numbers("id_2"));
        Assert.Equal<string?[]>(["a & \"b\"", "007", null, "x", "x"], Texts("shell_2"));
    }

    private void WriteExports(Graph graph)
    {
        var awkward = Labels(["A&M <1>", "say \"hi\"", "Zoë, back\\", "=1+1", "lone"]);
        NodeColumn[] columns =
        [
            NodeColumn.OfNumbers("mean power", [0.25, double.NaN, 1e-7, -3, 1e22]),
            NodeColumn.OfNumbers("id", [1, 2, 3, 4, 1L << 40]),
            NodeColumn.OfText("shell", ["a & \"b\"", "007", null, "x", "x"]),
        ];
        foreach (var format in Enum.GetValues<ExportFormat>())
        {
            var labels = format == ExportFormat.Edgelist ? NodeLabels.Numbered(5) : awkward;
            var path = Path.Combine(folder.FullName, JsonContract.Spell(format));
            File.WriteAllBytes(path, ExportTests.Export(format, graph, labels, columns));
        }
    }

    private string RunPeers(string command)
    {
        Skip.IfNot(File.Exists(Python), $"There is no {Python}.");
        var script = Path.Combine(Repository.Root, "tests", "Domain.Tests", "Formats", "peers.py");
        using var process = Process.Start(new ProcessStartInfo(Python, [script, command, folder.FullName])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        Skip.If(process.ExitCode == PeersMissing, "Python lacks igraph, NetworkX or SciPy.");
        Assert.True(process.ExitCode == 0, errors.Result);
        return output;
    }
}
