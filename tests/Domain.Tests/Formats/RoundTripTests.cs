using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;
using CsCheck;
using static Corewalk.Domain.Tests.Formats.DocumentAttributeTests;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Directions, weights and node columns come back from every export that can hold them.</summary>
public class RoundTripTests
{
    [Theory]
    [MemberData(nameof(ExportTests.Formats), MemberType = typeof(ExportTests))]
    public void Random_directions_and_weights_come_back(ExportFormat format)
    {
        var weight = Gen.OneOf(Gen.Int[1, 9].Select(whole => (double)whole), Gen.Double[1e-9, 1], AnyOf(1e-300, 3e20));
        var cases =
            from nodes in Gen.Int[2, 12]
            from edges in Gen.Select(Gen.Int[0, nodes - 1], Gen.Int[0, nodes - 1]).Array[1, 40]
            from weights in weight.Array[edges.Length]
            from directed in Gen.Bool
            from weighted in Gen.Bool
            select Graph.FromEdges(nodes, edges, directed, weighted ? weights : null);

        cases.Where(graph => graph.EdgeCount > 0).ForAll(graph =>
        {
            var labels = Labels(Enumerable.Range(1, graph.NodeCount).Select(node => $"{node}"));
            AssertRoundTrip(format, graph, labels, []);
        });
    }

    [Theory]
    [InlineData(ExportFormat.Graphml)]
    [InlineData(ExportFormat.Gexf)]
    [InlineData(ExportFormat.Gml)]
    [InlineData(ExportFormat.Json)]
    [InlineData(ExportFormat.NodeLink)]
    public void Columns_come_back_whatever_they_are_called(ExportFormat format)
    {
        string[] names = ["name", "source", "weight", "value", "data", "key", "node", "attributes", "d1"];
        NodeColumn[] columns =
        [
            .. names.Select(name => NodeColumn.OfText(name, [" <a> & \"b\"\n", null, "7"])),
            NodeColumn.OfText("digits", ["1", "2", "3"]),
            NodeColumn.OfNumbers("power", [1e-7, double.NaN, -3e22]),
            NodeColumn.OfNumbers("count", [1L << 40, 0, -1]),
        ];

        AssertRoundTrip(format, Graph.FromEdges(3, [(0, 1)], true, [2]), NodeLabels.Numbered(3), columns);
    }

    [SkippableTheory]
    [InlineData("networks/wiki-Vote.txt.gz", true, false, 103_689)]
    [InlineData("networks/NetHEPT.txt.gz", true, true, 32_213)]
    [InlineData("networks/celegansneural.gml", true, true, 2345)]
    [InlineData("formats/lesmis.gml", false, true, 254)]
    [InlineData("formats/polblogs.gml", true, false, 19_022)]
    public void Real_networks_come_back(string path, bool directed, bool weighted, int edges)
    {
        var file = File.ReadAllBytes(SharedData.PathOf(path));
        var read = Import(file, new() { Directed = directed, Weighted = weighted });

        Assert.Equal(edges, read.Graph.EdgeCount);
        foreach (var format in Enum.GetValues<ExportFormat>())
        {
            if (format != ExportFormat.Matrix || read.Graph.NodeCount < 1000)
            {
                AssertRoundTrip(format, read.Graph, read.Labels, [.. read.Columns]);
            }
        }
    }

    private static void AssertRoundTrip(ExportFormat format, Graph graph, NodeLabels labels, NodeColumn[] columns)
    {
        var options = new ImportOptions { Directed = graph.IsDirected, Weighted = graph.IsWeighted };

        var read = Import(ExportTests.Export(format, graph, labels, columns), options);

        Func<int, string> name = format == ExportFormat.Mtx ? node => $"{node + 1}" : node => labels[node];
        Assert.True(
            EdgeSet(graph, name).SetEquals(EdgeSet(read.Graph, node => read.Labels[node])),
            $"The edges differ after {format}: {string.Join(' ', read.Notes)}");
        if (GraphExporter.HoldsColumns(format))
        {
            Assert.Equal(graph.Checksum(), read.Graph.Checksum());
            Assert.Equal(
                Columns(columns.OrderBy(column => column.Name)),
                Columns(read.Columns.Where(column => column.Name != "shell").OrderBy(column => column.Name)));
        }
    }

    private static HashSet<(string, string, double)> EdgeSet(Graph graph, Func<int, string> name)
    {
        var edges = graph.Edges()
            .Select((edge, index) => (name(edge.From), name(edge.To), graph.WeightsBuffer?[index] ?? 1))
            .ToList();
        return [.. edges, .. edges.Where(_ => !graph.IsDirected).Select(edge => (edge.Item2, edge.Item1, edge.Item3))];
    }
}
