using System.Text.Json.Nodes;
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

    private static void AssertSevenDigits(JsonNode? expected, double? actual) =>
        Assert.Equal($"{(double?)expected:G7}", $"{actual:G7}");
}
