using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats;

/// <summary>A kind of file that can be written.</summary>
public enum ExportFormat
{
    Edgelist,
    Csv,
    Graphml,
    Gexf,
    Gml,
    Pajek,
    Mtx,
    Json,
    Matrix,
}

/// <summary>A file that is ready to be written.</summary>
public sealed class GraphExport
{
    private readonly Action<Stream, CancellationToken> write;

    internal GraphExport(string contentType, string extension, Action<Stream, CancellationToken> write)
    {
        ContentType = contentType;
        Extension = extension;
        this.write = write;
    }

    public string ContentType { get; }

    /// <summary>The usual ending of the file's name, with its dot.</summary>
    public string Extension { get; }

    /// <summary>Writes the file piece by piece, synchronously, and leaves the stream open.</summary>
    public void WriteTo(Stream stream, CancellationToken cancellation) => write(stream, cancellation);
}

/// <summary>Writes a graph as a file.</summary>
public static class GraphExporter
{
    /// <summary>Refuses, before any byte is written, a graph that the format cannot carry.</summary>
    public static GraphExport Prepare(
        ExportFormat format, Graph graph, NodeLabels labels, Func<ReadOnlyMemory<int>> shells)
    {
        if (format != ExportFormat.Edgelist)
        {
            throw new InputException("Only edgelist can be written so far.", "format");
        }

        return new GraphExport("text/plain; charset=utf-8", ".txt", (stream, cancellation) =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            for (var slot = 0; slot < graph.Ends.Length; slot += 2)
            {
                cancellation.ThrowIfCancellationRequested();
                writer.Write($"{labels[graph.Ends[slot]]} {labels[graph.Ends[slot + 1]]}\n");
            }
        });
    }
}
