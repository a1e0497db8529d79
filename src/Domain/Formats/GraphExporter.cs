using Corewalk.Domain.Formats.Writers;
using Corewalk.Domain.Graphs;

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
    private readonly Action<ExportedGraph, Utf8Output> write;
    private readonly ExportedGraph graph;

    internal GraphExport(
        string mediaType, string extension, Action<ExportedGraph, Utf8Output> write, ExportedGraph graph)
    {
        ContentType = $"{mediaType}; charset=utf-8";
        Extension = extension;
        this.write = write;
        this.graph = graph;
    }

    public string ContentType { get; }

    /// <summary>The usual ending of the file's name, with its dot.</summary>
    public string Extension { get; }

    /// <summary>Writes the file piece by piece, synchronously, and leaves the stream open.</summary>
    public void WriteTo(Stream stream, CancellationToken cancellation)
    {
        var output = new Utf8Output(stream, cancellation);
        write(graph, output);
        output.Flush();
    }
}

/// <summary>Writes a graph as a file.</summary>
public static class GraphExporter
{
    /// <summary>Refuses, before any byte is written, a graph that the format cannot carry.</summary>
    /// <param name="shells">Each node's shell. Called here, and only for a format that has attributes.</param>
    public static GraphExport Prepare(
        ExportFormat format, Graph graph, NodeLabels labels, Func<ReadOnlyMemory<int>> shells)
    {
        if (format is ExportFormat.Graphml or ExportFormat.Gexf)
        {
            XmlWriters.CheckLabels(labels);
        }
        else if (format == ExportFormat.Matrix)
        {
            MatrixWriters.CheckDenseSize(graph.NodeCount);
        }

        var plain = new ExportedGraph(graph, labels, Shells: default);
        ExportedGraph WithShells() => plain with { Shells = shells() };

        return format switch
        {
            ExportFormat.Edgelist => new("text/plain", ".txt", EdgeListWriter.WritePlain, plain),
            ExportFormat.Csv => new("text/csv", ".csv", EdgeListWriter.WriteCsv, plain),
            ExportFormat.Graphml => new("application/graphml+xml", ".graphml", XmlWriters.WriteGraphml, WithShells()),
            ExportFormat.Gexf => new("application/gexf+xml", ".gexf", XmlWriters.WriteGexf, WithShells()),
            ExportFormat.Gml => new("text/plain", ".gml", GmlWriter.Write, WithShells()),
            ExportFormat.Pajek => new("text/plain", ".net", PajekWriter.Write, plain),
            ExportFormat.Mtx => new("text/plain", ".mtx", MatrixWriters.WriteSparse, plain),
            ExportFormat.Json => new("application/json", ".json", JsonGraphWriter.Write, WithShells()),
            ExportFormat.Matrix => new("text/csv", ".csv", MatrixWriters.WriteDense, plain),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }
}
