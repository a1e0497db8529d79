using System.Formats.Tar;
using System.Text;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Encodings, compression, archives and workbooks.</summary>
public class ContainerTests
{
    private const string Edges = "1 2\n2 3\n";
    private const string Read = "1~2 2~3";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Reads_each_encoding(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var mark = hasMark ? encoding.GetPreamble() : [];

        var read = Import([.. mark, .. encoding.GetBytes("Source,Target\r\nZoë,Šárka’s\r\n")]);

        Assert.Equal("Zoë~Šárka’s", read.Spelled());
        Assert.Equal(codePage == 1252, read.Notes.Any(note => note.Contains("Windows-1252")));
    }

    [Fact]
    public void Keeps_characters_whole_across_buffers()
    {
        var read = Import(string.Concat(Enumerable.Repeat("😀語 é😀x\n", 100_000)), new() { Header = false });

        Assert.Equal("😀語~é😀x", read.Spelled());
    }

    [Fact]
    public void Follows_the_encoding_that_xml_declares()
    {
        const string xml = "<?xml version='1.0' encoding='windows-1251'?><graphml><node id='Юг'/></graphml>";

        Assert.Equal("Юг", Import(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(xml)).Spelled());
    }

    [Fact]
    public void Unpacks_whatever_the_name_says()
    {
        byte[][] files =
        [
            Gzip(Gzip(Utf8(Edges))),
            [.. Gzip(Utf8("1 2\n")), .. Gzip(Utf8("2 3\n")), 0, 0, 0],
            [.. Bzip2(Utf8("1 2\n")), .. Bzip2(Utf8("2 3\n"))],
            [.. Bzip2(Utf8(Edges)), 0, 0, 0],
            PackedFiles.Xz,
            [.. PackedFiles.Xz, 0, 0, 0, 0],
            PackedFiles.Zstd,
            [0x50, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 7, .. PackedFiles.Zstd],
            PackedFiles.ZipWithBzip2,
            PackedFiles.ZipWithLzma,
            Zip(("README", Utf8("About")), ("edges.csv.zst", PackedFiles.Zstd)),
            Zip(("data.gz", Gzip(Utf8(Edges)))),
            Gzip(Zip(("data.txt", Edges), ("__MACOSX/._data.txt", "x y"))),
            Zip(("book.xlsx", Xlsx(("Sheet1", "1|2\n2|3")))),
            Bzip2(Tar(("net/README.net", "x y"), ("net/meta.net", "x y"), ("net/out.net", Edges))),
            Gzip(Tar(("m/m_coord.mtx", "7 8"), ("m/m.mtx", "3 3 2\n" + Edges))),
            Zip(("d/group-edges.csv", "7,8"), ("d/edges.csv", Edges), ("d/groups.csv", "8")),
            Zip(("club.txt", "About the club"), ("club.net", "*Vertices 3\n*Edges\n" + Edges)),
        ];

        Assert.All(files, file => Assert.Equal(Read, Import(file, new() { FileName = "upload.bin" }).Spelled()));
    }

    [Fact]
    public void Refuses_an_archive_that_is_cut_at_any_byte()
    {
        var content = Utf8(string.Concat(Enumerable.Range(0, 40).Select(node => $"{node} {node * node}\n")));

        // The last byte of this gzip file is the zero that tops its length, so nothing is lost with it.
        byte[][] files =
        [
            Gzip(content)[..^1], Bzip2(content), Zip(("edges.txt", content)), PackedFiles.Xz, PackedFiles.Zstd,
            PackedFiles.ZipWithLzma,
        ];
        foreach (var file in files)
        {
            Assert.All(Enumerable.Range(7, file.Length - 7), length =>
                Assert.Contains("truncated", Refusal(file[..length]).Message));
        }
    }

    [Fact]
    public void Reads_every_one_of_several_streams_in_a_row() =>
        Assert.All([PackedFiles.Xz, PackedFiles.Zstd], file =>
            Assert.Equal(4, Import([.. file, .. file]).Import.Records));

    [Fact]
    public void No_changed_byte_of_a_compressed_file_changes_the_graph_in_silence()
    {
        byte[][] files = [PackedFiles.Xz, PackedFiles.Zstd, PackedFiles.ZipWithBzip2, PackedFiles.ZipWithLzma];
        foreach (var file in files)
        {
            Assert.All(Enumerable.Range(6, file.Length - 6), place =>
            {
                byte[] changed = [.. file[..place], (byte)(file[place] ^ 4), .. file[(place + 1)..]];
                var error = Record.Exception(() => Assert.Equal(Read, Import(changed).Spelled()));
                Assert.True(error is null or InputException, $"{error}");
            });
        }
    }

