using Corewalk.Domain.Formats;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Formats.DocumentAttributeTests;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>JSON that is not node-link: lines, dictionaries and the layouts of pandas.</summary>
public class JsonLayoutTests
{
    /// <summary>Each has the arrows a→b, b→c and c→a, of weights 2, 3 and 4.</summary>
    public static TheoryData<string> Triangles =>
    [
        """
        {"source":"a","target":"b","weight":2}
        {"source":"b","target":"c","weight":3}

        {"weight":4,"target":"a","source":"c"}
        """,
        """
        {"id":901,"ego":"a","alter":"b","weight":2}
        {"id":902,"ego":"b","alter":"c","weight":3}
        {"id":903,"ego":"c","alter":"a","weight":4}
        """,
        "[\"a\",\"b\",2]\r\n[\"b\",\"c\",3]\r\n[\"c\",\"a\",4]\r\n",
        """
        {"type":"node","id":"0","properties":{"name":"a"}} {"type":"node","id":"1","properties":{"name":"b"}}
        {"type":"node","id":"2","properties":{"name":"c"}}
        {"type":"relationship","id":"0","start":{"id":"0"},"end":{"id":"1"},"properties":{"weight":2}}
        {"type":"relationship","id":"1","start":{"id":"1"},"end":{"id":"2"},"properties":{"weight":3}}
        {"type":"relationship","id":"2","start":{"id":"2"},"end":{"id":"0"},"properties":{"weight":4}}
        """,
        """{"columns":["source","target","weight"],"index":[0,1,2],"data":[["a","b",2],["b","c",3],["c","a",4]]}""",
        """{"data":[["a","b",2],["b","c",3],["c","a",4]],"columns":["from","to","weight"]}""",
        """{"columns":["a","b","c"],"index":["a","b","c"],"data":[[0,2,0],[0,0,3],[4,0,0]]}""",
        """{"source":{"0":"a","1":"b","2":"c"},"target":{"0":"b","1":"c","2":"a"},"weight":{"0":2,"1":3,"2":4}}""",
        """{"source":["a","b","c"],"target":["b","c","a"],"weight":[2,3,4]}""",
        """
        {"0":{"source":"a","target":"b","weight":2},"1":{"source":"b","target":"c","weight":3},
        "2":{"source":"c","target":"a","weight":4}}
        """,
        """
        {"schema":{"fields":[{"name":"index","type":"integer"}],"primaryKey":["index"],"pandas_version":"1.4.0"},
        "data":[{"index":0,"source":"a","target":"b","weight":2},{"index":1,"source":"b","target":"c","weight":3},
        {"index":2,"source":"c","target":"a","weight":4}]}
        """,
        """[["source","target","weight"],["a","b",2],["b","c",3],["c","a",4]]""",
        """{"a":{"b":{"weight":2}},"b":{"c":{"weight":3}},"c":{"a":{"weight":4}}}""",
        """{"a":{"a":0,"b":2,"c":0},"b":{"a":null,"b":0,"c":3},"c":{"a":4,"b":0,"c":0}}""",
        """{"name":"x","graph":{"a":[["b",2]],"b":[["c",3]],"c":[{"node":"a","weight":4}]}}""",
        """{"edges":[{"src":"a","dst":"b","w":2},{"src":"b","dst":"c","w":3},{"src":"c","dst":"a","w":4}]}""",
        """
        {"graphs":[{"directed":true,"nodes":{"a":{},"b":{},"c":{}},"edges":{"x":{"source":"a","target":"b","value":2},
        "y":{"source":"b","target":"c","value":3},"z":{"source":"c","target":"a","value":4}}}]}
        """,
    ];

    [Theory]
    [MemberData(nameof(Triangles))]
    public void Reads_each_layout(string text)
    {
        var read = Import(text, KeepAll);

        Assert.Equal(("a>b:2 b>c:3 c>a:4", 3), (Arrows(read), read.Graph.NodeCount));
        Assert.Contains(read.Import.Format, new[] { ImportFormat.Json, ImportFormat.Jsonl });
    }

