using System.Text;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class ExportTests
{
    private static readonly Gen<string> AwkwardLabel = Gen.OneOf(
        AnyOf(
            "source", "target", "from", "to", "id", "label", "graph", "[", "*Vertices", "<html>", "0", "1", "2", "007",
            "-5", "1.0", "NA", "=1+1", "'=x", "&amp;", "&#38;", "a\\", "\\\"", "# x", "%", "//", "{}", "a:", "\uFEFFa",
            "Zoë 😀"),
        Gen.Char["ab1 \t\r\n\"',;|#%&<>\\=+-@{}()é\u00a0"].Array[1, 5].Select(chars => new string(chars)));

    public static TheoryData<ExportFormat> Formats => [.. Enum.GetValues<ExportFormat>()];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Import_gives_back_what_was_exported(ExportFormat format)
    {
        var cases =
            from graph in TestGraphs.Small
            from names in AwkwardLabel.Array[4 * graph.NodeCount + 10]
            let spares = Enumerable.Range(0, graph.NodeCount).Select(number => $"{number}")
            select (graph, names.Union(spares).Take(graph.NodeCount).ToArray());
        var keepsLoneNodes = format is not (ExportFormat.Edgelist or ExportFormat.Csv);

        cases.Where(input => keepsLoneNodes || input.graph.EdgeCount > 0).ForAll(input =>
        {
            var (graph, names) = input;
            var read = Import(Export(format, graph, Labels(names)));
            Func<int, string> name = format == ExportFormat.Mtx ? node => $"{node + 1}" : node => names[node];
            var nodes = keepsLoneNodes ? Enumerable.Range(0, graph.NodeCount) : graph.Ends.ToArray();

            Assert.Equal(nodes.Select(name).ToHashSet(), read.Labels.Names());
            Assert.Equal(EdgeSet(graph, name), EdgeSet(read.Graph, node => read.Labels[node]));
        });
    }

    [Theory]
    [InlineData(ExportFormat.Edgelist)]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Graphml)]
    [InlineData(ExportFormat.Gexf)]
    [InlineData(ExportFormat.Gml)]
    [InlineData(ExportFormat.Pajek)]
    [InlineData(ExportFormat.Json)]
    public void A_numbered_graph_comes_back_with_its_checksum(ExportFormat format)
    {
        var graph = TestGraphs.Of(20_000, [.. Enumerable.Range(1, 19_999).Reverse().Select(node => (node, node / 3))]);

        var read = Import(Export(format, graph, NodeLabels.Numbered(graph.NodeCount)));

        Assert.Equal(graph.Checksum(), read.Graph.Checksum());
        Assert.True(read.Labels.IsNumbered);
    }

    [Theory]
    [InlineData(ExportFormat.Edgelist, "=a \"b c\"\n\"b c\" -1\n")]
    [InlineData(ExportFormat.Csv, "source,target\n\"'=a\",b c\nb c,-1\n")]
    [InlineData(ExportFormat.Matrix, "\"\",\"'=a\",b c,-1\n\"'=a\",0,1,0\nb c,1,0,1\n-1,0,1,0\n")]
    public void Writes_plain_tables(ExportFormat format, string expected) =>
        Assert.Equal(
            expected, Encoding.UTF8.GetString(Export(format, TestGraphs.Path(3), Labels(["=a", "b c", "-1"]))));

    [Fact]
    public void Refuses_up_front_what_a_format_cannot_carry()
    {
        static InputException Refused(ExportFormat format, NodeLabels labels) => Assert.Throws<InputException>(
            () => GraphExporter.Prepare(format, TestGraphs.Of(labels.Count), labels, () => new int[labels.Count]));

        Assert.Contains("5,000", Refused(ExportFormat.Matrix, NodeLabels.Numbered(5001)).Message);
        Assert.Contains("control character", Refused(ExportFormat.Gexf, Labels(["bell\a"])).Message);
    }

    [Fact]
    public void Stops_writing_when_canceled()
    {
        var export = GraphExporter.Prepare(ExportFormat.Csv, TestGraphs.Path(2), NodeLabels.Numbered(2), () => default);

        Assert.Throws<OperationCanceledException>(() => export.WriteTo(Stream.Null, new(canceled: true)));
    }

    [Fact]
    public void A_result_table_keeps_numbers_whole_and_text_inert()
    {
        object?[][] rows = [[0.1 + 0.2, -3, null], [true, ExportFormat.Graphml, 1L << 53], ["@cmd", "a,\"b\"", "-2+3"]];

        var csv = Written(stream => TableCsv.Write(stream, ["x", "y", "=z"], rows, CancellationToken.None));

        Assert.Equal(
            """"
            x,y,"'=z"
            0.30000000000000004,-3,
            true,graphml,9007199254740992
            "'@cmd","a,""b""","'-2+3"

            """",
            Encoding.UTF8.GetString(csv));
    }

    private static HashSet<(string, string)> EdgeSet(Graph graph, Func<int, string> name) =>
        [.. graph.Edges().Select(edge => (name(edge.From), name(edge.To))).SelectMany(BothWays)];

    private static (string, string)[] BothWays((string From, string To) edge) => [edge, (edge.To, edge.From)];
}