    [Theory]
    [InlineData(116, "\u0080\0\0\0\u0080\0\0\u0005")] // A group past 2^31
    [InlineData(136, "\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00ff\u00fb")] // A date in 1969
    [InlineData(124, "\u0080\0\0\0\0\0\0\0\0\0\0\u0008")] // The size in binary
    [InlineData(257, "\0\0\0\0\0\0\0\0")] // V7, which has no mark
    public void Reads_a_tar_whatever_its_other_fields_hold(int offset, string field)
    {
        var tar = Tar(("edges.txt", Edges));
        Encoding.Latin1.GetBytes(field).CopyTo(tar, offset);
        "        "u8.CopyTo(tar.AsSpan(148));
        Utf8(Convert.ToString(tar[..512].Sum(value => value), 8).PadLeft(6, '0') + "\0").CopyTo(tar, 148);

        Assert.Equal(Read, Import(tar).Spelled());
    }

    [Theory]
    [InlineData(TarEntryFormat.Gnu)]
    [InlineData(TarEntryFormat.Pax)]
    [InlineData(TarEntryFormat.Ustar)]
    public void Finds_a_file_in_a_tar_by_its_long_name(TarEntryFormat format)
    {
        var name = $"{new string('d', 90)}/{new string('f', 90)}.txt";
        var tar = Written(stream =>
        {
            using var writer = new TarWriter(stream);
            foreach (var (path, text) in new[] { ("edges.csv", "7,8"), (name, Edges) })
            {
                TarEntry entry = format switch
                {
                    TarEntryFormat.Gnu => new GnuTarEntry(TarEntryType.RegularFile, path),
                    TarEntryFormat.Pax => new PaxTarEntry(TarEntryType.RegularFile, path),
                    _ => new UstarTarEntry(TarEntryType.RegularFile, path),
                };
                entry.DataStream = new MemoryStream(Utf8(text));
                writer.WriteEntry(entry);
            }
        });

        Assert.Equal(Read, Import(Gzip(tar), new() { Entry = name }).Spelled());
    }

    [Fact]
    public void Refuses_a_tar_that_is_cut_short_or_has_a_damaged_header()
    {
        var tar = Tar(("edges.txt", Edges), ("readme", "x"));

        Assert.All([516, 1000, 1100, 1536], length => Assert.Contains("truncated", Refusal(tar[..length]).Message));
        Assert.Contains("damaged", Refusal([(byte)'f', .. tar[1..]]).Message);
    }

    [Theory]
    [InlineData("\u0080\u0004\u0095\u0005\0\0\0\0\0\0\0]\u0094.", "pickle")]
    [InlineData("(lp0\n(I1\nI2\ntp1\na.", "pickle")]
    [InlineData("ccopy_reg\n_reconstructor\np0\n(cnetworkx.classes.graph\nGraph\n", "pickle")]
    [InlineData("]q\0(K\u0001K\u0002tq\u0001a.", "pickle")]
    [InlineData("\u00e2\u009b\u00be gt\u0001\0", "graph-tool")]
    [InlineData("RDX3\nX\n", "R data")]
    [InlineData("\u0093NUMPY\u0001\0", "save_npz")]
    public void Refuses_other_binary_files_by_name(string bytes, string name)
    {
        var file = Encoding.Latin1.GetBytes(bytes);

        Assert.All([file, Gzip(file)], packed => Assert.Contains(name, Refusal(packed).Message));
    }

    [Fact]
    public void Refuses_a_zip_entry_that_fails_its_checksum()
    {
        var zip = Zip(("edges.txt", Edges));
        zip[zip.AsSpan().IndexOf(Utf8(Edges))] = (byte)'7';

        Assert.Contains("damaged", Refusal(zip).Message);
    }

    [Fact]
    public void Takes_the_edges_and_not_their_labels_from_a_network_repository_archive() =>
        Assert.Equal(Read, Import(Zip(("net.link_labels", "1\n1\n"), ("net.edges", Edges))).Spelled());

    [Fact]
    public void Asks_for_the_entry_where_the_choice_is_unclear()
    {
        var zip = Zip(("in/may_edges.csv", "7,8"), ("in/june_edges.csv", Edges));

        foreach (var error in new[] { Refusal(zip), Refusal(zip, new() { Entry = "july" }) })
        {
            Assert.Equal("entry", error.Field);
            Assert.Contains("\"in/may_edges.csv\", \"in/june_edges.csv\"", error.Message);
        }

        Assert.Equal(Read, Import(zip, new() { Entry = "june_edges.csv" }).Spelled());
    }

