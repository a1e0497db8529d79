using Corewalk.Domain.Formats;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Numbers, headers and columns that can be read two ways.</summary>
public class AmbiguityTests
{
    private static readonly ImportOptions Weighted = new() { Weighted = true };

    [Theory]
    [InlineData('\t', "1,200 0,5", new[] { 1.2, 0.5 })]
    [InlineData(';', "1.200 0.5", new[] { 1.2, 0.5 })]
    [InlineData('\t', "1,200 0.5", new[] { 1200, 0.5 })]
    [InlineData(';', "1.200 0,5", new[] { 1200, 0.5 })]
    [InlineData('\t', "1,200 850 2,000,000", new[] { 1200, 850, 2e6 })]
    [InlineData(';', "1.200,5 3.400 1,125", new[] { 1200.5, 3400, 1.125 })]
    [InlineData('\t', "2 1.125", new[] { 2, 1.125 })]
    [InlineData('\t', "2.000 1.200", new[] { 2, 1.2 })]
    public void The_column_shows_what_a_mark_in_a_weight_means(char delimiter, string weights, double[] expected) =>
        Assert.Equal(expected, Import(Chain(delimiter, weights.Split(' ')), Weighted).Graph.Weights.ToArray());

    [Theory]
    [InlineData("from,to,weight\na,b,850\nb,c,\"1,200\"\n", "line 3, the weight \"1,200\" may be 1.2 or 1200")]
    [InlineData("from;to;weight\na;b;850\nb;c;1.125\n", "line 3, the weight \"1.125\" may be 1.125 or 1125")]
    [InlineData("a b 850\nb c 1.200\n", "line 2, the weight \"1.200\"")]
    [InlineData("a;b;0,5\nb;c;0.5\nc;d;1,200\n", "line 3, the weight \"1,200\"")]
    [InlineData("a,b,850\nb,c,1,200\nc,d,40\n", "line 2, \"1,200\" may be one weight")]
    [InlineData(";a;b;c\na;0;850;0\nb;850;0;1.200\nc;0;1.200;0\n", "line 3, the weight \"1.200\"")]
    public void Refuses_a_weight_that_its_column_leaves_open(string text, string cause)
    {
        Assert.Contains(cause, Refusal(text, Weighted).Message);
        Assert.False(Import(text).Graph.IsWeighted);
    }

    [Fact]
    public void Weights_far_down_a_list_of_numbers_are_judged_too()
    {
        string[] whole = [.. Enumerable.Repeat("850", 1500)];

        Assert.Contains("line 1501,", Refusal(Chain(' ', [.. whole, "1.200", .. whole]), Weighted).Message);
        Assert.Equal(1.2, Import(Chain(' ', ["1.200", .. whole, "0.5", .. whole]), Weighted).Graph.Weights[0]);
        Assert.Equal(1200, Import(Chain(';', ["0,5", .. whole, "1.200", .. whole]), Weighted).Graph.Weights[1501]);
    }