    [Theory]
    [MemberData(nameof(Triangles))]
    [InlineData("[[0,0,1,2],[1,2,2,3]]")]
    public void The_options_of_a_preview_give_the_same_edges(string text)
    {
        var preview = ImportPreviewer.Preview(new MemoryStream(Utf8(text)), null, KeepAll, TestGraphs.OneThread);

        Assert.Equal(Arrows(Import(text, KeepAll)), Arrows(Import(text, preview.Options)));
    }

    [Theory]
    [InlineData("""{"a":["b","c"],"b":[],"lone":[],"none":null}""", "a~b a~c lone none")]
    [InlineData("""{"0":[1,2],"1":[0,2],"2":[0,1]}""", "0~1 0~2 1~2")]
    [InlineData(
        """{"links":["data"],"data":["graph","nodes"],"nodes":["links"]}""",
        "links~data data~graph data~nodes nodes~links")]
    [InlineData("""[{"name":"a","imports":["b"]},{"name":"c","imports":[]}]""", "a~b c")]
    [InlineData("{\"a\":[\"b\",\"c\"]}\n{\"d\":[]}\n", "a~b a~c d")]
    [InlineData("""{"edge_index":[[0,0,1,2],[1,2,2,3]],"num_nodes":4}""", "0~1 0~2 1~2 2~3")]
    [InlineData("[1, 2]\n[2, 3]\n", "1~2 2~3")]
    [InlineData("""{"source":"a","target":"b"}""", "a~b")]
    [InlineData("[[0,1,0,0],[1,0,0,1],[0,0,0,0],[0,1,0,0]]", "1~2 2~4 3")]
    [InlineData("[[0,1,1],[1,0,0],[1,0,0]]", "1~2 1~3")]
    [InlineData("{\"nodes\":[1,2],\"links\":[[1,2]]}\n{\"nodes\":[3,4],\"links\":[[3,4]]}\n", "1~2")]
    public void Reads_dictionaries_and_bare_lists(string text, string expected) =>
        Assert.Equal(expected, Import(text).Spelled());

    [Fact]
    public void Reads_lines_beyond_the_first_buffer_and_names_the_line_that_is_cut()
    {
        var lines = string.Concat(Enumerable.Range(1, 9000).Select(node => $$"""{"from":0,"to":{{node}}}""" + "\n"));

        Assert.Equal((ImportFormat.Jsonl, 9000), (Import(lines).Import.Format, Import(lines).Graph.EdgeCount));
        Assert.Contains("On line 9000, the JSON is malformed or truncated", Refusal(lines[..^4]).Message);
    }

    [Fact]
    public void Asks_whether_lists_of_equal_length_are_columns_or_neighbours()
    {
        const string text = """{"grazer":["a","b","c"],"forage":["b","c","a"]}""";

        var graphs = ImportReading.OfferedBy(Refusal(text)).Select(reading => Import(text, reading.Options).Graph);

        Assert.Equal([(3, 3), (5, 6)], graphs.Select(graph => (graph.NodeCount, graph.EdgeCount)));
    }

    [Fact]
    public void Takes_the_ends_of_links_from_the_keys_that_are_named() => Assert.Equal(
        "a~b c",
        Import(
            """{"nodes":["a","b","c"],"links":[{"year":1,"who":"a","whom":"b"}]}""",
            new() { SourceColumn = "who", TargetColumn = "whom" }).Spelled());

    [Theory]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"b"}]}""", "no list of \"links\"")]
    [InlineData("""{"nodes":["a","b"],"links":["a-b"]}""", "no list of \"links\"")]
    [InlineData("""{"a":[0.5,0.25],"b":[0.1,0.2],"c":[1.5]}""", "no list of \"links\"")]
    [InlineData("""{"name":"x","version":"1","scripts":{"test":"y"}}""", "no list of \"links\"")]
    [InlineData("""{"meta":{"v":1,"n":2},"stats":{"x":1}}""", "set header to false")]
    [InlineData("[[1,2,3],[0],[0],[0]]", "different lengths")]
    [InlineData("""[{"metaData":[]},{"status":[{"success":false,"error":"timed out"}]}]""", "timed out")]
    public void Refuses_json_that_holds_no_network(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);
}
