namespace Corewalk.Api.Storage;

/// <summary>A seekable view of a stored blob that holds one chunk at a time. Synchronous reads block.</summary>
internal sealed class BlobReadStream(StoredBlob blob, long length) : Stream
{
    private byte[] chunk = [];
    private int chunkPosition = -1;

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

    private async Task LoadAsync()
    {
        var needed = (int)(Position / BlobWriteStream.ChunkBytes);
        if (Position < length && needed != chunkPosition)
        {
            chunk = await blob.ReadChunkAsync(needed);
            chunkPosition = needed;
        }
    }

    private int CopyInto(Span<byte> buffer)
    {
        if (Position >= length)
        {
            return 0;
        }

        var available = chunk.AsSpan((int)(Position % BlobWriteStream.ChunkBytes));
        var count = Math.Min(buffer.Length, available.Length);
        available[..count].CopyTo(buffer);
        Position += count;
        return count;
    }
}
