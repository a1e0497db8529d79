using System.Text;
using Corewalk.Api.Graphs.Codecs;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Concurrency;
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
        var (graph, labels) = (network.Graph, network.Labels);
        var row = Describe(network, name, notes, work);

        // No graph is stored that could not be opened again.
        work.Memory.CheckFits(GraphMemory.BytesToOpen(row));
        WriteEdges(graph, work.Blobs, run);
        if (graph.IsWeighted)
        {
            Store(BlobKinds.Weights, blob => ArrayCodec.Write(graph.Weights, blob, run.Cancellation));
        }

        if (!labels.IsNumbered)
        {
            Store(BlobKinds.LabelText, blob => ArrayCodec.Write(labels.Text, blob, run.Cancellation));
            Store(BlobKinds.LabelOffsets, blob => ArrayCodec.Write(labels.Offsets, blob, run.Cancellation));
        }

        foreach (var (position, column) in network.Columns.Index())
        {
            Store(ColumnCodec.BlobName(position), blob => ColumnCodec.Write(column, blob, run.Cancellation));
        }

        if (row.ListedParameters is null)
        {
            Store(BlobKinds.Parameters, blob => blob.Write(Encoding.UTF8.GetBytes(work.Attempt.Parameters)));
        }

        cache.Add(row.Id, network, GraphMemory.BytesToHold(row));
        return row;

        void Store(string blobName, Action<Stream> write) => BlobWriteStream.Store(work.Blobs, blobName, write);
    }

    private static GraphRow Describe(Network network, string name, IEnumerable<string> notes, JobWork work) => new()
    {
        Id = Ids.New(),
        Name = name,
        Source = work.Attempt.Job.Kind,
        Nodes = network.Graph.NodeCount,
        Edges = network.Graph.EdgeCount,
        SelfLoops = network.Graph.SelfLoops,
        ParallelEdges = network.Graph.ParallelEdges,
        Directed = network.Graph.IsDirected,
        Weighted = network.Graph.IsWeighted,
        LabelBytes = network.Labels.IsNumbered ? null : network.Labels.Text.Length,
        NodeColumns = [.. network.Columns.Select(Describe)],
        Checksum = network.Graph.Checksum(),
        CreatedAt = Clock.Now(),
        JobId = work.Attempt.Job.Id,
        BlobSetId = work.Blobs.Id,
        Notes = [.. notes],
        ListedParameters = LongJson.Listed(work.Attempt.Parameters),
    };

    private static StoredColumn Describe(NodeColumn column) =>
        new(column.Name, column.Type, GraphMemory.BytesOf(column));

    private static void WriteEdges(Graph graph, BlobDraft blobs, RunContext run)
    {
        var chunks = new Slices(graph.EdgeCount, EdgeCodec.EdgesPerChunk);
        var buffer = new byte[EdgeCodec.MaxLength(Math.Min(chunks.Total, chunks.Length))];
        for (var position = 0; position < chunks.Count; position++)
        {
            run.Report((double)position / chunks.Count);
            var length = EdgeCodec.Encode(graph.Ends[(2 * chunks.Start(position))..(2 * chunks.End(position))], buffer);
            blobs.AppendAsync(BlobKinds.Edges, position, buffer[..length]).GetAwaiter().GetResult();
        }
    }
}
