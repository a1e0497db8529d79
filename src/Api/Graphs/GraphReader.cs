using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Graphs;

/// <summary>Finds stored graphs, and loads them from the cache or from their chunks.</summary>
internal sealed class GraphReader(Database database, NetworkCache cache)
{
    public async Task<GraphRow> FindAsync(string id) =>
        await database.ReadAsync(db => db.Graphs.FirstOrDefaultAsync(graph => graph.Id == id))
        ?? throw ProblemException.NotFound("graph", id);

    public async Task<GraphRow?> FindIfNamedAsync(string? id) => id is null ? null : await FindAsync(id);

    public async Task<string> ReadParametersAsync(GraphRow row)
    {
        if (row.ListedParameters is not null)
        {
            return row.ListedParameters;
        }

        using var text = new StreamReader(await Blob(row, GraphBlobs.LongParameters).OpenAsync());
        return await text.ReadToEndAsync();
    }

    /// <summary>Blocks while it reads, so it is not for the thread pool.</summary>
    public Network Load(GraphRow row, RunContext run)
    {
        if (cache.Find(row.Id) is { } cached)
        {
            return cached;
        }

        var network = new Network(ReadGraph(row, run), ReadLabels(row), ReadOrigin(row));
        cache.Add(row, network);
        return network;
    }

    private Graph ReadGraph(GraphRow row, RunContext run)
    {
        var edges = Blob(row, GraphBlobs.Edges);
        var ends = LargeArray.Uninitialized<int>(2 * row.Edges);
        for (int position = 0, first = 0; first < row.Edges; position++, first += EdgeCodec.EdgesPerChunk)
        {
            run.Report((double)first / row.Edges);
            var count = Math.Min(EdgeCodec.EdgesPerChunk, row.Edges - first);
            var chunk = edges.ReadChunkAsync(position).GetAwaiter().GetResult();
            EdgeCodec.Decode(chunk, ends.AsSpan(2 * first, 2 * count));
        }

        var graph = Graph.Multigraph(row.Nodes, ends, row.Edges, row.SelfLoops, row.ParallelEdges);
        return graph.Checksum() == row.Checksum
            ? graph
            : throw StorageException.DamagedBlob(GraphBlobs.Edges, "they do not match the graph's checksum");
    }

    private NodeLabels? ReadLabels(GraphRow row)
    {
        if (row.LabelBytes is not { } length)
        {
            return null;
        }

        var text = new byte[length];
        var offsets = new int[row.Nodes + 1];
        ReadInto(text, GraphBlobs.LabelText);
        ReadInto(MemoryMarshal.AsBytes(offsets.AsSpan()), GraphBlobs.LabelOffsets);
        return new NodeLabels(text, offsets);

        void ReadInto(Span<byte> target, string name)
        {
            using var blob = Blob(row, name).OpenAsync().GetAwaiter().GetResult();
            blob.ReadExactly(target);
        }
    }

    private Origin? ReadOrigin(GraphRow row)
    {
        if (ModelCatalog.Named(row.Source) is not { } model)
        {
            return null;
        }

        var parameters = JsonNode.Parse(ReadParametersAsync(row).GetAwaiter().GetResult())!.AsObject();
        var request = JobRequest.Read(model, parameters);
        return new Origin(request.Parameters, request.Seed);
    }

    private StoredBlob Blob(GraphRow row, string name) => new(database, row.BlobSetId, name);
}
