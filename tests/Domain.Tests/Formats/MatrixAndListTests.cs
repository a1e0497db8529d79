using Corewalk.Domain.Formats;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class MatrixAndListTests
{
    private const string Banner = "%%MatrixMarket matrix coordinate real general\n";

    [Theory]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\n", "a~b c")]
    [InlineData("Who knows whom;;;\nName;a;b;c\na;;0,5;\nb;;;\nc;NA;;-\n", "a~b c")]
    [InlineData("\ta\tb\tc\nc\t0\t0\t0\na\t0\t1\t0\nb\t0\t0\t0\n", "a~b c")]
    [InlineData("\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 1 0 0\n\"c\" 0 0 0\n", "a~b c")]
    [InlineData("a,b,c\n0,1,0\n1,0,0\n0,0,0\n", "a~b c")]
    [InlineData("a,0,1,0\nb,1,0,0\nc,0,0,0\n", "a~b c")]
    [InlineData(",a,b,c\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", "a~b c")]
    [InlineData(",,a,b,c\n,a,FALSE,TRUE,FALSE\n,b,TRUE,FALSE,FALSE\n,c,FALSE,FALSE,FALSE\n", "a~b c")]
    [InlineData("\"\",\"A.B\",\"X1st\"\n\"A B\",0,1\n\"1st\",1,0\n", "A B~1st")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,0\n\"3\",0,0,0\n", "1~2 3")]
    [InlineData("0.0e+00 2.5e+00 0.0e+00\n2.5e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n", "1~2 3")]
    [InlineData(",0,1,2\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", "0~1 2")]
    [InlineData("id,1,2,3\n1,0,1,0\n2,1,0,0\n3,0,0,0\n", "1~2 3")]
    [InlineData("0,1,2\n0,1,0\n1,0,0\n0,0,0\n", "0~1 2")]
    public void Reads_adjacency_matrices(string text, string expected) =>
        AssertRead(text, ImportFormat.Matrix, expected);

    [Theory]
    [InlineData(",x,y,z\na,1,0,0\nb,1,2,0\n", "a~x b~x b~y z")]
    [InlineData(",x,y\na,1,0\nb,0,1\n", "a~x b~y")]
    [InlineData("Guest,E1,E2,E3\na,1,0,0\nb,0,1,1\n", "a~E1 b~E2 b~E3")]
    [InlineData("1 0 0\n0 1 0\n0 0 1\n1 0 0\n", "row:1~column:1 row:2~column:2 row:3~column:3 row:4~column:1")]
    public void Reads_incidence_matrices(string text, string expected) =>
        AssertRead(text, ImportFormat.Incidence, expected);

    [Theory]
    [InlineData("1 2 3 4\n2 3\n5\n", "1~2 1~3 1~4 2~3 5")]
    [InlineData("a b c\nb c\nc\n", "a~b a~c b~c")]
    [InlineData("a;b;c\nb;a\nc;a\n", "a~b a~c")]
    [InlineData("1 2 3\n2 1 4\n3 1 4\n4 2 3\n", "1~2 1~3 2~4 3~4")]
    [InlineData("Name,Friend 1,Friend 2\na,b,c\nb,c,\nd,,\n", "a~b a~c b~c d")]
    [InlineData("# GMT Mon\n0 1\n0 2\n", "0~1 0~2")]
    [InlineData("1: 2\n2: 3\n", "1~2 2~3")]
    [InlineData("#script.py\n# GMT Mon Jan  1 00:00:00 2001\n# \n0 1\n1 \n2 \n", "0~1 2")]
    public void Reads_adjacency_lists(string text, string expected) => AssertRead(text, ImportFormat.Adjlist, expected);

    [Theory]
    [InlineData(Banner + "% note\n4 4 2\n2 1 .5\n3 2 -1e3\n", "2~1 3~2 4")]
    [InlineData("%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2\n", "2~1 3~2 4")]
    [InlineData("%MatrixMarket matrix coordinate integer symmetric\n% 4 4 2\n2 1 7\n3 2 7\n", "2~1 3~2 4")]
    [InlineData("4 4 2\n2 1\n3 2\n", "2~1 3~2 4")]
    [InlineData("4 2\n2 1\n3 2\n", "2~1 3~2 4")]
    [InlineData("2 1\n3 2\n4 1\n", "2~1 3~2 4~1")]
    [InlineData(Banner + "1 2 1\n1 1 5\n", "row:1~column:1 column:2")]
    [InlineData("%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n0\n0\n", "2~1 3")]
    [InlineData("%%MatrixMarket matrix array real general\n2 2\n0\n0\n1\n0\n", "1~2")]
    public void Reads_matrix_market_with_or_without_a_banner(string text, string expected) =>
        AssertRead(text, ImportFormat.Mtx, expected, fileName: "m.mtx");

    [Fact]
    public void Keeps_the_two_sides_of_a_konect_file_apart() => AssertRead(
        "% bip unweighted\n% 2 2 2\n1 1 \n2 1 ", ImportFormat.Bipartite, "left:1~right:1 left:2~right:1 right:2");

    [Theory]
    [InlineData(Banner + "3 3 3\n2 1 1\n3 1 1\n", "truncated")]
    [InlineData("9 9 30\n2 1\n3 1\n", "truncated")]
    [InlineData(Banner + "3 3 2\n2 1 1\n4 1 1\n% padding for the fast path\n", "line 4")]
    [InlineData(Banner + "3 3 1\n0 1 1\n", "line 3")]
    [InlineData(Banner + "9999999999 9999999999 1\n2 1 1\n", "MaxNodes")]
    [InlineData(Banner + "9 9 9999999999\n2 1 1\n", "MaxEdges")]
    public void Refuses_broken_matrix_market(string text, string cause) =>
        Assert.Contains(cause, Refusal(text, new() { FileName = "m.mtx" }).Message);

    [Theory]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0\nc,0,0,0\n", "line 3")]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,oops\nc,0,0,0\n", "line 3")]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,0\n", "2 rows and 3 columns")]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\nOther,0,1,1\n", "4 rows and 3 columns")]
    [InlineData(",a,b,c,note\na,0,1,0,p\nb,1,0,0,q\nc,0,0,0,r\n", "\"p\" is not a number")]
    [InlineData(",a,a,c\na,0,1,0\na,1,0,0\nc,0,0,0\n", "More than one row")]
    public void Refuses_broken_matrices(string text, string cause) => Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void Refuses_a_dictionary_among_neighbours() => Assert.Contains(
        "line 2, a dictionary", Refusal("a 1\nb {'w': 4}\n", new() { Format = ImportFormat.Adjlist }).Message);

    [Fact]
    public void The_format_option_settles_a_square_table()
    {
        const string text = "0 1 1\n0 0 0\n0 0 0\n";

        Import(text).AssertNote("direction");
        Assert.Equal("1~2 1~3", Import(text).Spelled());
        Assert.Equal("0~1", Import(text, new() { Format = ImportFormat.Edgelist }).Spelled());
        Assert.Equal(6, Import(text, new() { Format = ImportFormat.Incidence }).Graph.NodeCount);
    }

    private static void AssertRead(string text, ImportFormat format, string expected, string? fileName = null)
    {
        var read = Import(text, new() { FileName = fileName });

        Assert.Equal((format, expected), (read.Import.Format, read.Spelled()));
    }
}
