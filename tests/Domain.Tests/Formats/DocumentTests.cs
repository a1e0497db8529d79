using Corewalk.Domain.Formats;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>The formats that declare their nodes: GML, GraphML, GEXF, XGMML, CX, Pajek and JSON.</summary>
public class DocumentTests
{
    /// <summary>Each is the edge from A&amp;M to b, beside the lone node c.</summary>
    public static TheoryData<ImportFormat, string> Samples => new()
    {
        {
            ImportFormat.Gml,
            """
            Creator "a graph [ tool"
            # note
            graph
            [ directed 1 edge [ source 7 target 8 graphics [ source 9 ] ] edge [source 8 target 7]
              node [ id 7 label "A&M" source "web" graphics [ label "x" ] ]
              node [ id 8 label "&#98;" about "two
              lines" ] node [ id 9 name "c" ] ]
            """
        },
        {
            ImportFormat.Graphml,
            """

            <?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><!-- <html> -->
            <graphml xmlns:y="y"><key id="k" for="node" attr.name="Label"/><key id="v" attr.name="name"/><graph>
              <node id="n0"><data key="k"> A&amp;M </data>
                <graph><node id="n0::n0">
                  <data key="g"><y:NodeLabel>b<y:Model/></y:NodeLabel><y:node/></data>
                </node></graph>
              </node>
              <edge source="n0" target="n0::n0"><data key="k">tie</data></edge>
              <node id="n1"><data key="v">c</data></node>
            </graph></graphml>
            """
        },
        {
            ImportFormat.Gexf,
            """
            <gexf xmlns="http://gexf.net/1.3"><graph><nodes><node id="0.0" label="A&amp;M"/><node id="1.0" label="b"/>
            <node id="c"/></nodes><edges><edge source="0.0" target="1.0" weight="2"/></edges></graph></gexf>
            """
        },
        {
            ImportFormat.Xgmml,
            """
            <?xml version="1.0"?>
            <graph label="g" xmlns="http://www.cs.rpi.edu/XGMML" xmlns:xlink="http://www.w3.org/1999/xlink">
              <att name="name" value="g"/>
              <node id="-1" label="A&amp;M"><graphics><att name="label" value="x"/></graphics>
              </node><node label="b"/>
              <node id="9" label="c"><att><graph><node xlink:href="#-1"/><edge xlink:href="#5"/></graph></att></node>
              <edge id="5" label="A (pp) b" source="-1" target="b"/>
            </graph>
            """
        },
        {
            ImportFormat.Cx,
            """
            [{"metaData":[{"name":"nodes"}]},{"edges":[{"@id":0,"s":7,"t":0,"i":"binds"}]},
            {"nodes":[{"@id":7,"n":"A&M"}]},
            {"nodes":[{"@id":0},{"@id":1,"n":"c"}]},
            {"nodeAttributes":[{"po":0,"n":"name","v":"b"},{"po":4,"n":"x","v":1}]},
            {"cartesianLayout":[{"node":7,"x":1,"y":2}]},{"status":[{"error":"","success":true}]}]
            """
        },
        {
            ImportFormat.Cx2,
            """
            [{"CXVersion":"2.0","hasFragments":false},{"attributeDeclarations":[{"nodes":{"name":{"a":"n"}}}]},
            {"nodes":[{"id":0,"x":1,"v":{"n":"A&M"}},{"id":1,"v":{"name":"b"}},{"id":2,"v":{"n":"c"}}]},
            {"edges":[{"id":0,"s":0,"t":1,"v":{"interaction":"pp"}}]}]
            """
        },
        { ImportFormat.Sif, "A&M pp b\nc\n" },
        {
            ImportFormat.Pajek,
            "% note\n*Network n\n*Vertices 3\n1 \"A&M\" 0.1 0.2 box\n2 b\n3 c\n*Arcs :1 \"x\"\n1 2 3\n*Edges"
        },
        {
            ImportFormat.Pajek,
            "*vertices 3\n3 c\n1 A&#38;M\n2 b\n*Edgeslist\n1 -2\n3\n*Partition p\n*Vertices 3\n1\n1\n2\n"
        },
        { ImportFormat.Pajek, "*Vertices 3\n1 A&M\n2 b\n3 c\n*Arcs\n3: 1 2\n1: 2 1 5\n" },
        { ImportFormat.Pajek, "*Vertices 3\n1 A&M\n2 b\n3 c\n*Matrix\n0 1\n0\n1 0 0\n0 0 0\n" },
        {
            ImportFormat.Pajek,
            "*Vertices 3 1\n1 A&M\n2 b\n3 c\n*Matrix\n1 0\n*Network next\n*Vertices 9\n*Edges\n8 9\n"
        },
        {
            ImportFormat.Json,
            """{"links":[{"source":"A&M","target":"b"}],"nodes":[{"id":"A&M"},{"id":"b"},{"id":"c"}]}"""
        },
        {
            ImportFormat.Json,
            """{"nodes":[{"name":"A&M"},{"name":"b"},{"name":"c"}],"links":[{"source":0,"target":1}]}"""
        },
        { ImportFormat.Json, """{"nodes":[{"name":"A&M"},{"name":"b"},{"name":"c"}],"links":[["A&M","b"]]}""" },
        {
            ImportFormat.Json,
            """{"nodes":[{"id":"A&M"},{"id":"b"},{"id":"c"}],"adjacency":[[{"id":"b"}],[{"id":"A&M"}],[]]}"""
        },
        { ImportFormat.Json, """{"nodes":["A&M","b","c"],"edges":[{"from":0,"to":{"id":1}}],"graph":{"nodes":3}}""" },
        {
            ImportFormat.Json,
            """{"graph":{"nodes":{"1":{"label":"A&M"},"b":{},"c":{}},"edges":[{"source":1,"target":"b"}]}}"""
        },
        {
            ImportFormat.Json,
            """
            {"elements":{"nodes":[{"data":{"id":"1","name":"A&M"}},{"data":{"id":"b"}},{"data":{"id":"c"}}],
            "edges":[{"data":{"id":"e","source":"1","target":"b"}}]}}
            """
        },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void Reads_labels_edges_and_lone_nodes_whatever_the_file_is_called(ImportFormat format, string text)
    {
        var read = Import(text, new() { FileName = "edges.csv" });

        Assert.Equal((format, "A&M~b c"), (read.Import.Format, read.Spelled()));
    }

    [Theory]
    [InlineData("graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]")]
    [InlineData("*Vertices 2\n1 \"x\"\n2 \"x\"\n*Edges\n1 2\n")]
    [InlineData("""{"nodes":[{"id":1,"name":"x"},{"id":2,"name":"x"}],"links":[{"source":1,"target":2}]}""")]
    public void Names_nodes_by_id_where_labels_repeat(string text)
    {
        var read = Import(text);

        Assert.Equal("1~2", read.Spelled());
        read.AssertNote("ids name the nodes");
        Assert.Equal("x", read.Columns.Single(column => column.Name == "label")[1]);
    }

    [Theory]
    [InlineData("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]")]
    [InlineData("<graphml><graph>\n<node id='1'/>\n<edge source='1' target='2'/></graph></graphml>")]
    [InlineData("<gexf><graph>\n<node id='1'/>\n<edge source='1' target='2'/></graph></gexf>")]
    [InlineData("<graph>\n<node id='1'/>\n<edge source='1' target='2'/></graph>")]
    [InlineData("{\"nodes\":[{\"id\":1}],\n\"links\":[\n{\"source\":1.0,\"target\":2.0}]}")]
    public void Adds_a_node_that_only_an_edge_names(string text)
    {
        var read = Import(text);

        Assert.Equal("1~2", read.Spelled());
        read.AssertNote("Added 1 node that edges lead to");
        read.AssertNote("line 3");
    }

    [Theory]
    [InlineData("graph [\nnode [ id 1 label \"a \\\"b\\\" c\" ]\nnode\u00a0[ id 2 label \"d\\\"\n] ]", "a \"b\" c d\\")]
    [InlineData("Friends\n*Vertices 2\n*Edges\n1 2\n", "1~2")]
    [InlineData("""{"nodes":[{"name":"2"},{"name":"0"},{"name":"1"}],"links":[["2","0"]]}""", "2~0 1")]
    [InlineData("""{"nodes":[{"name":"2"},{"name":"0"},{"name":"1"}],"links":[[2,0]]}""", "1~2 0")]
    [InlineData("""{"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":0,"target":1}]}""", "1~2 3")]
    public void Reads_what_tools_write_beside_the_standard(string text, string expected) =>
        Assert.Equal(expected, Import(text, new() { FileName = "graph.net" }).Spelled());

    [Fact]
    public void Reads_the_non_numbers_that_python_puts_in_json()
    {
        var links = Enumerable.Range(0, 20_000)
            .Select(n => $$"""{"source":"\"NaN","target":{{n}},"w":[NaN,-Infinity]}""");

        var read = Import($$"""{"links":[{{string.Join(',', links)}}]}""");

        Assert.Equal((20_000, "\"NaN"), (read.Graph.EdgeCount, read.Labels[0]));
    }

    [Theory]
    [InlineData("graph [\nnode [ id 1 ] node [ id 2 ]\nedge [ source 3 target 4 ]\n]", "line 3, an edge leads to")]
    [InlineData("graph [\nnode [ id 1 label \"a\" ]\nnode [ id 1 label \"b\" ]\n]", "line 3")]
    [InlineData("graph [\nnode [ label \"a\" ]\n]", "line 2, a node has no id")]
    [InlineData("graph [\nnode [ id 1 ]\n", "truncated")]
    [InlineData("graph [ ]", "no nodes")]
    [InlineData("<graphml><graph>\n\n<edge source='a'/></graph></graphml>", "line 3, an edge has no target")]
    [InlineData("<graphml><graph>\n<node id='a'/>\n", "truncated")]
    [InlineData("<graphml><graph><hyperedge/></graph></graphml>", "hyperedge")]
    [InlineData("<?xml version='1.0'?><Error>Denied</Error>", "starts with \"Error\"")]
    [InlineData("<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml><node id='&e;'/></graphml>", "undeclared entity")]
    [InlineData("*Vertices 2\n*Edges\n1 2\n0 1\n% padding for the fast path\n", "line 4")]
    [InlineData("*Vertices 2\n*Matrix\n0 1\n", "truncated")]
    [InlineData("*Vertices 99999999999\n", "MaxNodes")]
    [InlineData("*Edges\n1 2\n", "*Vertices")]
    [InlineData("{\"nodes\":[{\"id\":1}],\n\"links\":[", "line 2, the JSON is malformed or truncated")]
    [InlineData("""{"nodes":[{"id":0}],"adjacency":[[],[{"id":0}]]}""", "one list for each node")]
    [InlineData("""{"message":"Not Found"}""", "no list of \"links\"")]
    [InlineData("""[["a","\ud800"]]""", "half of a Unicode character")]
    [InlineData("""[["a","\u0000"]]""", "NUL")]
    public void Names_the_cause_of_a_refusal(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Theory]
    [InlineData("graph [", " a [", "nested past the limit")]
    [InlineData("<graphml>", "<a>", "nested past the limit")]
    [InlineData("{\"a\":", "[", "depth of 200")]
    public void Refuses_endless_nesting(string start, string opening, string cause) =>
        Assert.Contains(cause, Refusal(start + string.Concat(Enumerable.Repeat(opening, 100_000))).Message);
}
