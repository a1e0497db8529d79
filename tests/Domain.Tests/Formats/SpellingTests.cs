using System.Text;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>A name is one node, however its accents are coded and whichever encoding each row has.</summary>
public class SpellingTests
{
    private const string Composed = "Zo\u00EB";
    private const string Decomposed = "Zoe\u0308";

    /// <summary>The pairs are the NFC and NFD, or another equivalent form, by Python's unicodedata.</summary>
    [Theory]
    [InlineData(Composed, Decomposed)]
    [InlineData(Decomposed, Composed)]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [InlineData("Vi\u1EC7t", "Vi\u00EA\u0323t")]
    [InlineData("\u00C5sa", "\u212Bsa")]
    [InlineData("\u0419\u043E", "\u0418\u0306\u043E")]
    [InlineData("\u30AC\u30B9", "\u30AB\u3099\u30B9")]
    [InlineData("\uAE40\uC218", "\u1100\u1175\u11B7\u1109\u116E")]
    public void Equivalent_spellings_are_one_node_under_the_first(string first, string second)
    {
        var read = Import($"source,target\nann,{first}\n{second},bo\n");

        Assert.Equal($"ann~{first} {first}~bo", read.Spelled());
        read.AssertNote("Each name was read as one node");
    }

    [Theory]
    [InlineData("Zo\u00E9", Decomposed)]
    [InlineData("Zoe", Decomposed)]
    [InlineData("a\u0301\u0308", "a\u0308\u0301")]
    [InlineData("\uAE30", "\u1100\u1175\u11B7")]
    public void Other_accents_make_another_node_and_need_no_note(string first, string second)
    {
        var read = Import($"source,target\nann,{first}\n{second},bo\n");

        Assert.Equal($"ann~{first} {second}~bo", read.Spelled());
        Assert.DoesNotContain(read.Notes, note => note.Contains(first));
    }

    /// <summary>Each file is the path ann, Zoë, bo. It has {0} and {1} for the two spellings.</summary>
    [Theory]
    [InlineData("ann pp {0}\n{1} pp bo\n")]
    [InlineData("""{"ann": ["{0}"], "{1}": ["bo"], "bo": []}""")]
    [InlineData("""{"ann": ["{0}"], "{0}": ["ann"], "{1}": ["bo"], "bo": []}""")]
    [InlineData("""{"ann": ["{0}", "ann"], "bo": ["{1}"]}""")]
    [InlineData("""[["ann", "{0}"], ["{1}", "bo"]]""")]
    [InlineData("<graphml><graph><node id='ann'/><node id='{0}'/><node id='bo'/>" +
        "<edge source='ann' target='{0}'/><edge source='{1}' target='bo'/></graph></graphml>")]
    [InlineData(",{0},bo,ann\nann,1,0,0\n{1},0,1,1\nbo,1,0,0\n")]
    public void Every_format_joins_them(string pattern)
    {
        var read = Import(pattern.Replace("{0}", Composed).Replace("{1}", Decomposed));

        Assert.Equal((3, 2), (read.Graph.NodeCount, read.Graph.EdgeCount));
    }

    [Theory]
    [InlineData(Composed, Decomposed)]
    [InlineData(Decomposed, Composed)]
    public void A_table_of_nodes_may_have_the_other_spelling(string inEdges, string inNodes)
    {
        using var edges = new MemoryStream(Utf8($"source,target\nann,{inEdges}\n"));
        using var nodes = new MemoryStream(Utf8($"id,age\nann,30\n{inNodes},40\n"));

        var read = GraphImporter.Read(edges, nodes, new(), TestGraphs.OneThread);

        Assert.Equal([30, 40], Assert.Single(read.Columns).Numbers);
    }

    [Fact]
    public void Nodes_that_are_declared_apart_stay_apart_with_a_note()
    {
        var read = Import($"*Vertices 2\n1 {Composed}\n2 {Decomposed}\n*Edges\n1 2\n");

        Assert.Equal($"{Composed}~{Decomposed}", read.Spelled());
        read.AssertNote("kept as two nodes");
    }

    [Theory]
    [InlineData("windows-1252", "Zoë", "Müller")]
    [InlineData("windows-1250", "Dvořák", "Černý")]
    [InlineData("windows-1251", "Москва", "Тверь")]
    [InlineData("shift_jis", "東京タワー", "ポンプ")]
    [InlineData("gbk", "赵秀英", "王芳")]
    [InlineData("euc-kr", "김민준", "이서연")]
    public void Rows_in_UTF8_and_in_a_code_page_share_their_nodes(string encoding, string first, string second)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(encoding)!.GetBytes($"{first},{second}\n");
        var (header, modern) = (Utf8("source,target\n"), Utf8($"ann,{first}\n{second},bo\n"));
        var gap = Utf8(string.Concat(Enumerable.Repeat("ann,bo\n", 30_000)));
        byte[][] files =
        [
            [.. header, .. modern, .. legacy],
            [.. header, .. modern, .. gap, .. legacy],
            [.. Encoding.UTF8.Preamble, .. header, .. modern, .. legacy],
        ];
        byte[] legacyFirst = [.. header, .. legacy, .. gap, .. modern];

        HashSet<string> expected = ["ann", "bo", first, second];
        Assert.All(files, file => Assert.Equal(expected, Import(file).Labels.Names()));
        Assert.All(
            [.. files, legacyFirst],
            file => Assert.Equal(expected, Import(file, new() { Encoding = encoding }).Labels.Names()));
    }

    [Fact]
    public void A_name_that_is_UTF8_by_chance_stays_in_its_code_page()
    {
        var gbk = CodePagesEncodingProvider.Instance.GetEncoding("gbk")!;
        Assert.True(System.Text.Unicode.Utf8.IsValid(gbk.GetBytes("毛小")));

        var read = Import(gbk.GetBytes("source,target\n赵秀英,毛小\n"), new() { Encoding = "gbk" });

        Assert.Equal("赵秀英~毛小", read.Spelled());
    }
}
