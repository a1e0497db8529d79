using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Directions, weights and node attributes in the formats that declare their nodes.</summary>
public class DocumentAttributeTests
{
    internal static readonly ImportOptions KeepAll = new() { Directed = true, Weighted = true };

    /// <summary>Each has an arrow from a to b of weight 2.5, and an undirected edge b–c of weight 4.</summary>
    public static TheoryData<string> Mixed =>
    [
        """
        <graphml><key id="w" for="edge" attr.name="Weight"><default>4</default></key><key id="v" attr.name="value"/>
        <graph edgedefault="directed"><edge source="a" target="b"><data key="v">9</data><data key="w">2.5</data></edge>
        <edge source="b" target="c" directed="false"/></graph></graphml>
        """,
        """
        <graphml><graph edgedefault="directed"><node id="a"/><node id="b"><graph edgedefault="undirected"><node id="c"/>
        <edge source="b" target="c"><data key="value">4</data></edge></graph></node>
        <edge source="a" target="b"><data key="value"> 2.5 </data></edge></graph></graphml>
        """,
        """
        <gexf><graph><attributes class="edge"><attribute id="0" title="weight" type="float"/></attributes><edges>
        <edge source="a" target="b" type="directed" weight="2.5"/><edge source="b" target="c" weight="1"><attvalues>
        <attvalue for="0" value="1" start="1" end="2"/><attvalue for="0" value="3" start="3"/></attvalues></edge>
        </edges></graph></gexf>
        """,
        """
        <gexf><graph defaultedgetype="directed"><edge source="a" target="b" weight="2.5"/>
        <edge source="b" target="c" type="mutual" weight="4"/></graph></gexf>
        """,
        """
        <graph directed="1" xmlns:cy="http://www.cytoscape.org"><edge source="a" target="b" weight="2.5"/>
        <edge source="b" target="c" cy:directed="0"><att name="weight" type="real" value="4"/></edge></graph>
        """,
        """
        graph [ edge [ source "a" target "b" value 2.5 ] edge [ source "b" target "c" value 4 directed 0 ] directed 1 ]
        """,
        "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\n1 2 2.5 c Blue\n*Edges\n2 3 4\n",
        "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\n*Edges\n2 3 4\n3 2 4\n*Matrix\n0 2.5 0\n0 0 0\n0 0 0\n",
        """
        {"directed":true,"links":[{"source":"a","target":"b","id":7,"calls":2.5},
        {"source":"b","target":"c","id":8,"calls":4,"directed":false}]}
        """,
        """
        {"options":{"type":"mixed"},"edges":[{"source":"a","target":"b","attributes":{"weight":2.5}},
        {"source":"b","target":"c","undirected":true,"attributes":{"weight":"4"}}]}
        """,
        """
        [{"edgeAttributes":[{"po":5,"n":"weight","v":"2.5","d":"double"},{"po":[6],"n":"weight","v":4},
        {"po":6,"n":"directed","v":"false","d":"boolean"}]},
        {"nodes":[{"@id":1,"n":"a"},{"@id":2,"n":"b"},{"@id":3,"n":"c"}]},
        {"edges":[{"@id":5,"s":1,"t":2},{"@id":6,"s":2,"t":3}]}]
        """,
        """
        [{"CXVersion":"2.0"},{"attributeDeclarations":[{"edges":{"weight":{"d":"double","a":"w","v":4}}}]},
        {"nodes":[{"id":1,"v":{"name":"a"}},{"id":2,"v":{"name":"b"}},{"id":3,"v":{"name":"c"}}]},
        {"edges":[{"id":1,"s":1,"t":2,"v":{"w":2.5}},{"id":2,"s":2,"t":3,"v":{"directed":false}}]}]
        """,
    ];

