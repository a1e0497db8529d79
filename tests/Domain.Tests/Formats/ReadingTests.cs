using System.Text;
using Corewalk.Domain.Formats;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Untidy tables are read rightly, or asked about with the right reading on offer.</summary>
public class ReadingTests
{
    /// <summary>Sixty distinct edges among twenty people, each of whom is at both ends.</summary>
    private static readonly (int From, int To)[] Ties =
        [.. Enumerable.Range(0, 60).Select(n => (1 + (7 * n % 20), 1 + (((7 * n) + 1 + (n / 20)) % 20)))];

    /// <summary>In a row, {0} and {1} are the ends, {2} a row number, {3} a time, {4} a flag and {5} a layer.</summary>
    [Theory]
    [InlineData("", "{3} {0} {1}")]
    [InlineData("", "{3}\t{0}\t{1}\tward{4}\tward{4}")]
    [InlineData("", "{2},{0},{1},1")]
    [InlineData("", "{5} {0} {1} 1")]
    [InlineData("", "{4},{0},{1}")]
    [InlineData("", "0.{2}5 {0} {1}")]
    [InlineData("", "L{5},90{5},P{0},70{0},P{1},70{1}")]
    [InlineData("", "{0} {1} {5} {3}")]
    [InlineData("", "{0} {1} {4} {2}")]
    [InlineData("bout,season,groomer,groomee\n", "{2},199{5},{0},{1}")]
    [InlineData("from,to,giver,taker\n", "{3},{3}9,P{0},P{1}")]
    [InlineData("who,whom,is_source,is_target\n", "P{0},P{1},{4},1")]
    [InlineData("#Record\tTaxon of A\tSymbol A\tSymbol B\n", "8{3}\t9606\tP{0}\tP{1}")]
    public void Finds_the_ends_by_their_values(string header, string row)
    {
        var rows = Ties.Select((tie, n) =>
            string.Format(null, row + "\n", tie.From, tie.To, n + 1, 5000 + (20 * n), n * n % 3, 1 + (n / 25)));

        var read = Import(header + string.Concat(rows));

        Assert.Equal(string.Join(' ', Ties.Select(tie => $"{tie.From}~{tie.To}")), read.Spelled().Replace("P", ""));
    }

    [Theory]
    [InlineData("a,b,met\np,q,1\np,r,0\np,s,0\nq,r,1\nq,s,0\nr,s,0\n", "p~q q~r s")]
    [InlineData("a,b,met\np,q,TRUE\np,r,FALSE\np,s,FALSE\nq,r,TRUE\nq,s,NA\nr,s,FALSE\n", "p~q q~r s")]
    [InlineData("1 2 2.5\n1 3 0\n1 4 0.0\n2 3 1\n2 4 0\n3 4 0\n", "1~2 2~3 4")]
    [InlineData("from,to,tie\np,q,1\nr,s,0\n", "p~q r s")]
    [InlineData("from,to,weight\np,q,1\nr,s,0\n", "p~q r~s")]
    [InlineData("source,target\n1,2.0\n2,3.0\n4,\n", "1~2 2~3 4")]
    [InlineData("from,to\n1e+05,7\n7,100000\n007,1.1\n1.10,7\n", "100000~7 007~1.1 1.10~7")]
    [InlineData("from,to\nann,bo\ncy,NA\n", "ann~bo cy")]
    [InlineData("from,to\n1,2\nNA,3\n", "1~2 3")]
    [InlineData("from,to\nann,NA\nNA,bo\n", "ann~NA NA~bo")]
    [InlineData("name,friends\nann,bo;cy\nbo,cy\ncy,\n", "ann~bo ann~cy bo~cy")]
    [InlineData("paper,cites\np,\"['q', 'r']\"\nq,[]\n", "p~q p~r")]
    [InlineData("person,city\nann,\"Paris, Texas\"\nbo,\"Austin, Texas\"\n", "ann~Paris, Texas bo~Austin, Texas")]
    [InlineData("id,age,friend1,friend2,friend3\n1,14,2,3,0\n2,15,3,0,0\n3,14,0,0,0\n4,9,0,0,0\n", "1~2 1~3 2~3 4")]
    [InlineData("pupil,Q4_1,Q4_2\nann,bo,cy\nbo,cy,NA\ncy,,\n", "ann~bo ann~cy bo~cy")]
    [InlineData("Name,Best friend,Next friend\nann,bo,cy\nbo,cy,\ncy,,\n", "ann~bo ann~cy bo~cy")]
    [InlineData("id,name,manager_id\n1,Ann,\n2,Bo,1\n3,Cy,1\n4,Di,2\n", "2~1 3~1 4~2")]
    [InlineData("Источник,Цель\nя,ты\nты,он\n", "я~ты ты~он")]
    [InlineData("甲方,乙方\nann,bo\nbo,cy\ncy,di\ndi,ed\n", "ann~bo bo~cy cy~di di~ed")]
    [InlineData(",a,b,c,Total\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4\n", "a~b a~c")]
    [InlineData(",a,b,c,Σ\na,0,1,1,2\nb,1,0,1,2\nc,1,1,0,2\nΣ,2,2,2,\n", "a~b a~c b~c")]
    [InlineData(",BP,Eni,Total\nBP,0,0,1\nEni,0,0,1\nTotal,1,1,0\n", "BP~Total Eni~Total")]
    [InlineData(",a,b,c\na,0\nb,1,0\nc,0,1,0\n", "b~a c~b")]
    [InlineData(",a,b,c\nb,1,,\nc,0,1,\nd,0,0,1\n", "b~a c~b d~c")]
    [InlineData("0\n1 0\n0 1 0\n0 0 0 0\n", "2~1 3~2 4")]
    [InlineData("Name,a,b,c\na,,x,\nb,X,,✓\nc,,,\n", "a~b b~c")]
    public void Reads_without_asking(string text, string expected) => Assert.Equal(expected, Import(text).Spelled());

