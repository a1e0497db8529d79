using System.Text;
using Corewalk.Api.Storage;
using Corewalk.Domain.Graphs;

namespace Corewalk.Api.Graphs.Codecs;

/// <summary>
/// The stored form of a node column. Numbers are a double a node, NaN for none. Text is a 32-bit code a node, -1 for
/// none, and then the distinct values up to the blob's end, each as its length, seven bits a byte, and its UTF-8.
/// </summary>
internal static class ColumnCodec
{
    /// <summary>By position, since a column's name is the user's text.</summary>
    public static string BlobName(int position) => $"{BlobKinds.NodeColumn}/{position}";

    public static void Write(NodeColumn column, Stream blob, CancellationToken cancellation)
    {
        if (column.Type == NodeColumnType.Number)
        {
            ArrayCodec.Write<double>(column.Numbers, blob, cancellation);
            return;
        }

        ArrayCodec.Write<int>(column.Codes, blob, cancellation);
        using var writer = new BinaryWriter(blob, Encoding.UTF8, leaveOpen: true);
        foreach (var text in column.Texts)
        {
            writer.Write(text);
        }
    }

    public static NodeColumn Read(StoredColumn column, int nodes, Stream blob, CancellationToken cancellation)
    {
        if (column.Type == NodeColumnType.Number)
        {
            return NodeColumn.OfNumbers(column.Name, ArrayCodec.Read<double>(blob, nodes, cancellation));
        }

        var codes = ArrayCodec.Read<int>(blob, nodes, cancellation);
        var texts = new List<string>();
        using var reader = new BinaryReader(blob, Encoding.UTF8, leaveOpen: true);
        while (blob.Position < blob.Length)
        {
            texts.Add(reader.ReadString());
        }

        return NodeColumn.OfCodes(column.Name, codes, [.. texts]);
    }
}
