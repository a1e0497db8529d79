using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class MutationTests
{
    private const string Table = "Ties;;\nfrom;to;weight\n\"a;b\";c;0,5\nc;d;1\n";

    private static readonly RunContext Small = new() { Threads = 1, Limits = new SizeLimits(10_000, 10_000) };

    private static readonly NodeLabels Awkward = Labels(["a b", "é", "=c", "4"]);

    private static readonly byte[][] Valid =
    [
        .. Enum.GetValues<ExportFormat>().Select(format => Export(format, TestGraphs.Ring(4), Awkward)),
        .. DocumentTests.Samples.Select(sample => Utf8((string)sample[1])),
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

    [Fact]
    public void A_damaged_file_gives_a_sound_graph_or_a_refusal()
    {
        var pieces = Gen.OneOf(
            Gen.Byte.Array[0, 2],
            Gen.Char["\"\n\r\t ,;#%*[]{}<>&-01"].Array[0, 3].Select(chars => Utf8(new string(chars))),
            Gen.Const(Utf8("99999999999")));
        var edits = Gen.Select(Gen.Double.Unit, AnyOf(0, 1, 1, 2, 10, 10_000), pieces).Array[1, 3];
        var formats = AnyOf<ImportFormat?>([.. Enum.GetValues<ImportFormat>(), .. new ImportFormat?[40]]);
        var graphs = 0;

        Gen.Select(AnyOf(Valid), edits, formats, AnyOf<bool?>(null, null, true, false)).ForAll(
            input =>
            {
                var (file, changes, format, header) = input;
                foreach (var (place, removed, inserted) in changes)
                {
                    var start = (int)(place * file.Length);
                    file = [.. file[..start], .. inserted, .. file[Math.Min(file.Length, start + removed)..]];
                }

                graphs += GivesGraph(file, new ImportOptions { Format = format, Header = header }) ? 1 : 0;
            },
            count: 3000);

        Assert.InRange(graphs, 150, 2850);
    }

    private static bool GivesGraph(byte[] file, ImportOptions options)
    {
        ImportedGraph read;
        try
        {
            read = GraphImporter.Read(new MemoryStream(file), options, Small);
        }
        catch (Exception error)
        {
            Assert.True(error is InputException, $"{options} on {Convert.ToBase64String(file)}: {error}");
            return false;
        }

        var (graph, summary) = (read.Graph, read.Import);
        Assert.Equal(graph.NodeCount, read.Labels.Names().Except([""]).Count());
        Assert.All(graph.Ends.ToArray(), node => Assert.InRange(node, 0, graph.NodeCount - 1));
        Assert.Equal(summary.Records, graph.EdgeCount + summary.SelfLoopsDropped + summary.DuplicatesMerged);
        return true;
    }
}
