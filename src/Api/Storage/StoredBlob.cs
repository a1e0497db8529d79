using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Storage;

/// <summary>One blob of a set, whose chunks are checked as they are read.</summary>
internal sealed class StoredBlob(Database database, string setId, string name)
{
    /// <summary>The bytes are valid until <paramref name="buffer"/> is used again.</summary>
    public async Task<ReadOnlyMemory<byte>> ReadChunkAsync(int position, ChunkBuffer buffer)
    {
        var chunk = await database.ReadChunkAsync(setId, name, position, buffer);
        return chunk switch
        {
            null => throw await ExplainMissingAsync($"chunk {position}"),
            _ when chunk.Format < 1 || chunk.Format > BlobKinds.FormatOf(name) =>
                throw StorageException.DamagedBlob(name, $"chunk {position} has the unknown format {chunk.Format}"),
            _ when chunk.Checksum != ChunkRow.ChecksumOf(chunk.Data.Span) =>
                throw StorageException.DamagedBlob(name, $"chunk {position} fails its checksum"),
            _ => chunk.Data,
        };
    }

    /// <summary>The bytes of a blob that a <see cref="BlobWriteStream"/> wrote.</summary>
    public async Task<Stream> OpenAsync()
    {
        var last = await database.ReadAsync(db => Chunks(db)
            .OrderByDescending(chunk => chunk.Position)
            .Select(chunk => new { chunk.Position, chunk.Data.Length })
            .FirstOrDefaultAsync());

        if (last is null or { Length: BlobWriteStream.ChunkBytes })
        {
            throw await ExplainMissingAsync("its last chunk");
        }

        return new BlobReadStream(this, ((long)last.Position * BlobWriteStream.ChunkBytes) + last.Length);
    }

    private async Task<StorageException> ExplainMissingAsync(string chunk) =>
        await database.ReadAsync(db => db.BlobSets.AnyAsync(set => set.Id == setId && set.ExpiresAt == null))
            ? StorageException.DamagedBlob(name, $"{chunk} is missing")
            : new StorageException(StorageFault.Conflict, "The graph or job was deleted while it was being read.");

    private IQueryable<ChunkRow> Chunks(CorewalkDb db) =>
        db.Chunks.Where(chunk => chunk.BlobSetId == setId && chunk.Blob == name);
}
