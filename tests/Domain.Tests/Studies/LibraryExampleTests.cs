using System.IO.Compression;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Studies;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Studies;

public class LibraryExampleTests
{
    [Fact]
    public void The_example_runs_on_a_stream_that_cannot_seek()
    {
        using var packed = new MemoryStream();
        using (var packing = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packing.Write("source,target\na,b\na,c\na,d\nb,c\nb,d\nc,d\nd,e\n"u8);
        }

        packed.Position = 0;
        using var stream = new GZipStream(packed, CompressionMode.Decompress);
        using var output = new StringWriter();

        Example(stream, output);

        var lines = output.ToString().Split(Environment.NewLine);
        Assert.False(stream.CanSeek);
        Assert.Equal("0 3", lines[0]);
        Assert.Contains("The 5 nodes fall into 2 shells. The core is shell 3, with 4 nodes.", lines);
    }

    [Fact]
    public void The_manual_shows_this_example()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "library.md"));
        var source = File.ReadAllText(
            Path.Combine(Repository.Root, "tests", "Domain.Tests", "Studies", "LibraryExampleTests.cs"));

        var shown = manual.Split("```")[1].Replace("csharp\n", "");

        Assert.Contains(shown, source.Replace("\n        ", "\n"));
    }

    private static void Example(Stream stream, TextWriter output)
    {
        var run = new RunContext();
        var graph = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4)], directed: true);
        output.WriteLine(string.Join(' ', graph.Neighbours(2, EdgeDirection.Out).ToArray()));

        var imported = GraphImporter.Read(stream, new ImportOptions { FileName = "edges.csv" }, run);
        var study = new PseudoCoreStudy { RelativeP = 1.5 }.Run(Network.Of(imported), new Seed(1), run);
        foreach (var finding in study.Findings)
        {
            output.WriteLine(finding);
        }
    }
}
