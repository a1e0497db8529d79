using System.Text.Json;
using Corewalk.Api.Graphs.Codecs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Graphs;

/// <summary>Finds stored graphs, and loads them from the cache or from their chunks.</summary>
internal sealed class GraphReader(Database database, NetworkCache cache)
{
    // More would only queue for the database, each with a chunk in memory.
    private const int MaxReaders = 4;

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

        using var text = new StreamReader(await Blob(row, BlobKinds.Parameters).OpenAsync());
        return await text.ReadToEndAsync();
    }

    public Network? FindCached(GraphRow row) => cache.Find<Network>(row.Id);

    /// <summary>Blocks while it reads, so it is not for the thread pool.</summary>
    public Network Load(GraphRow row, RunContext run)
    {
        if (FindCached(row) is { } cached)
        {
            return cached;
        }

        var network = new Network(ReadGraph(row, run), ReadLabels(row, run), ReadOrigin(row))
        {
            Columns = [.. row.NodeColumns.Select(ReadColumn)],
        };
        cache.Add(row.Id, network, GraphMemory.BytesToHold(row));
        return network;

        NodeColumn ReadColumn(StoredColumn column, int position)
        {
            using var blob = Open(row, ColumnCodec.BlobName(position));
            return ColumnCodec.Read(column, row.Nodes, blob, run.Cancellation);
        }
    }

    private Graph ReadGraph(GraphRow row, RunContext run)
    {
        var ends = ReadEnds(row, run);
        var weights = row.Weighted ? ReadArray<double>(row, BlobKinds.Weights, row.Edges, run) : null;
        var graph = row.Directed || row.Weighted
            ? Graph.Simple(row.Nodes, ends, row.Edges, row.Directed, weights)
            : Graph.Multigraph(row.Nodes, ends, row.Edges, row.SelfLoops, row.ParallelEdges);
        return graph.Checksum() == row.Checksum
            ? graph
            : throw StorageException.DamagedBlob(BlobKinds.Edges, "they do not match the graph's checksum");
    }

    private int[] ReadEnds(GraphRow row, RunContext run)
    {
        var edges = Blob(row, BlobKinds.Edges);
        var ends = LargeArray.Uninitialized<int>(2 * row.Edges);
        var chunks = new Slices(row.Edges, EdgeCodec.EdgesPerChunk);
        var readers = run with { Threads = Math.Min(run.Threads, MaxReaders) };
        readers.ForEach(chunks.Count, () => new ChunkBuffer(), (buffer, position) =>
        {
            var chunk = edges.ReadChunkAsync(position, buffer).GetAwaiter().GetResult();
            EdgeCodec.Decode(chunk.Span, ends.AsSpan((2 * chunks.Start(position))..(2 * chunks.End(position))));
        });
        return ends;
    }

    private NodeLabels? ReadLabels(GraphRow row, RunContext run) => row.LabelBytes is { } length
        ? new NodeLabels(
            ReadArray<byte>(row, BlobKinds.LabelText, length, run),
            ReadArray<int>(row, BlobKinds.LabelOffsets, row.Nodes + 1, run))
        : null;

    /// <summary>The parameters are not checked: the release that accepted them may have had other rules.</summary>
    private Origin? ReadOrigin(GraphRow row)
    {
        if (ModelCatalog.Named(row.Source) is not { } kind)
        {
            return null;
        }

        var parameters = JsonElement.Parse(ReadParametersAsync(row).GetAwaiter().GetResult());
        var seed = parameters.TryGetProperty(JobRequest.SeedField, out var stored) ? stored.GetInt64() : 0;
        try
        {
            return new Origin((GraphModel)parameters.Deserialize(kind.Type, JsonContract.Options)!, new Seed(seed));
        }
        catch (JsonException)
        {
            // Only the model's predictions need the origin, so the graph opens without it.
            return null;
        }
    }

    private T[] ReadArray<T>(GraphRow row, string name, int count, RunContext run)
        where T : unmanaged
    {
        using var blob = Open(row, name);
        return ArrayCodec.Read<T>(blob, count, run.Cancellation);
    }

    private Stream Open(GraphRow row, string name) => Blob(row, name).OpenAsync().GetAwaiter().GetResult();

    private StoredBlob Blob(GraphRow row, string name) => new(database, row.BlobSetId, name);
}