    /// <summary>In each, a has the age 30 and the code "07", and b only the code "1".</summary>
    public static TheoryData<string> Attributed =>
    [
        """
        <graphml><key id="0" for="node" attr.name="age" attr.type="int"/><key id="1" for="node" attr.name="name"/>
        <key id="2" for="node" attr.name="code" attr.type="string"><default>1</default></key><graph>
        <node id="n0"><data key="0">30</data><data key="1">a</data><data key="2">07</data></node>
        <node id="n1"><data key="0">NaN</data><data key="1">b</data></node></graph></graphml>
        """,
        """
        <gexf><graph><attributes class="node"><attribute id="0" title="age" type="integer"/>
        <attribute id="1" title="code" type="string"><default>1</default></attribute></attributes>
        <attributes class="edge"><attribute id="0" title="since"/></attributes><nodes><node id="0" label="a"><attvalues>
        <attvalue for="0" value="30"/><attvalue for="1" value="07"/></attvalues></node>
        <node id="b"/></nodes></graph></gexf>
        """,
        """
        <graph xmlns:cy="http://www.cytoscape.org"><node id="1" label="a"><att name="age" type="integer" value="30"/>
        <att name="code" type="string" value="07"/><att name="own" value="1" cy:hidden="1"/></node>
        <node id="2" label="b"><att name="code" type="list"><att value="1"/></att><graphics><att name="x" value="2"/>
        </graphics></node></graph>
        """,
        """
        graph [ node [ id 1 label "a" age 30 code "07" graphics [ x 1 ] ] node [ id 2 label "b" age NAN code "1" ] ]
        """,
        """{"nodes":[{"id":"a","age":30,"code":"07"},{"id":"b","age":NaN,"code":"1"}],"links":[]}""",
        """
        {"elements":{"nodes":[{"data":{"id":"a","age":30,"code":"07"},"position":{"x":1}},
        {"data":{"id":"b","age":null,"code":"1"}}],"edges":[]}}
        """,
        """{"a":{"age":30,"code":"07","neighbors":["b"]},"b":{"code":"1","neighbors":[]}}""",
        """
        [{"nodes":[{"@id":1,"n":"a"},{"@id":2,"n":"b"}]},{"nodeAttributes":[{"po":1,"n":"age","v":"30","d":"integer"},
        {"po":1,"n":"code","v":"07"},{"po":2,"n":"code","v":"1"}]}]
        """,
    ];

    /// <summary>The edges in the order of their labels, as in "a>b:2.5 b>c:4".</summary>
    internal static string Arrows(ImportedGraph read)
    {
        var weights = read.Graph.Weights.ToArray();
        var arrows = read.Graph.Edges().Select((edge, index) =>
            $"{read.Labels[edge.From]}>{read.Labels[edge.To]}" + (weights.Length > 0 ? $":{weights[index]}" : ""));
        return string.Join(' ', arrows.Order(StringComparer.Ordinal));
    }

    /// <summary>The node columns, as in "age:Number=30,; code:Text=07,1".</summary>
    internal static string Columns(IEnumerable<NodeColumn> columns) => string.Join("; ", columns.Select(column =>
        $"{column.Name}:{column.Type}=" +
        string.Join(',', Enumerable.Range(0, column.Count).Select(node => column[node]))));

    [Theory]
    [MemberData(nameof(Mixed))]
    public void Keeps_directions_and_weights_only_when_asked(string text)
    {
        var plain = Import(text).Graph;

        Assert.Equal("a>b:2.5 b>c:4 c>b:4", Arrows(Import(text, KeepAll)));
        Assert.Equal((false, false, 2), (plain.IsDirected, plain.IsWeighted, plain.EdgeCount));
    }

    [Theory]
    [MemberData(nameof(Attributed))]
    public void Keeps_node_attributes_with_their_types(string text)
    {
        var read = Import(text);

        Assert.Equal(("a", "b"), (read.Labels[0], read.Labels[1]));
        Assert.Equal("age:Number=30,; code:Text=07,1", Columns(read.Columns));
    }