    /// <summary>Each file joins three nodes by two edges, whose weights are {0} and {1}.</summary>
    [Theory]
    [InlineData("""{"links":[{"source":"a","target":"b","value":"{0}"},{"source":"b","target":"c","value":"{1}"}]}""")]
    [InlineData("""graph [ edge [ source 1 target 2 weight "{0}" ] edge [ source 2 target 3 weight "{1}" ] ]""")]
    [InlineData("<gexf><graph><edges><edge source='a' target='b' weight='{0}'/>" +
        "<edge source='b' target='c' weight='{1}'/></edges></graph></gexf>")]
    [InlineData("*Vertices 3\n*Edges\n1 2 {0}\n2 3 {1}\n")]
    [InlineData("*Vertices 3\n*Matrix\n0 {0} 0\n0 0 {1}\n0 0 0\n")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 {0}\n2 3 {1}\n% the end of the file\n")]
    [InlineData("%%MatrixMarket matrix array real symmetric\n3 3\n0\n{0}\n0\n0\n{1}\n0\n")]
    [InlineData("a\tpp\tb\t{0}\nb\tpp\tc\t{1}\n")]
    public void The_other_weights_show_what_a_comma_means_in_any_format(string pattern)
    {
        string With(string first, string second) => pattern.Replace("{0}", first).Replace("{1}", second);

        Assert.Equal([1.2, 0.5], Import(With("1,200", "0,5"), Weighted).Graph.Weights.ToArray());
        Assert.Equal([1001, 0.5], Import(With("1,001", "0.5"), Weighted).Graph.Weights.ToArray());
        Assert.Equal([0.5, 1200], Import(With("0.5", "1,200"), Weighted).Graph.Weights.ToArray());
        Assert.Equal([1.2, 850], Import(With("1.200", "850"), Weighted).Graph.Weights.ToArray());
        Assert.Contains("may be 1.2 or 1200", Refusal(With("850", "1,200"), Weighted).Message);
        Assert.Contains("may be 1.2 or 1200", Refusal(With("0,5", "1.200"), Weighted).Message);
        Assert.Equal(2, Import(With("850", "1,200")).Graph.EdgeCount);
    }

    [Fact]
    public void A_weight_in_a_dictionary_is_not_cut_at_its_comma() =>
        Assert.Contains("may be 1.2 or 1200", Refusal("a b {'weight': '1,200'}\nb c {}\n", Weighted).Message);

    [Fact]
    public void A_matrix_may_set_thousands_apart()
    {
        var read = Import(";a;b;c\na;0;1.200;0\nb;1.200;0;2.000,5\nc;0;2.000,5;0\n", Weighted);

        Assert.Equal([1200, 2000.5], read.Graph.Weights.ToArray());
    }

    [Theory]
    [InlineData("word,association\ncat,dog\nletter,word\ndog,bone\n")]
    [InlineData("Wort,Antwort,Anzahl\nBuch,Wort,4\nHund,Katze,9\nKatze,Maus,2\n")]
    [InlineData("word,goes with\nant,bee\nbee,wax\ncat,dog\ndog,cat\near,word\nfox,hen\n")]
    public void Asks_about_a_header_whose_word_is_also_a_node(string text) =>
        Assert.Equal([true, false], ImportReading.OfferedBy(Refusal(text)).Select(reading => reading.Options.Header));

    [Theory]
    [InlineData("word,next,count\ncat,word,3\nword,play,2\n", "cat~word word~play")]
    [InlineData("user,item\nuser1,item7\nuser2,item7\nuser3,item8\nuser4,item9\n",
        "user1~item7 user2~item7 user3~item8 user4~item9")]
    [InlineData("word,play\nplay,game\ngame,word\n", "word~play play~game game~word")]
    public void Tells_a_header_from_an_edge_that_is_like_it(string text, string expected) =>
        Assert.Equal(expected, Import(text).Spelled());

    [Theory]
    [InlineData("1 1 2|1 3 4|2 1 5|2 2 5|2 4 2|3 2 1|3 4 3|3 5 4|3 7 4|3 8 3")]
    [InlineData("2 8 2|3 8 2|3 7 4|1 6 3|1 8 1|2 4 1|1 7 5|1 1 5|1 2 3|2 5 2")]
    [InlineData("0 1 5|0 2 8|0 3 4|0 4 12|0 5 8|0 6 11|0 7 1|0 8 10|0 9 7|0 10 2|0 11 3|0 12 6")]
    [InlineData("1 5 5|2 1 4|3 11 2|4 6 1|5 19 6|6 4 7|7 3 6|8 15 4|9 2 6|10 17 1|" +
        "11 8 1|12 17 2|13 7 5|14 12 3|15 1 8|16 2 6|17 16 6|18 13 7|19 6 9|20 14 7")]
    public void Takes_the_first_two_columns_before_a_rating_or_a_weight(string rows)
    {
        var text = rows.Replace('|', '\n');

        Assert.Equal(Import(text, new() { SourceColumn = "1", TargetColumn = "2" }).Spelled(), Import(text).Spelled());
    }

    /// <param name="rowsPerStep">1 for a row number. A step lists each of its contacts twice.</param>
    [Theory]
    [InlineData(12, 1)]
    [InlineData(300, 1)]
    [InlineData(300, 4)]
    public void Offers_the_ends_of_a_sparse_network_after_a_counter(int rows, int rowsPerStep)
    {
        var random = new Random(1);
        var ends = Enumerable.Range(0, rows).Select(_ => $"{random.Next(50_000)} {random.Next(50_000)}").ToList();
        var text = string.Concat(ends.Select((_, n) => $"{n / rowsPerStep} {ends[rowsPerStep > 1 ? n / 2 : n]}\n"));

        Assert.Contains(
            ImportReading.OfferedBy(Refusal(text)),
            reading => reading.Options is { SourceColumn: "2", TargetColumn: "3" });
    }

    [Theory]
    [InlineData("0 1 13|0 2 6|0 5 9|0 13 18|1 12 14|1 1 11|1 5 15|1 7 12|2 2 3|2 4 19|2 1 11|2 12 16|3 5 9|3 2 6|" +
        "3 1 13|3 2 3|4 1 11|4 7 12|4 4 19|4 10 16|5 13 18|5 12 14")]
    [InlineData("1 7 3|1 3 8|1 7 9|1 9 8|2 1 3|2 3 9|3 0 3|3 5 1|4 7 2|4 9 1|5 4 1|5 9 0")]
    [InlineData("1 4 5|1 0 5|1 0 1|2 0 5|2 4 5|2 0 5|2 4 0|2 0 1|3 1 4|3 2 4|3 4 5|4 0 5|5 2 5|5 1 4|5 2 5|5 4 5")]
    [InlineData("0 0 3|0 5 6|0 2 8|0 0 3|0 0 3|0 0 2|0 5 6|0 0 9|1 1 3|1 0 9|1 0 2|1 5 6|1 0 2|1 3 7|1 3 7|1 2 8|" +
        "2 0 3|2 0 2|2 5 6|2 0 4|2 0 9|2 1 7|2 7 8|2 0 9")]
    public void Offers_the_contacts_after_a_time_step_that_is_as_small_as_the_nodes(string rows) => Assert.Contains(
        ImportReading.OfferedBy(Refusal(rows.Replace('|', '\n'))),
        reading => reading.Options is { SourceColumn: "2", TargetColumn: "3" });

    [Fact]
    public void Tells_a_tree_with_a_word_between_its_ends_from_a_table_of_nodes()
    {
        int[] parents = [0, 1, 0, 2, 0, 4, 3, 2, 8, 8, 5, 8];
        string Rows(Func<int, int> last) =>
            string.Concat(parents.Select((parent, n) => $"{n + 1} {(n % 3 == 0 ? "kin" : "boss")} {last(parent)}\n"));

        Assert.Equal("1~0 2~1 3~0 4~2 5~0 6~4 7~3 8~2 9~8 10~8 11~5 12~8", Import(Rows(parent => parent)).Spelled());
        Assert.Contains("table of nodes", Refusal(Rows(parent => parent % 3)).Message);
    }

    [Fact]
    public void Asks_whether_a_single_cell_of_known_names_is_a_list()
    {
        const string text = "source,target\nAnn,Bob;Cy\nBob,Cy\nDi,Eve;Fay\n";

        Assert.Equal(
            ["Ann~Bob Ann~Cy Bob~Cy Di~Eve Di~Fay", "Ann~Bob;Cy Bob~Cy Di~Eve;Fay"],
            ImportReading.OfferedBy(Refusal(text)).Select(reading => Import(text, reading.Options).Spelled()));
    }

    [Fact]
    public void The_classes_of_the_ends_are_not_the_ends()
    {
        const string text = "720 7 10 B A\n740 4 8 A D\n740 6 2 D C\n740 2 8 C D\n760 1 7 A B\n780 1 7 A B\n" +
            "800 6 2 D C\n820 7 10 B A\n860 9 1 C A\n880 4 8 A D\n";

        Assert.Equal("7~10 4~8 6~2 2~8 1~7 9~1", Import(text).Spelled());
    }

    [Fact]
    public void A_weighted_workbook_does_not_say_that_its_weights_were_dropped()
    {
        var read = Import(Xlsx(("Edges", "ann|bo|2\nbo|cy|1.125")), Weighted with { Directed = true });

        Assert.Equal([2, 1.125], read.Graph.Weights.ToArray());
        Assert.DoesNotContain(read.Notes, note => note.Contains("dropped") || note.Contains("decimal"));
    }

    private static string Chain(char delimiter, string[] weights) =>
        string.Concat(weights.Select((weight, n) => $"{n + 1}{delimiter}{n + 2}{delimiter}{weight}\n"));
}
