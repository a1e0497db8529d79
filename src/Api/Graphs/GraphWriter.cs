using System.Runtime.InteropServices;
using System.Text;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Stores the graph that a job has made. It shows once the job commits the row returned here.</summary>
internal sealed class GraphWriter(NetworkCache cache)
{
    /// <summary>Blocks until the last chunk is on its way, so it belongs on the job's own thread.</summary>
    public GraphRow Write(Network network, string name, IEnumerable<string> notes, JobWork work, RunContext run)
    {
        var graph = network.Graph;
        var labels = network.Labels;
        var parameters = work.Attempt.Parameters;
        var row = new GraphRow
        {
            Id = Stamps.NewId(),
            Name = name,
            Source = work.Attempt.Job.Kind,
            Nodes = graph.NodeCount,
            Edges = graph.EdgeCount,
            SelfLoops = graph.SelfLoops,
            ParallelEdges = graph.ParallelEdges,
            LabelBytes = labels.IsNumbered ? null : labels.Text.Length,
            Checksum = graph.Checksum(),
            CreatedAt = Stamps.Now(),
            JobId = work.Attempt.Job.Id,
            BlobSetId = work.Blobs.Id,
            Notes = [.. notes],
            ListedParameters = LongJson.Listed(parameters),
        };

        WriteEdges(graph, work.Blobs, run);
        if (!labels.IsNumbered)
        {
            Store(GraphBlobs.LabelText, blob => blob.Write(labels.Text));
            Store(GraphBlobs.LabelOffsets, blob => blob.Write(MemoryMarshal.AsBytes(labels.Offsets)));
        }

        if (row.ListedParameters is null)
        {
            Store(GraphBlobs.LongParameters, blob => blob.Write(Encoding.UTF8.GetBytes(parameters)));
        }

        cache.Add(row, network);
        return row;

        void Store(string blobName, Action<Stream> write) => BlobWriteStream.Store(work.Blobs, blobName, write);
    }

    private static void WriteEdges(Graph graph, BlobDraft blobs, RunContext run)
    {
        var buffer = new byte[EdgeCodec.MaxLength(Math.Min(graph.EdgeCount, EdgeCodec.EdgesPerChunk))];
        for (int position = 0, first = 0; first < graph.EdgeCount; position++, first += EdgeCodec.EdgesPerChunk)
        {
            run.Report((double)first / graph.EdgeCount);
            var count = Math.Min(EdgeCodec.EdgesPerChunk, graph.EdgeCount - first);
            var length = EdgeCodec.Encode(graph.Ends.Slice(2 * first, 2 * count), buffer);
            blobs.AppendAsync(GraphBlobs.Edges, position, buffer[..length]).GetAwaiter().GetResult();
        }
    }
}