    [Theory]
    [InlineData("# index, name\n1,a\n2,b\n3,c\n4,d\n", Read + " 4")]
    [InlineData("Id\n1\n2\n3\n4\n", Read + " 4")]
    [InlineData("name,id\na,1\nb,2\nc,3\nd,4\n", Read + " 4")]
    public void Keeps_the_lone_nodes_of_a_node_table_that_matches(string nodes, string expected) =>
        Assert.Equal(expected, Import(Zip(("edges.csv", Edges), ("nodes.csv", nodes))).Spelled());

    [Fact]
    public void Reads_the_sheet_that_holds_the_edges()
    {
        var book = Xlsx(
            ("People", "Id|Label\n1|Ann"),
            ("Ties", "|Friends in class\n\n|Weight|From|To\n|1.5|Lee, \"Al\"|12345678901234\n|2|007|2.5"));

        var read = Import(book);

        Assert.Equal((ImportFormat.Xlsx, "Lee, \"Al\"~12345678901234 007~2.5"), (read.Import.Format, read.Spelled()));
        Assert.Contains("table of nodes", Refusal(book, new() { Sheet = "people" }).Message);
        Assert.Equal("a~b", Import(Xlsx(("Sheet1", "|a|b\na|0|1\nb|1|0"), ("Sheet2", ""))).Spelled());
    }

    [Fact]
    public void Asks_for_the_sheet_where_the_choice_is_unclear()
    {
        var book = Xlsx(("May", "from|to|weight\n\n1|2|x"), ("June", "from|to\n1|2\n2|3"));

        Assert.Equal("sheet", Refusal(book).Field);
        Assert.Contains("\"May\", \"June\"", Refusal(book, new() { Sheet = "July" }).Message);
        Assert.Matches("(row|line) 3", Refusal(book, new() { Sheet = "May", Weighted = true }).Message);
        Assert.Equal(Read, Import(book, new() { Sheet = "2" }).Spelled());
    }

    [Fact]
    public void Refuses_what_is_past_a_limit()
    {
        var claimsTooMuch = Zip(("edges.txt", Edges));
        claimsTooMuch[claimsTooMuch.AsSpan().IndexOf("PK\u0001\u0002"u8) + 27] = 0x7F;
        var comment = Gzip(Utf8($"# {new string('x', 1 << 20)}\n"));
        var edges = Gzip(Utf8(string.Concat(Enumerable.Repeat(Edges, 50_000))));
        var bomb = Gzip([.. edges, .. Enumerable.Repeat(comment, 300).SelectMany(member => member)]);

        Assert.Contains("unpacks to more than 256 MiB", Refusal(claimsTooMuch).Message);
        Assert.Contains("unpacks to more", Refusal(bomb).Message);
        Assert.Contains("line 2 is past the limit", Refusal("1 2\n" + new string('x', 17 << 20)).Message);
        Assert.Contains("64 KiB", Refusal("1 " + new string('x', 70_000)).Message);
        Assert.Contains("packed more than", Refusal(Gzip(Gzip(Gzip(Gzip(Gzip(Utf8(Edges))))))).Message);
    }

    [Theory]
    [InlineData(2, 9, "MaxNodes")]
    [InlineData(9, 1, "MaxEdges")]
    public void Keeps_to_the_limits_of_the_run(int nodes, int edges, string setting)
    {
        var run = new RunContext { Limits = new SizeLimits(nodes, edges) };

        Assert.All([Edges, "a b\nb c\n"], text =>
            Assert.Contains(setting, Assert.Throws<InputException>(() => Import(Utf8(text), run: run)).Message));
    }

    [Fact]
    public void Lets_failures_that_are_not_the_files_pass_through()
    {
        var noRoom = new RunContext { OnSizeKnown = _ => throw new InvalidOperationException() };
        var canceled = new RunContext { Cancellation = new CancellationToken(canceled: true) };

        foreach (var file in new[] { Gzip(Utf8(Edges)), Zip(("e", Edges)), Xlsx(("S", "1|2")), Utf8("[[1,2]]") })
        {
            Assert.Throws<IOException>(() => GraphImporter.Read(new FailingStream(file), new(), new RunContext()));
            Assert.Throws<InvalidOperationException>(() => Import(file, run: noRoom));
            Assert.Throws<OperationCanceledException>(() => Import(file, run: canceled));
        }
    }

    /// <summary>Serves the first look at a file, and fails once a reader is at work on it.</summary>
    private sealed class FailingStream(byte[] file) : MemoryStream(file)
    {
        private int reads;

        public override int Read(Span<byte> buffer) => ++reads > 1 ? throw new IOException() : base.Read(buffer);
    }
}
