using Corewalk.Domain.Formats;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class EdgeTableTests
{
    [Theory]
    [InlineData("p q\nq r")]
    [InlineData("  p \t q  \r\n\r\nq   r\r\n\u001a")]
    [InlineData("p|q\rq|r\r")]
    [InlineData("p,\tq\nq,\tr\n")]
    [InlineData("p\u00a0, \"q\" \nq,r,,\n")]
    [InlineData("# note\n% note\n// note\np q # why\n# note\nq r\n")]
    [InlineData("sep=;\np;q;0,5\nq;r;1,5\n")]
    [InlineData("p q 0,5\nq r 1,5\n")]
    [InlineData("p,q,x|y\nq,r,z|y\n")]
    [InlineData("p q {'w': 1, 'kind': \"it's\"}\nq r {}\n")]
    [InlineData("p,q,{'w': 1, 'v': 2}\nq,r,{}\n")]
    [InlineData("p -> q\nq -> r\n")]
    [InlineData("p\tlikes\tq\nq\tknows\tr\n")]
    [InlineData("0,p,q\n1,q,r\n")]
    [InlineData("2020-01-01,p,q\n2020-01-01,q,r\n")]
    [InlineData(",,\n,p,q\n,q,r\n")]
    public void Finds_the_delimiter_and_the_ends_without_a_header(string text) =>
        Assert.Equal("p~q q~r", Import(text).Spelled());

    [Theory]
    [InlineData("weight,TARGET,Source\n1,q,p\n2,r,q\n")]
    [InlineData("Id,Source Type,Source ID,Target Type,Target ID\n1,x,p,x,q\n2,x,q,x,r\n")]
    [InlineData("from_date,to_date,node1,node2\n1,2,p,q\n3,4,q,r\n")]
    [InlineData("name1,kind1,name2,kind2\np,x,q,x\nq,x,r,x\n")]
    [InlineData("Character,Friend\np,q\nq,r\n")]
    [InlineData("Regulator,Regulated gene\np,q\nq,r\n")]
    [InlineData("Bait\tPrey\np\tq\nq\tr\n")]
    [InlineData("Wer,Wen\np,q\nq,r\nq,p\nr,q\n")]
    [InlineData("Year,Wer,Wen\n2001,p,q\n2001,q,r\n")]
    [InlineData(",Unnamed: 0.1,Unnamed: 0,x,y\n0,0,0,p,q\n1,1,1,q,r\n")]
    [InlineData("ACTIONID,USERID,ITEMID\n0,p,q\n1,q,r\n")]
    [InlineData("id,user_id,friend_id\n1,p,q\n2,q,r\n")]
    [InlineData("# Drug ID\tDrug Name\tGene ID\np\tPea pod\tq\nq\tQuince\tr\n")]
    [InlineData("wer,wen,oft\np,q,3\nq,r,4\n")]
    [InlineData("id,person,friend\n1,p,q\n2,q,r\n")]
    [InlineData("id,parent\np,q\nq,r\n")]
    [InlineData(",0,1\n0,p,q\n1,q,r\n")]
    [InlineData("0,1\np,q\nq,r\n")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",\"p\",\"q\"\n\"2\",\"q\",\"r\"\n")]
    [InlineData("\"from\" \"to\"\n\"4\" \"p\" \"q\"\n\"9\" \"q\" \"r\"\n")]
    [InlineData("# weight, source, target\n1,p,q\n2,q,r\n")]
    [InlineData("#,source,target\n1,p,q\n2,q,r\n")]
    [InlineData("Survey, second wave\nExported:,today\n\nsource,target\np,q\nq,r\n")]
    [InlineData("Flights from here to there\nsource target\np q\nq r\n")]
    [InlineData(",,Looks,Labels\nVertex 1,Vertex 2,Colour,Label\np,q,,\nq,r,,\n")]
    [InlineData("source,target\np,q\n\uFEFFsource,target\nq,r\n")]
    [InlineData("source,target,note\np,q,\"two\nlines, \"\"quoted\"\"\"\nq,r,\n")]
    public void Finds_the_header_and_the_columns_it_names(string text) =>
        Assert.Equal("p~q q~r", Import(text).Spelled());

    [Theory]
    [InlineData("My small network\n1 2\n2 3\n", "1~2 2~3")]
    [InlineData("Source Node Target Node\n1 2\n2 3\n", "1~2 2~3")]
    [InlineData("3\n1 2\n2 3\n", "1~2 2~3")]
    [InlineData("1 2\t5\n2\t3 6\n", "1~2 2~3")]
    [InlineData(",x,y\n0,5,6\n1,6,7\n2,7,8\n", "5~6 6~7 7~8")]
    [InlineData("hub 1\n1 2\n", "hub~1 1~2")]
    [InlineData("node1,node2\nnode3,node4\n", "node1~node2 node3~node4")]
    [InlineData("Quay City,Bay City\nOld City,Cape\n", "Quay City~Bay City Old City~Cape")]
    [InlineData("ann,bo\ncy,di\ndi,ed\ned,flo\nflo,cy\n", "ann~bo cy~di di~ed ed~flo flo~cy")]
    [InlineData("ann bo kin\nann cy kin\n", "ann~bo ann~cy")]
    [InlineData("u v\nx y\n", "u~v x~y")]
    [InlineData("Lee, A\tKim, B\nKim, B\tDe la Paz, C\n", "Lee, A~Kim, B Kim, B~De la Paz, C")]
    [InlineData("\"Al\" Roy,O\"Neil\n", "\"Al\" Roy~O\"Neil")]
    [InlineData("#cats,#dogs\n#dogs,#fish\n", "#cats~#dogs #dogs~#fish")]
    [InlineData("source,target\nann,bo\n#tag,bo\n# note, later\n", "ann~bo #tag~bo")]
    [InlineData("1,2\n#2,3\n3,4\n", "1~2 3~4")]
    [InlineData("-1 +1\n1 01\n1.5 2147483648\n", "-1~+1 1~01 1.5~2147483648")]
    [InlineData("2000000000 7\n7 8\n", "2000000000~7 7~8")]
    [InlineData("0 1 1\n1 2 1\n2 0 1\n", "0~1 1~2 2~0")]
    [InlineData("0 1 0 0\n0 2 0 0\n0 3 0 0\n0 4 0 0\n0 5 0 0\n", "0~1 0~2 0~3 0~4 0~5")]
    public void Keeps_every_edge_and_label(string text, string expected) =>
        Assert.Equal(expected, Import(text).Spelled());

    [Theory]
    [InlineData(" \n\n", "empty")]
    [InlineData("# nothing yet\n", "empty")]
    [InlineData("source,target\n", "no edges")]
    [InlineData("1 2\n2 3\n3\n4 5\n", "line 3")]
    [InlineData("source,target\n\"two\nlines\",b\n\nb\n", "line 5")]
    [InlineData("source,target,weight\na,b,1\nBay, upper,c,2\n", "line 3")]
    [InlineData("Oslo Rome\nOslo New York\n", "line 2")]
    [InlineData("Ann Lee Bo Kim\nBo Kim Cy Roy\n", "names seem to hold spaces")]
    [InlineData("Ann Lee E1\nAnn Lee E2\nBo Kim E1\n", "names seem to hold spaces")]
    [InlineData("Ann Bo {}\nBo Cy Roy {'w': 1}\n", "names seem to hold spaces")]
    [InlineData("# GMT Mon\na 1\nb {'w': 4}\nb 0\n", "multiline")]
    [InlineData("# GMT Mon\nAnn Lee Bo\nBo\n", "names hold spaces")]
    [InlineData("A path  KEY\n 2 1 1 0\npsa  3 3 2 0\n(16I5) (16I5)\n 1 2 3 3\n 2 3\n", "Boeing")]
    [InlineData("a,b\n\"c,d\ne,f\n", "line 2, a quotation mark")]
    [InlineData("a,b\n\"c,d\n\"e\",f\n", "line 2, a quotation mark")]
    [InlineData("(1, 2)\n(2, 3)\n", "bracket")]
    [InlineData("Id,Label\na,Ann\nb,Bo\n", "table of nodes")]
    [InlineData("id,name,ml_target\n0,Ann,1\n1,Bo,0\n", "table of nodes")]
    [InlineData("id,f1,f2\n0,0.5,7\n1,0.25,8\n", "table of nodes")]
    [InlineData("user_id,gender\n7,f\n9,m\n", "table of nodes")]
    [InlineData("Target,Weight\na,1\na,2\n", "not clear which of the columns")]
    [InlineData("a,,1\nb,,2\n", "line 1")]
    [InlineData("1 2\n\r\n\n\r\r\n3\n", "line 6")]
    [InlineData("# index, name\n0,Ann\n1,Bo\n", "table of nodes")]
    [InlineData("1 Ann\n2 Bo\n3 Cy\n4 Di\n5 Ed\n", "table of nodes")]
    [InlineData("\n<HTML><BODY>Gone</BODY></HTML>", "HTML page")]
    [InlineData("404: Not Found", "error message")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", "Git LFS")]
    [InlineData("digraph G {\na -> b\n}\n", "DOT")]
    [InlineData("c small\np edge 2 1\ne 1 2\n", "DIMACS")]
    [InlineData("1 2\n\0\u0001\u0002 3\n", "binary")]
    public void Names_the_cause_of_a_refusal(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Theory]
    [InlineData("ant,bee\nbee,cat\n", "set header to true")]
    [InlineData("from,to\nbee,cat\n", "set header to false")]
    [InlineData("1 2 0.5\n", "set weighted to true")]
    [InlineData("1 2\n1 3 4\n", "first on line 2")]
    [InlineData("1 2.0\n2 3.0\n", "spelt two ways, as \"2.0\" and \"2\" are")]
    [InlineData("Ann,Bo\nBO.,Cy\n", "\"Bo\" and \"BO.\" are different nodes")]
    [InlineData("1 2\n3 4\n5 6\nTotal 3\n", "such as \"Total\"")]
    [InlineData("# Nodes: 4 Edges: 3\n1 2\n3 4\n", "states 3 edges, but it lists 2")]
    [InlineData("userId,movieId\n1,1\n1,2\n", "set format to bipartite")]
    [InlineData("0,1\n5,6\n6,7\n", "set header to true")]
    [InlineData("Var1,Var2,Freq\nann,bo,2\nann,cy,0\n", "\"Freq\" is 0 became edges too")]
    [InlineData("from,to\nNA,bo\nbo,NA\n", "\"NA\" was read as a node")]
    [InlineData("from,to\n\"bo, cy\",ann\nbo,cy\n", "\"bo, cy\" was read as one node")]
    [InlineData("% asym unweighted\n1 2\n", "direction")]
    public void Says_what_it_assumed(string text, string note) => Import(text).AssertNote(note);

    [Fact]
    public void Passes_over_the_time_that_starts_each_line_of_a_contact_list()
    {
        var contacts = Enumerable.Range(0, 90).Select(n => $"{9000 + (n / 3)} {n % 30} {(n + 1) % 30}\n");
        var edgesWithIds = Enumerable.Range(1, 90).Select(n => $"0 {n} {n + 1}\n");

        Assert.Equal(TestGraphs.Ring(30).Edges(), Import(string.Concat(contacts)).Graph.Edges());
        Assert.StartsWith("0~1 0~2 ", Import(string.Concat(edgesWithIds)).Spelled());
    }

    [Fact]
    public void A_first_row_that_touches_no_other_is_a_header_only_where_such_edges_are_rare()
    {
        static string Name(int node) => $"N{(char)('a' + (node / 26))}{(char)('a' + (node % 26))}";
        var path = Enumerable.Range(0, 30).Select(node => $"{Name(node)},{Name(node + 1)}\n");
        var pairs = Enumerable.Range(0, 30).Select(pair => $"{Name(2 * pair)},{Name((2 * pair) + 1)}\n");

        Assert.Equal(30, Import("Wer,Wen\n" + string.Concat(path)).Graph.EdgeCount);
        Assert.Equal(31, Import("Wer,Wen\n" + string.Concat(pairs.Reverse())).Graph.EdgeCount);

        // Above rows that are sorted, it is out of place.
        Assert.Equal(2, ImportReading.OfferedBy(Refusal("Wer,Wen\n" + string.Concat(pairs))).Count);
    }

    [Fact]
    public void Refuses_metis_which_looks_like_an_adjacency_list() =>
        Assert.Contains("METIS", Refusal("3 2\n2\n1 3\n2\n", new() { FileName = "path.graph" }).Message);

    [Fact]
    public void Counts_what_it_drops_and_keeps_the_first_of_each_edge()
    {
        var read = Import("2 1\n3 3\n1 2\n1 4\n2 1\n");

        Assert.Equal("2~1 1~4 3", read.Spelled());
        Assert.Equal(new ImportSummary(ImportFormat.Edgelist, 5, 1, 2), read.Import);
        Assert.Equal(
            ["Dropped 1 self-loop.", "Merged 2 duplicate edges, listed again in either direction."], read.Notes);
    }

    [Fact]
    public void Options_overrule_every_guess()
    {
        Assert.Equal("from~to a~b", Import("from,to\na,b\n", new() { Header = false }).Spelled());
        Assert.Equal("a~b from~to", Import("a,b\nfrom,to\n", new() { Header = false }).Spelled());
        Assert.Equal("2~3", Import("1 2\n2 3\n", new() { Header = true }).Spelled());
        Assert.Equal("c~a", Import("x,y,z\na,b,c\n", new() { SourceColumn = "Z", TargetColumn = "1" }).Spelled());
        Assert.Equal("a~c", Import("x,y,z\na,b,c\n", new() { TargetColumn = "z", Entry = " " }).Spelled());
        Assert.Equal(
            "a~Ann", Import("Id,Label\na,Ann\n", new() { SourceColumn = "id", TargetColumn = "label" }).Spelled());
        Assert.Equal("left:1~right:1", Import("1 1\n", new() { Format = ImportFormat.Bipartite }).Spelled());
    }

    [Theory]
    [InlineData("nope", null, "sourceColumn", "\"from\", \"to\"")]
    [InlineData("0", null, "sourceColumn", "from 1 to 2")]
    [InlineData(null, "3", "targetColumn", "from 1 to 2")]
    [InlineData("1", "from", "targetColumn", "different")]
    public void Blames_the_option_at_fault(string? source, string? target, string field, string hint)
    {
        var error = Refusal("from,to\na,b\n", new() { SourceColumn = source, TargetColumn = target });

        Assert.Equal(field, error.Field);
        Assert.Contains(hint, error.Message);
    }

    [Fact]
    public void The_fast_path_agrees_with_splitting_each_line()
    {
        var number = Gen.OneOf(Gen.Long[0, 99], Gen.Long[0, 9_999_999], Gen.Long[9_999_000, 1_100_000_000])
            .Select(n => $"{n}");
        var files =
            from delimiter in AnyOf(" ", "\t", ",", ", ", ";", "  ")
            from ending in AnyOf("\n", "\r\n", "\r", " \n", $"{delimiter}0.5\n")
            from oddOne in AnyOf("7", "007", "7x", "12345678901", "-7")
            from pairs in Gen.Select(number, number).List[30, 60]
            select (delimiter, ending, pairs.Take(20).Append(("1", oddOne)).Concat(pairs.Skip(20)).ToList());

        files.ForAll(file =>
        {
            var (delimiter, ending, pairs) = file;
            var text = string.Concat(pairs.Select(pair => pair.Item1 + delimiter + pair.Item2 + ending));
            var expected = pairs.Where(pair => pair.Item1 != pair.Item2)
                .DistinctBy(pair => string.Join(' ', new[] { pair.Item1, pair.Item2 }.Order()))
                .Select(pair => $"{pair.Item1}~{pair.Item2}");

            Assert.Equal(expected, Import(text).Spelled().Split(' ').Where(item => item.Contains('~')));
        });
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Counts_lines_across_buffers(string ending)
    {
        var text = string.Concat(Enumerable.Range(0, 60_000).Select(node => $"{node} {node / 2}{ending}")) + "5";

        Assert.Contains("line 60001,", Refusal(text).Message);
    }

    [Fact]
    public void Merges_a_large_star_that_is_listed_both_ways()
    {
        const int leaves = 200_000;
        var outward = Enumerable.Range(1, leaves).Select(leaf => $"0 {leaf}\n");
        var inward = Enumerable.Range(1, leaves).Select(leaf => $"{leaf} 0\n");

        var read = Import(string.Concat(outward.Concat(inward)));

        Assert.True(Enumerable.Range(1, leaves).Select(leaf => (0, leaf)).SequenceEqual(read.Graph.Edges()));
        Assert.Equal(leaves, read.Import.DuplicatesMerged);
        Assert.True(read.Labels.IsNumbered);
    }
}
