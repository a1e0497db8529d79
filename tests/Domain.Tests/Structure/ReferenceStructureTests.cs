using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

/// <summary>Real networks against answers computed with igraph, which are given to seven digits.</summary>
public class ReferenceStructureTests
{
    [SkippableTheory]
    [MemberData(nameof(SharedData.Networks), MemberType = typeof(SharedData))]
    public void Shells_match(string file, string name)
    {
        var expected = SharedNetworks.Expected(name)["shells"]!.AsArray();
        var rows = new ShellsExperiment().Run(SharedNetworks.Load(file), default, TwoThreads).Shells;

        Assert.Equal(expected.Count, rows.Count);
        foreach (var (known, row) in expected.Zip(rows))
        {
            Assert.Equal(
                ((int)known!["shell"]!, (int)known["nodes"]!, (int)known["edges"]!),
                (row.Shell, row.Nodes, row.Edges));
            Assert.Equal((int?)known["diameter"], row.DiameterExact ? row.Diameter : null);
            AssertSevenDigits(known["density"], row.Density);
            AssertSevenDigits(known["leakage"], row.Leakage);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(SharedData.Networks), MemberType = typeof(SharedData))]
    public void Clustering_matches(string file, string name)
    {
        var expected = SharedNetworks.Expected(name);
        var result = new ClusteringExperiment().Run(SharedNetworks.Load(file), default, TwoThreads);

        AssertSevenDigits(expected["transitivity"], result.Transitivity);
        AssertSevenDigits(expected["averageClustering"], result.AverageClustering);
    }

    [SkippableFact]
    public void Facebook_has_the_longest_jumps_that_the_paper_found()
    {
        var rows = new ShellsExperiment().Run(SharedNetworks.Load("facebook_combined.txt.gz"), default, TwoThreads);

        Assert.Equal([37.68, 31.2593, 39.4216], rows.Shells.Take(3).Select(row => Math.Round(row.LongestJump, 4)));
    }

    [SkippableTheory]
    [InlineData("jazz")]
    [InlineData("netscience-giant")]
    [InlineData("email-urv")]
    [InlineData("power-grid")]
    public void Thresholds_match(string name)
    {
        var expected = SharedNetworks.Expected($"rankings-{name}")["threshold"]!;
        var result = new SummaryExperiment().Run(SharedNetworks.Load($"{name}.txt.gz"), default, TwoThreads);

        AssertSevenDigits(expected["meanField"], result.Threshold.MeanField);
        AssertSevenDigits(expected["nonBacktracking"], result.Threshold.NonBacktracking);
    }

    [SkippableTheory]
    [InlineData("formats/lesmis.gml", false, 22, 40, 3)]
    [InlineData("networks/celegansneural.gml", true, 59, 76, 4)]
    public void Strength_levels_match(string file, bool directed, int levels, double topStrength, int topNodes)
    {
        var result = Shells(Import(file, directed, weighted: true), Layering.Strength);

        Assert.Equal(Enumerable.Range(1, levels), result.Shells.Select(row => row.Shell));
        Assert.Equal((topStrength, topNodes), (result.Shells[^1].Strength, result.Shells[^1].Nodes));
    }

    [SkippableFact]
    public void The_worm_has_its_known_directed_cores()
    {
        var network = Import("networks/celegansneural.gml", directed: true, weighted: true);

        Assert.Equal((4, 5), (Shells(network, Layering.InShell).Core, Shells(network, Layering.OutShell).Core));
    }

    [SkippableTheory]
    [InlineData("wiki-Vote")]
    [InlineData("NetHEPT")]
    public void Directed_shells_match(string name)
    {
        var expected = SharedNetworks.Expected($"processes-{name}");
        var network = Import($"networks/{name}.txt.gz", directed: true, weighted: false);

        Assert.Equal(expected["in-shell"].Deserialize<int[][]>(), Sizes(Layering.InShell));
        Assert.Equal(expected["out-shell"].Deserialize<int[][]>(), Sizes(Layering.OutShell));

        int[][] Sizes(Layering layering) =>
            [.. Shells(network, layering).Shells.Select(row => new[] { row.Shell, row.Nodes })];
    }

    private static ShellsResult Shells(Network network, Layering layering) =>
        new ShellsExperiment { Layering = layering }.Run(network, default, TwoThreads);

    private static Network Import(string path, bool directed, bool weighted)
    {
        using var file = File.OpenRead(SharedData.PathOf(path));
        var options = new ImportOptions { FileName = path, Directed = directed, Weighted = weighted };
        return Network.Of(GraphImporter.Read(file, options, TwoThreads));
    }

    private static void AssertSevenDigits(JsonNode? expected, double? actual) =>
        Assert.Equal($"{(double?)expected:G7}", $"{actual:G7}");
}
