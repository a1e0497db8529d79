using System.IO.Compression;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Api.Commands.Files;

/// <summary>Where a graph is to be written, and how.</summary>
/// <param name="PrintsSummary">Whether --json was given.</param>
internal sealed record GraphTarget(Stream Stream, ExportFormat Format, bool PrintsSummary)
{
    public bool IsStdout { get; init; }

    public bool IsPacked { get; init; }

    /// <summary>Returns notes on what the format has left out.</summary>
    public string[] Write(Network network, ProgressBar progress, RunContext run)
    {
        if (Stream == Stream.Null)
        {
            return [];
        }

        var export = GraphExporter.Prepare(
            Format, network.Graph, network.Labels, () => network.Shells(run), network.Columns);
        if (IsStdout && !Console.IsOutputRedirected)
        {
            progress.Dispose();
        }

        using var packed = IsPacked ? new GZipStream(Stream, CompressionLevel.Fastest, leaveOpen: true) : null;
        export.WriteTo(packed ?? Stream, run.Cancellation);
        return [.. Omissions(network)];
    }

    private static int CountIsolated(Network network)
    {
        var isLinked = new bool[network.Graph.NodeCount];
        foreach (var node in network.Graph.Ends)
        {
            isLinked[node] = true;
        }

        return isLinked.AsSpan().Count(false);
    }

    private IEnumerable<string> Omissions(Network network)
    {
        var format = JsonContract.Spell(Format);
        if (network.Columns.Count > 0 && !GraphExporter.HoldsColumns(Format))
        {
            var names = Words.QuotedList(network.Columns.Select(column => column.Name));
            yield return $"The format {format} leaves out the node columns: {names}. graphml keeps them.";
        }

        if (Format is ExportFormat.Edgelist or ExportFormat.Csv && CountIsolated(network) is > 0 and var isolated)
        {
            yield return $"The format {format} leaves out {Words.Count(isolated, "node")} with no edge. graphml " +
                "keeps every node.";
        }
    }
}
