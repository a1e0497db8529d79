using System.IO.Compression;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Directions, weights and node attributes of tables, and their preview.</summary>
public class TableValueTests
{
    private static readonly ImportOptions Everything = new() { Directed = true, Weighted = true };

    private static readonly string[] Seeds =
    [
        "source,target,weight,Type\na,b,2,Directed\nb,c,,Undirected\nc,NA,1,Directed\n",
        "20 1 2 0\n40 1 3 1\n60 2 3 0\n80 1 4 1\n100 2 4 0\n120 3 4 1\n140 4 1 1\n160 2.0 1e+05 1\n",
        ",a,b,c,Total\na,0,1,x,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4\n",
        "0\n1 0\n0 1 0\n0 0 2 0\n",
        "id,age,friend1,friend2\n1,14,2,3\n2,15,3,0\n3,14,,\n",
        "name;friends\nann;\"['bo', 'cy']\"\nbo;cy|ann\n",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 .5\n3 2 4\n",
        "% sym posweighted\n% 2 3 3\n1 2 {'weight': 4}\n2 3 {}\n",
    ];

    [Theory]
    [InlineData("1 2 0.5\n2 1 2\n1 2 1\n", "1>2:1.5 2>1:2")]
    [InlineData("year,weight,from,to,cost\n2001,3,a,b,9\n2002,NA,b,c,9\n", "a>b:3 b>c:1")]
    [InlineData("from;to;kind;n\na;b;kin;0,5\n", "a>b:0.5")]
    [InlineData("a b {'value': 9, 'weight': 4}\nb c {}\n", "a>b:4 b>c:1")]
    [InlineData("Source,Target,Type,Weight\na,b,Directed,2\nb,c,Undirected,3\n", "a>b:2 b>c:3 c>b:3")]
    [InlineData("% sym posweighted\n1 2 3\n2 1 3\n", "1>2:3 2>1:3")]
    [InlineData(",a,b,c\na,0,2,0\nb,3,0,0\nc,0,0.5,0\n", "a>b:2 b>a:3 c>b:0.5")]
    [InlineData(",a,b,c\na,0\nb,2,0\nc,0,0,0\n", "b>a:2 a>b:2")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n2 2 1\n2 1 1e3\n", "2>1:1000")]
    [InlineData("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n", "2>1:4 1>2:4")]
    [InlineData("Name,Friend 1,Friend 2\na,b,c\n", "a>b:1 a>c:1")]
    public void Keeps_directions_and_weights(string text, string expected)
    {
        var (graph, labels, _, _) = Import(text, Everything);

        var arrows = graph.Edges().Select((edge, n) => $"{labels[edge.From]}>{labels[edge.To]}:{graph.Weights[n]}");
        Assert.Equal(expected, string.Join(' ', arrows));
    }

    [Theory]
    [InlineData("from,to,weight\na,b,1\nb,c,-2\n", "line 3, the weight -2 is negative")]
    [InlineData("from,to,weight\na,b,1\nb,c,much\n", "line 3, the weight \"much\"")]
    [InlineData(",a,b,c\na,0,1,0\nb,-1,0,0\nc,0,0,0\n", "line 3")]
    public void Refuses_a_bad_weight_only_if_weights_are_kept(string text, string cause)
    {
        Assert.Contains(cause, Refusal(text, Everything).Message);
        Assert.False(Import(text).Graph.IsWeighted);
    }

    [Fact]
    public void The_fast_path_reads_weights_and_stops_at_a_bad_one()
    {
        var text = string.Concat(Enumerable.Range(0, 2000).Select(n => $"{n} {n + 1} {(n % 7 == 3 ? "" : n / 8.0)}\n"));

        var expected = Enumerable.Range(0, 2000).Select(n => n % 7 == 3 ? 1 : n / 8.0);
        Assert.Equal(expected, Import(text, Everything).Graph.Weights.ToArray());
        Assert.Contains("line 2001,", Refusal($"{text}1 5 -1\n{text}", Everything).Message);
    }

    [Fact]
    public void Joins_a_node_table_from_streams_that_cannot_seek()
    {
        static GZipStream Forward(string text) => new(new MemoryStream(Gzip(Utf8(text))), CompressionMode.Decompress);

        var nodes = Forward(",name,id,age,zip\n0,Cy,3.0,NA,012\n1,Ann,1.0,31,020\n2,Bo,2.0,7,\n");
        var read = GraphImporter.Read(Forward("1 2\n"), nodes, new(), TestGraphs.OneThread);

        Assert.Equal("1~2 3", read.Spelled());
        Assert.Equal("name=Ann,Bo,Cy age=31,7, zip=020,,012", Columns(read));
    }

    [Fact]
    public void Joins_the_node_sheet_that_comes_before_the_edges()
    {
        var book = Xlsx(
            ("Members", "name|from|to\nann|1990|1995\nbo|1992|1999\ncy|1991|1993\ndi|1995|1996"),
            ("Sheet2", "person|partner\nann|bo\nbo|cy\ncy|ann"));

        var read = Import(book);

        Assert.Equal("ann~bo bo~cy cy~ann di", read.Spelled());
        Assert.Equal("from=1990,1992,1991,1995 to=1995,1999,1993,1996", Columns(read));
    }

    [Fact]
    public void A_preview_offers_only_the_weights_that_can_be_kept()
    {
        var signed = Preview("% asym\n1 2 3\n2 3 -1\n");
        var large = Preview(string.Concat(Enumerable.Range(0, 140_000).Select(n => $"{n} {n + 1} {0.5 + (n % 2)}\n")));

        Assert.Equal((true, false, null), (signed.Options.Directed, signed.Options.Weighted, signed.Error));
        Assert.Equal((true, 20), (large.Options.Weighted, large.Rows.Count));
        Assert.Contains(large.Notes, note => note.Contains("only its start"));
        Assert.True(Preview("Id,Label\na,Ann\nb,Bo\n").IsNodeTable);
    }

    [Fact]
    public void A_mutated_table_ends_in_a_refusal_or_in_the_graph_that_its_preview_promises()
    {
        var random = new Random(1);
        string[] pieces =
            ["", "", "\n", ",", " ", "\t", "\"", "0", "NA", "x", "-1", "1e999", "#", "Total", "9999999999"];
        var run = TestGraphs.OneThread with { Limits = new SizeLimits(10_000, 10_000) };
        var graphs = 0;
        for (var trial = 0; trial < 1500; trial++)
        {
            var text = Seeds[trial % Seeds.Length];
            for (var changes = random.Next(1, 5); changes > 0; changes--)
            {
                var start = random.Next(text.Length + 1);
                var end = Math.Min(text.Length, start + random.Next(4));
                text = text[..start] + pieces[random.Next(pieces.Length)] + text[end..];
            }

            var file = new MemoryStream(Utf8(text));
            var preview = ImportPreviewer.Preview(file, nodeTable: null, new(), run);
            if (preview is { Error: null, Readings: [] })
            {
                var plain = preview.Options with { Directed = false, Weighted = false, WeightColumn = null };
                var (promised, read) = (Import(Utf8(text), plain, run), Import(Utf8(text), run: run));
                Assert.True(promised.Spelled() == read.Spelled(), text);
                graphs++;
            }

            var failure = Record.Exception(() => GraphImporter.Read(new MemoryStream(Utf8("1 2\n")), file, new(), run));
            Assert.True(failure is null or InputException, $"{text}{failure}");
        }

        Assert.InRange(graphs, 150, 1400);
    }

    private static ImportPreview Preview(string text) =>
        ImportPreviewer.Preview(new MemoryStream(Utf8(text)), nodeTable: null, new(), TestGraphs.OneThread);

    private static string Columns(ImportedGraph read) => string.Join(' ', read.Columns.Select(column =>
        $"{column.Name}={string.Join(',', Enumerable.Range(0, column.Count).Select(node => column[node]))}"));
}
