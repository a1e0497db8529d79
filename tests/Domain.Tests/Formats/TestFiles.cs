using System.Formats.Tar;
using System.IO.Compression;
using System.Security;
using System.Text;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using SharpCompress.Compressors.BZip2;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Makes small files in memory, and reads them.</summary>
internal static class TestFiles
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static ImportedGraph Import(string text, ImportOptions? options = null) => Import(Utf8(text), options);

    public static ImportedGraph Import(byte[] file, ImportOptions? options = null, RunContext? run = null) =>
        GraphImporter.Read(new MemoryStream(file), options ?? new(), run ?? TestGraphs.OneThread);

    public static InputException Refusal(string text, ImportOptions? options = null) => Refusal(Utf8(text), options);

    public static InputException Refusal(byte[] file, ImportOptions? options = null) =>
        Assert.Throws<InputException>(() => Import(file, options));

    /// <summary>The edges in stored order and then the nodes without any, as in "a~b b~c d".</summary>
    public static string Spelled(this ImportedGraph read)
    {
        var edges = read.Graph.Edges().Select(edge => $"{read.Labels[edge.From]}~{read.Labels[edge.To]}");
        var isolated = Enumerable.Range(0, read.Graph.NodeCount).Except(read.Graph.Ends.ToArray());
        return string.Join(' ', edges.Concat(isolated.Select(node => read.Labels[node])));
    }

    public static void AssertNote(this ImportedGraph read, string part) =>
        Assert.Contains(part, string.Join('\n', read.Notes));

    public static HashSet<string> Names(this NodeLabels labels) =>
        [.. Enumerable.Range(0, labels.Count).Select(node => labels[node])];

    public static NodeLabels Labels(IEnumerable<string> names)
    {
        var offsets = new List<int> { 0 };
        var text = new List<byte>();
        foreach (var name in names)
        {
            text.AddRange(Utf8(name));
            offsets.Add(text.Count);
        }

        return new NodeLabels([.. text], [.. offsets]);
    }

    public static byte[] Export(ExportFormat format, Graph graph, NodeLabels labels) => Written(stream => GraphExporter
        .Prepare(format, graph, labels, () => graph.AsNetwork().Shells(TestGraphs.OneThread))
        .WriteTo(stream, CancellationToken.None));

    public static byte[] Gzip(byte[] content) => Written(stream =>
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Fastest);
        gzip.Write(content);
    });

    public static byte[] Bzip2(byte[] content) => Written(stream =>
    {
        using var bzip2 = BZip2Stream.Create(stream, SharpCompress.Compressors.CompressionMode.Compress, false);
        bzip2.Write(content);
    });

    public static byte[] Zip(params (string Name, string Text)[] files) =>
        Zip([.. files.Select(file => (file.Name, Utf8(file.Text)))]);

    public static byte[] Zip(params (string Name, byte[] Content)[] files) => Written(stream =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
        foreach (var (name, content) in files)
        {
            var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
            entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var data = entry.Open();
            data.Write(content);
        }
    });

    public static byte[] Tar(params (string Name, string Text)[] files) => Written(stream =>
    {
        using var tar = new TarWriter(stream);
        foreach (var (name, text) in files)
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
            {
                DataStream = new MemoryStream(Utf8(text)),
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
        }
    });

    /// <summary>A workbook whose sheets are given as lines of cells set apart by bars.</summary>
    public static byte[] Xlsx(params (string Name, string Rows)[] sheets)
    {
        const string schemas = "http://schemas.openxmlformats.org";
        const string main = $"xmlns='{schemas}/spreadsheetml/2006/main'";
        const string relations = $"{schemas}/officeDocument/2006/relationships";

        static string Cell(string text) => text switch
        {
            "" => "<c/>",
            [>= '1' and <= '9', ..] => $"<c><v>{text}</v></c>",
            _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        };
        static string Row(string line) => $"<row>{string.Concat(line.Split('|').Select(Cell))}</row>";
        static string Rows(string lines) => string.Concat(lines.Split('\n').Select(Row));
        string Each(Func<int, string> element) => string.Concat(Enumerable.Range(0, sheets.Length).Select(element));

        var listed = Each(i => $"<sheet name='{sheets[i].Name}' sheetId='{i + 1}' r:id='s{i}'/>");
        var linked = Each(i => $"<Relationship Id='s{i}' Type='{relations}/worksheet' Target='worksheets/s{i}.xml'/>");
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook {main} xmlns:r='{relations}'><sheets>{listed}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{schemas}/package/2006/relationships'>{linked}</Relationships>"),
            .. sheets.Select((sheet, i) => (
                $"xl/worksheets/s{i}.xml",
                $"<worksheet {main}><sheetData>{Rows(sheet.Rows)}</sheetData></worksheet>")),
        ]);
    }

    public static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