    [Theory]
    [InlineData("<graphml><graph edgedefault='undirected'><edge source='1' target='2'/></graph></graphml>", "1>2 2>1")]
    [InlineData("<graphml><graph><edge source='1' target='2'/></graph></graphml>", "1>2")]
    [InlineData("graph [ edge [ source 1 target 2 ] ]", "1>2 2>1")]
    [InlineData("""{"directed":false,"links":[[1,2]]}""", "1>2 2>1")]
    [InlineData("""{"links":[[1,2]]}""", "1>2")]
    [InlineData("*Vertices 4\n*Edges\n1 2\n*Arcs\n2 3\n3 4\n4 1\n% padding for the fast path\n", "1>2 2>1 2>3 3>4 4>1")]
    [InlineData("*Vertices 3\n*Arcslist\n1 2 3\n", "1>2 1>3")]
    [InlineData("*Vertices 2 1\n*Matrix\n1\n", "1>2 2>1")]
    public void Makes_two_arrows_only_of_an_undirected_edge(string text, string expected) =>
        Assert.Equal(expected, Arrows(Import(text, new() { Directed = true })));

    [Fact]
    public void Names_the_options_that_would_keep_what_was_dropped()
    {
        var read = Import("graph [ directed 1 edge [ source 1 target 2 value 3 ] ]");

        read.AssertNote("set directed to true");
        read.AssertNote("set weighted to true");
    }

    [Fact]
    public void Takes_every_weight_from_the_same_attribute()
    {
        const string text = """
            {"links":[{"source":1,"target":2,"value":7,"km":5},{"source":2,"target":3,"value":8,"weight":3,"km":6}]}
            """;

        var read = Import(text, KeepAll);

        Assert.Equal("1>2:1 2>3:3", Arrows(read));
        read.AssertNote("missing weight counts 1");
        Assert.Equal("1>2:5 2>3:6", Arrows(Import(text, KeepAll with { WeightColumn = "KM" })));
        Assert.Equal("weightColumn", Refusal(text, KeepAll with { WeightColumn = "miles" }).Field);
    }

    [Theory]
    [InlineData("<graphml><edge source='1' target='2'>\n\n<data key='weight'>-1</data></edge></graphml>")]
    [InlineData("<gexf><graph>\n\n<edge source='1' target='2' weight='heavy'/></graph></gexf>")]
    [InlineData("<graph>\n<edge source='1' target='2'>\n<att name='weight' value='INF'/></edge></graph>")]
    [InlineData("graph [\nedge [ source 1 target 2\nvalue \"strong\" ] ]")]
    [InlineData("*Vertices 2\n*Edges\n1 2 -0.5\n")]
    [InlineData("*Vertices 2\n*Edges\n1 2 many\n")]
    [InlineData("*Vertices 2\n*Arcslist\n1 -2\n")]
    [InlineData("*Vertices 2\n*Matrix\n0 -1\n0 0\n")]
    [InlineData("{\"links\":[\n[1,3,1],\n{\"source\":1,\"target\":2,\"weight\":Infinity}]}")]
    [InlineData("""
        [{"metaData":[]},
        {"edges":[{"@id":0,"s":1,"t":2}]},
        {"edgeAttributes":[{"po":0,"n":"weight","v":-2}]}]
        """)]
    public void Refuses_a_bad_weight_with_its_line_only_in_a_weighted_import(string text)
    {
        Assert.StartsWith("On line 3, the weight", Refusal(text, KeepAll).Message);
        Assert.NotEqual(0, Import(text).Graph.EdgeCount);
    }

    [Fact]
    public void Keeps_the_partitions_and_vectors_of_a_pajek_project()
    {
        var read = Import(
            "*Partition sex.clu\n*Vertices 2\n1\n999999998\n*Network n\n*Vertices 2\n*Edges\n1 2\n" +
            "*Network other\n*Vertices 3\n*Arcs\n1 3\n*Vector mean age\n*Vertices 2\n0.5\n7\n" +
            "*Partition of other\n*Vertices 3\n1\n1\n2\n*Permutation p\n*Vertices 2\n2\n1\n");

        Assert.Equal(("1~2", "sex:Number=1,; mean age:Number=0.5,7"), (read.Spelled(), Columns(read.Columns)));
        read.AssertNote("left out: \"of other\"");
    }

    [Fact]
    public void Keeps_the_partitions_beside_a_pajek_network_in_an_archive()
    {
        var zip = Zip(("a/class.clu", "*Vertices 2\r\n3\r\n4\r\n"), ("a/ties.net", "*Vertices 2\n*Edges\n1 2\n"));

        Assert.Equal("class:Number=3,4", Columns(Import(zip).Columns));
    }
}
