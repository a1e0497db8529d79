namespace Corewalk.Api.Storage;

/// <summary>
/// A seekable view of a stored blob. It holds one chunk, and fetches the next while that one is read. Synchronous
/// reads block.
/// </summary>
internal sealed class BlobReadStream(StoredBlob blob, long length) : Stream
{
    private ChunkBuffer held = new();
    private ChunkBuffer spare = new();
    private ReadOnlyMemory<byte> chunk;
    private int chunkPosition = -1;
    private Task<ReadOnlyMemory<byte>>? nextChunk;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        LoadAsync().GetAwaiter().GetResult();
        return CopyInto(buffer);
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        await LoadAsync();
        return CopyInto(buffer.Span);
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        var target = offset + origin switch
        {
            SeekOrigin.Begin => 0,
            SeekOrigin.Current => Position,
            _ => length,
        };

        // The same exception as a file's, which is what readers of archives expect.
        return Position = target >= 0 ? target : throw new IOException("Cannot seek before the start of the file.");
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <summary>Waits for a fetch under way, which must not outlive the database.</summary>
    protected override void Dispose(bool disposing)
    {
        ((Task?)nextChunk)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        base.Dispose(disposing);
    }

    private async Task LoadAsync()
    {
        var needed = (int)(Position / BlobWriteStream.ChunkBytes);
        if (Position >= length || needed == chunkPosition)
        {
            return;
        }

        if (nextChunk is null || needed != chunkPosition + 1)
        {
            // A fetch of another chunk must end before its buffer is used again.
            await (nextChunk ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            nextChunk = null;
        }

        chunk = await (nextChunk ?? blob.ReadChunkAsync(needed, spare));
        (held, spare, chunkPosition) = (spare, held, needed);
        var isLast = (needed + 1L) * BlobWriteStream.ChunkBytes >= length;
        nextChunk = isLast ? null : Task.Run(() => blob.ReadChunkAsync(needed + 1, spare));
    }

    private int CopyInto(Span<byte> buffer)
    {
        if (Position >= length)
        {
            return 0;
        }

        var available = chunk.Span[(int)(Position % BlobWriteStream.ChunkBytes)..];
        var count = Math.Min(buffer.Length, available.Length);
        available[..count].CopyTo(buffer);
        Position += count;
        return count;
    }
}
