using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class MutationTests
{
    private const int Cases = 3000;

    /// <summary>No file here is over a few kilobytes, but the xz and bzip2 readers set up their tables.</summary>
    private const long MostAllocated = 64 << 20;

    private const string Table = "Ties;;\nfrom;to;weight\n\"a;b\";c;0,5\nc;d;1\n";

    private static readonly RunContext Small = new() { Threads = 1, Limits = new SizeLimits(10_000, 10_000) };

    private static readonly NodeLabels Awkward = Labels(["a b", "é", "=c", "4"]);

    private static readonly byte[][] Valid =
    [
        .. Enum.GetValues<ExportFormat>().Select(format => Export(format, TestGraphs.Ring(4), Awkward)),
        .. DocumentTests.Samples.Select(sample => Utf8((string)sample[1])),
        .. DocumentAttributeTests.Mixed.Concat<string>(DocumentAttributeTests.Attributed).Select(Utf8),
        .. JsonLayoutTests.Triangles.Select<string, byte[]>(Utf8),
        Utf8("a pp b c 0.5\nb pd c\nd\n"),
        Utf8("*Vertices 2\n*Arcslist\n1 2\n*Partition p\n*Vertices 2\n1\n2\n"),
        PackedFiles.Xz,
        PackedFiles.Zstd,
        PackedFiles.ZipWithLzma,
        PackedFiles.Csr(3, 3, [0, 2, 3, 3], [1, 2, 2], [0.5, 0, 3]),
        Tar(("1.edges", "2 3\n"), ("1.feat", "2 0\n4 1\n")),
        Utf8(Table),
        Utf8("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n"),
        Utf8("1 2 3 4\n2 1\n3 1 4\n4\n"),
        Utf8("0 1 1\n1 0 0\n1 0 0\n"),
        Utf8("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n"),
        Gzip(Utf8(Table)),
        Bzip2(Utf8(Table)),
        Tar(("edges.csv", Table)),
        Zip(("edges.csv", Table), ("nodes.csv", "id\nc\nd\n")),
        Xlsx(("Sheet1", "from|to\na|1")),
    ];

    private static readonly Gen<Func<byte[], byte[]>> ByteEdits =
        from place in Gen.Double.Unit
        from removed in AnyOf(0, 1, 1, 2, 10, 10_000)
        from inserted in Gen.OneOf(
            Gen.Byte.Array[0, 2],
            Gen.Char["\"\n\r\t ,;#%*[]{}<>&-01"].Array[0, 3].Select(chars => Utf8(new string(chars))),
            Gen.Const(Utf8("99999999999")))
        select Edit(file => Replace(file, (int)(place * file.Length), removed, inserted));

    /// <summary>Replaces a whole word or value, so that the file mostly stays well formed.</summary>
    private static readonly Gen<Func<byte[], byte[]>> ValueEdits =
        from place in Gen.Double.Unit
        from value in AnyOf(
            "null", "[]", "{}", "[[1]]", "[{}]", "{\"id\":[]}", "\"\"", "-1", "0", "1e999", "true", "\"nodes\"",
            "\"edges\"", "\"data\"", "\"id\"", "\"source\"", "\"label\"", "\"v\"",
            "node", "edge", "graph", "att", "key")
        select Edit(file => ReplaceValue(file, place, value));

    private static readonly Gen<ImportOptions> Options =
        from format in AnyOf<ImportFormat?>([.. Enum.GetValues<ImportFormat>(), .. new ImportFormat?[100]])
        from header in AnyOf<bool?>(null, null, true, false)
        from directed in Gen.Bool
        from weighted in Gen.Bool
        select new ImportOptions { Format = format, Header = header, Directed = directed, Weighted = weighted };

    [Fact]
    public void A_damaged_file_gives_a_sound_graph_or_a_refusal() =>
        Mutate(from file in AnyOf(Valid) from edits in ByteEdits.Array[1, 3] select Apply(edits, file));

    [Fact]
    public void A_file_with_the_wrong_values_gives_a_sound_graph_or_a_refusal() =>
        Mutate(from file in AnyOf(Valid) from edits in ValueEdits.Array[1, 2] select Apply(edits, file));

    /// <summary>The arrays are damaged before they are packed, or the archive's checksum would catch it.</summary>
    [Fact]
    public void A_damaged_sparse_matrix_gives_a_sound_graph_or_a_refusal()
    {
        var numbers = Gen.Int[-1, 4].Array[0, 5];
        var arrays =
            from layout in AnyOf("csr", "csc", "coo", "bsr", "dia")
            from shape in AnyOf("(2,)", "(1, 2)", "(2, 1, 1)", "(1, 1, 2)", "(0, 0)")
            from odd in Gen.Select(Gen.Int[0, 15], numbers)
            from edit in ByteEdits
            select SparseArrays(layout, shape).Select((array, index) => (array.Name, Content:
                index == odd.Item1 ? PackedFiles.Npy("<i4", odd.Item2)
                : index + 8 == odd.Item1 ? edit(array.Content)
                : array.Content));

        Mutate(arrays.Select(files => Zip([.. files])));
    }

    private static (string Name, byte[] Content)[] SparseArrays(string layout, string dataShape) =>
    [
        ("format.npy", PackedFiles.Npy("|S3", "()", Utf8(layout))),
        ("shape.npy", PackedFiles.Npy("<i4", [2, 2])),
        ("data.npy", PackedFiles.Npy("|u1", dataShape, [1, 2])),
        ("indices.npy", PackedFiles.Npy("<i4", [1, 0])),
        ("indptr.npy", PackedFiles.Npy("<i4", [0, 1, 2])),
        ("row.npy", PackedFiles.Npy("<i4", [0, 1])),
        ("col.npy", PackedFiles.Npy("<i4", [1, 0])),
        ("offsets.npy", PackedFiles.Npy("<i4", [1])),
    ];

    private static void Mutate(Gen<byte[]> files)
    {
        var graphs = 0;

        Gen.Select(files, Options).ForAll(input => graphs += GivesGraph(input.Item1, input.Item2) ? 1 : 0, Cases);

        Assert.InRange(graphs, Cases / 20, Cases - (Cases / 20));
    }

    private static Func<byte[], byte[]> Edit(Func<byte[], byte[]> edit) => edit;

    private static byte[] Apply(Func<byte[], byte[]>[] edits, byte[] file) =>
        edits.Aggregate(file, (edited, edit) => edit(edited));

    private static byte[] Replace(byte[] file, int start, int removed, byte[] inserted) =>
        [.. file[..start], .. inserted, .. file[Math.Min(file.Length, start + removed)..]];

    private static byte[] ReplaceValue(byte[] file, double place, string value)
    {
        var pattern = place * 1000 % 1 < 0.3 ? @"\[[^\[\]]*\]|\{[^{}]*\}" : @"""[^""]*""|[\w.]+";
        var values = Regex.Matches(Encoding.Latin1.GetString(file), pattern);
        return values.Count > 0 && values[(int)(place * values.Count)] is var old
            ? Replace(file, old.Index, old.Length, Utf8(value))
            : file;
    }

    private static bool GivesGraph(byte[] file, ImportOptions options)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        ImportedGraph read;
        try
        {
            read = GraphImporter.Read(new MemoryStream(file), options, Small with { Cancellation = deadline.Token });
        }
        catch (Exception error)
        {
            Assert.True(error is InputException, $"{options} on {Convert.ToBase64String(file)}: {error}");
            return false;
        }
        finally
        {
            var allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
            Assert.True(allocated < MostAllocated, $"{allocated} bytes for {Convert.ToBase64String(file)}");
        }

        var (graph, summary) = (read.Graph, read.Import);
        Assert.Equal(graph.NodeCount, read.Labels.Names().Except([""]).Count());
        Assert.All(graph.Ends.ToArray(), node => Assert.InRange(node, 0, graph.NodeCount - 1));
        Assert.All(graph.Weights.ToArray(), weight => Assert.InRange(weight, 0, double.MaxValue));
        Assert.All(read.Columns, column => Assert.Equal(graph.NodeCount, column.Count));

        // With directions, one undirected record becomes two arrows.
        var accounted = graph.EdgeCount + summary.SelfLoopsDropped + summary.DuplicatesMerged;
        Assert.InRange(accounted, summary.Records, graph.IsDirected ? 2 * summary.Records : summary.Records);
        return true;
    }
}
