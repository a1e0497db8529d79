using System.IO.Compression;
using System.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats;

/// <summary>Reads the graph in a file.</summary>
public static class GraphImporter
{
    public static ImportedGraph Read(Stream seekable, ImportOptions options, RunContext run)
    {
        var isGzip = seekable.ReadByte() == 0x1f;
        seekable.Position = 0;
        using var reader = new StreamReader(
            isGzip ? new GZipStream(seekable, CompressionMode.Decompress, leaveOpen: true) : seekable,
            leaveOpen: !isGzip);
        var nodes = new Dictionary<string, int>();
        var ends = new List<int>();
        var text = new List<byte>();
        var offsets = new List<int> { 0 };
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var cells = line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
            var isHeader = number == 1 && (options.Header ?? cells is ["source" or "id_1", ..]);
            if (cells.Length == 0 || line[0] is '#' or '%' || isHeader)
            {
                continue;
            }

            if (cells.Length < 2)
            {
                throw new InputException($"An edge needs two nodes, but line {number} names one.");
            }

            foreach (var label in cells[..2])
            {
                if (nodes.TryAdd(label, nodes.Count))
                {
                    text.AddRange(Encoding.UTF8.GetBytes(label));
                    offsets.Add(text.Count);
                }

                ends.Add(nodes[label]);
            }
        }

        if (nodes.Count == 0)
        {
            throw new InputException("The file is empty.");
        }

        run.Admit(new GraphSize(nodes.Count, ends.Count / 2));
        var simple = Simplifier.Simplify(nodes.Count, [.. ends], ends.Count / 2, run);
        var summary = new ImportSummary(ImportFormat.Edgelist, ends.Count / 2, simple.SelfLoops, simple.Repeats);
        return new ImportedGraph(simple.Graph, new NodeLabels([.. text], [.. offsets]), summary, []);
    }
}
