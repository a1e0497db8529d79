using System.Text;
using System.Text.Json.Nodes;
using System.Xml;
using System.Xml.Linq;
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

    internal static byte[] Export(ExportFormat format, Graph graph, NodeLabels labels, params NodeColumn[] columns) =>
        Written(stream => GraphExporter
            .Prepare(format, graph, labels, () => graph.AsNetwork().Shells(TestGraphs.OneThread), columns)
            .WriteTo(stream, CancellationToken.None));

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

        // CSV has no way to say that NA is a name.
        var options = new ImportOptions { Missing = format == ExportFormat.Csv ? "(empty)" : null };

        cases.Where(input => keepsLoneNodes || input.graph.EdgeCount > 0).ForAll(input =>
        {
            var (graph, names) = input;
            var read = Import(Export(format, graph, Labels(names)), options);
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
    [InlineData(ExportFormat.NodeLink)]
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

    [Theory]
    [InlineData("NA", 1)]
    [InlineData("7.0", 1)]
    [InlineData("last", 0)]
    public void An_edge_list_comes_back_whatever_its_last_line_holds(string label, double weight)
    {
        const int nodes = 20_000;
        var weights = Enumerable.Repeat(1.0, nodes - 2).Append(weight);
        var graph = Graph.FromEdges(nodes, TestGraphs.Path(nodes).Edges(), directed: true, weights);
        var labels = Labels(Enumerable.Range(0, nodes - 1).Select(node => $"{node}").Append(label));

        var read = Import(Export(ExportFormat.Edgelist, graph, labels), DocumentAttributeTests.KeepAll);

        Assert.Equal(graph.Checksum(), read.Graph.Checksum());
    }

    [Theory]
    [InlineData(ExportFormat.Json, "links")]
    [InlineData(ExportFormat.NodeLink, "edges")]
    public void Json_lists_its_edges_under_one_key(ExportFormat format, string key)
    {
        var file = JsonNode.Parse(Export(format, TestGraphs.Path(2), NodeLabels.Numbered(2)))!.AsObject();

        Assert.Equal(["directed", "multigraph", "graph", "nodes", key], file.Select(field => field.Key));
    }

    [Theory]
    [InlineData("Zoë|a:b|1.5|-", "Zoë|a:b|1.5|-")]
    [InlineData("Ann Lee|n0", "n0|n1")]
    [InlineData("a|b#c", "n0|n1")]
    public void Graphml_ids_are_name_tokens_as_its_schema_asks(string labels, string ids)
    {
        var names = labels.Split('|');
        var file = Export(ExportFormat.Graphml, TestGraphs.Path(names.Length), Labels(names));

        var nodes = XDocument.Load(new MemoryStream(file)).Descendants().Where(tag => tag.Name.LocalName == "node");

        Assert.Equal(ids.Split('|'), nodes.Select(node => XmlConvert.VerifyNMTOKEN(node.Attribute("id")!.Value)));
        Assert.Equal(names, nodes.Select(node => node.Elements().First().Value));
    }

    [Fact]
    public void Columns_whose_names_clash_are_numbered_and_twins_are_written_once()
    {
        static NodeColumn Column(string name, double value) => NodeColumn.OfNumbers(name, [value]);

        NodeColumn[] columns =
        [
            Column("shell", 0), Column("Label", 1), Column("power", 2), Column("power", 3), Column("power_2", 4),
            Column("power", 2),
        ];

        var file = JsonNode.Parse(Export(ExportFormat.Json, TestGraphs.Of(1), NodeLabels.Numbered(1), columns))!;

        Assert.Equal(
            """{"id":"0","shell":0,"Label_2":1,"power":2,"power_3":3,"power_2":4}""",
            file["nodes"]![0]!.ToJsonString());
    }

    [Fact]
    public void A_matrix_of_several_bands_of_rows_holds_every_arrow()
    {
        var arrows = Enumerable.Range(1, 599).Select(node => (node, node / 2)).ToArray();
        var graph = Graph.FromEdges(600, arrows, directed: true, arrows.Select(arrow => arrow.node / 8.0));

        var rows = Encoding.UTF8.GetString(Export(ExportFormat.Matrix, graph, NodeLabels.Numbered(600))).Split('\n');

        Assert.All(arrows, arrow => Assert.Equal(
            Enumerable.Range(0, 600).Select(column => column == arrow.Item2 ? $"{arrow.node / 8.0}" : "0"),
            rows[arrow.node + 1].Split(',').Skip(1)));
    }

    [Fact]
    public void Refuses_up_front_what_a_format_cannot_carry()
    {
        static InputException Refused(ExportFormat format, NodeLabels labels) => Assert.Throws<InputException>(
            () => GraphExporter.Prepare(format, TestGraphs.Of(labels.Count), labels, () => new int[labels.Count]));

        Assert.Contains("5,000", Refused(ExportFormat.Matrix, NodeLabels.Numbered(5001)).Message);
        Assert.Contains("control character", Refused(ExportFormat.Gexf, Labels(["bell\a"])).Message);
        Assert.Contains("column \"note\"", Assert.Throws<InputException>(() => Export(
            ExportFormat.Graphml, TestGraphs.Of(1), Labels(["a"]), NodeColumn.OfText("note", ["bell\a"]))).Message);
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