    [Theory]
    [InlineData("hunter,quarry\nowl,vole\nowl,rat\nfox,rat\nfox,hen\nrat,hen\nfox,vole\n", 5, 7)]
    [InlineData("film,genres\nUp,Fun\nIt,Fear\n", 4, 6)]
    [InlineData("from,to\nZA,BW\nZA,NA\n", 2, 3)]
    [InlineData("from,to\nUp,fun|kids\nIt,fear|kids\nHer,love|fun\n", 7, 6)]
    public void Asks_and_each_reading_gives_its_graph(string text, int likeliestNodes, int otherNodes)
    {
        var readings = ImportReading.OfferedBy(Refusal(text));

        Assert.Equal([likeliestNodes, otherNodes], readings.Select(one => Import(text, one.Options).Graph.NodeCount));
    }

    [Fact]
    public void Zero_is_edge_overrules_both_ways()
    {
        Assert.Equal("p~q r~s", Import("from,to,tie\np,q,1\nr,s,0\n", new() { ZeroIsEdge = true }).Spelled());
        Assert.Equal("1~2 3 4", Import("1 2 5\n3 4 0\n", new() { ZeroIsEdge = false }).Spelled());
    }

    [Fact]
    public void Finds_the_zeros_of_a_list_of_all_pairs_that_come_after_the_sample()
    {
        var pairs = from a in Enumerable.Range(0, 60) from b in Enumerable.Range(0, a) select $"{a},{b}";
        var text = "from,to,weight\n" + string.Concat(pairs.Select((pair, n) => $"{pair},{(n < 1500 ? 2 : 0)}\n"));

        Assert.Equal((60, 1500), Import(text).Graph is var graph ? (graph.NodeCount, graph.EdgeCount) : default);
    }

    [Theory]
    [InlineData("shift_jis", "ソース|ポンプ\nポンプ|東京タワー\n")]
    [InlineData("gbk", "张伟|王芳\n王芳|赵秀英\n")]
    [InlineData("windows-1251", "Москва|Тверь\nТверь|Самара\n")]
    [InlineData("windows-1252", "Zoë|François\nFrançois|Müller\n")]
    [InlineData("windows-1252", "Ää|Öö\nÉ|José\n")]
    public void Detects_a_legacy_encoding_even_far_down_the_file(string name, string rows)
    {
        var start = "source|target\n" + string.Concat(Enumerable.Repeat("ann|bo\n", 20_000));
        var file = CodePagesEncodingProvider.Instance.GetEncoding(name)!.GetBytes(start + rows);
        var expected = "ann~bo " + rows.TrimEnd().Replace('|', '~').Replace('\n', ' ');

        Assert.Equal(expected, Import(file).Spelled());
        Assert.Equal(expected, Import(file, new() { Encoding = name }).Spelled());
    }

    [Fact]
    public void Refuses_an_encoding_that_is_unknown_or_does_not_fit()
    {
        Assert.Equal("encoding", Refusal("a b\n", new() { Encoding = "klingon" }).Field);
        Assert.Equal("encoding", Refusal([0x61, 0x20, 0x81, 0x0A], new() { Encoding = "shift_jis" }).Field);
    }
}
