using System.Diagnostics;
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

    [SkippableFact]
    public void Igraph_and_networkx_read_every_export()
    {
        // A triangle with a tail and a lone node, so the shells add up to 7.
        var graph = TestGraphs.Of(5, (0, 1), (1, 2), (2, 0), (3, 2));
        var awkward = Labels(["A&M <1>", "say \"hi\"", "Zoë, back\\", "=1+1", "lone"]);
        foreach (var format in Enum.GetValues<ExportFormat>())
        {
            var labels = format == ExportFormat.Edgelist ? NodeLabels.Numbered(5) : awkward;
            var path = Path.Combine(folder.FullName, JsonContract.Spell(format));
            File.WriteAllBytes(path, Export(format, graph, labels));
        }

        Assert.Equal(
            [
                "networkx edgelist 4 4 0", "networkx csv 4 4 0", "networkx graphml 5 4 7", "networkx gexf 5 4 7",
                "networkx gml 5 4 7", "networkx pajek 5 4 0", "networkx mtx 5 4 0", "networkx json 5 4 7",
                "networkx matrix 5 4 0", "igraph edgelist 4 4 0", "igraph graphml 5 4 7", "igraph gml 5 4 7",
                "igraph pajek 5 4 0",
            ],
            RunPeers("read"));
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
    }

    private string[] RunPeers(string command)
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
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }
}
