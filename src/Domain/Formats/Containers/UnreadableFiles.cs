using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>Refuses by name the binary files that are often taken for networks, and says how to convert them.</summary>
internal static partial class UnreadableFiles
{
    private const string Pickle =
        "a Python pickle, which is never loaded, since loading one can run any code. If you trust it, load it in " +
        "Python and save it with networkx.write_graphml, DataFrame.to_csv or scipy.sparse.save_npz";

    private const string RData =
        "an R data file. In R, save the network with igraph::write_graph(g, \"g.graphml\", \"graphml\") or write.csv";

    private static readonly (byte[] Mark, string Name)[] Marks =
    [
        ([0x37, 0x7A, 0xBC, 0xAF], "a 7-Zip archive. Unpack it first"),
        ([.. "Rar!"u8, 0x1A], "a RAR archive. Unpack it first"),
        ([0x04, 0x22, 0x4D, 0x18], "compressed with LZ4. Unpack it first"),
        ([0x1F, 0x9D], "compressed with Unix compress. Unpack it first"),
        ([.. "%PDF-"u8], "a PDF document, not a network"),
        ([.. "MATLAB 5"u8], "a MATLAB file. Save the matrix as Matrix Market or CSV"),
        ([.. "MATLAB 7"u8], "a MATLAB file. Save the matrix as Matrix Market or CSV"),
        ([.. "⛾ gt"u8], "in graph-tool's binary format. Convert it: graph_tool.load_graph(FILE).save(\"g.graphml\")"),
        ([0x93, .. "NUMPY"u8], "a NumPy array. Save it with numpy.savetxt or scipy.sparse.save_npz"),
        ([0x89, .. "HDF"u8], "an HDF5 file. Save the edges as CSV or Parquet"),
        ([.. "ARROW1\0"u8], "an Arrow or Feather file. Save the edges as Parquet or CSV"),
        ([.. "SQLite format 3\0"u8], "an SQLite database. Save the table of edges as CSV"),
        ([.. "RDX2\n"u8], RData),
        ([.. "RDX3\n"u8], RData),
        ([.. "X\n\0\0\0"u8], RData),
    ];

    public static void Check(ReadOnlySpan<byte> head)
    {
        if (head is [0x80, >= 2 and <= 5, ..] || EarlyPickle().IsMatch(Encoding.Latin1.GetString(head)))
        {
            throw Refusal(Pickle);
        }

        foreach (var (mark, name) in Marks)
        {
            if (head.StartsWith(mark))
            {
                throw Refusal(name);
            }
        }
    }

    /// <summary>Refuses the documents that are zip archives.</summary>
    public static void Check(List<Payload> parts)
    {
        bool Has(params string[] names) => parts.Exists(part => names.Contains(part.Name));

        if (Has("content.xml", "word/document.xml") && Has("mimetype", "[Content_Types].xml"))
        {
            throw Refusal("an OpenDocument or Word file. Save the edges as .xlsx or CSV");
        }

        if (Has("Project_xml"))
        {
            throw Refusal("a Gephi project. In Gephi, export the graph as GEXF");
        }

        // PyTorch keeps a pickle beside the tensors that it refers to.
        var pickle = parts.Find(part => part.Name.EndsWith("/data.pkl", StringComparison.Ordinal));
        if (pickle is not null && Has(pickle.Name.Replace("data.pkl", "version")))
        {
            throw Refusal(Pickle);
        }
    }

    private static InputException Refusal(string name) => new($"The file is {name}.");

    /// <summary>Protocols 0 and 1 have no mark. They start with a container or a class, and its number.</summary>
    [GeneratedRegex(@"^(\(+[ld]p[01]\r?\n|\(*[\]}]q[\x00\x01]|\(*c[\w.]+\r?\n\w+\r?\n(p[01]\r?\n|q[\x00\x01]))")]
    private static partial Regex EarlyPickle();
}
