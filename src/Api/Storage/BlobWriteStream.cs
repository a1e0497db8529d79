namespace Corewalk.Api.Storage;

/// <summary>Cuts a stream of bytes into the chunks of one blob. Call <see cref="CompleteAsync"/> at its end.</summary>
internal sealed class BlobWriteStream(BlobDraft draft, string blob) : Stream
{
    public const int ChunkBytes = 4 << 20;

    private byte[] buffer = new byte[16 << 10];
    private byte[]? beingStored;
    private int filled;
    private int chunks;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => ((long)chunks * ChunkBytes) + filled;

    public override long Position { get => Length; set => throw new NotSupportedException(); }

    /// <summary>The bytes since the last full chunk.</summary>
    public ReadOnlySpan<byte> Unstored => buffer.AsSpan(0, filled);

    /// <summary>Stores a blob from synchronous code. It blocks, so it is not for the thread pool.</summary>
    public static void Store(BlobDraft draft, string blob, Action<Stream> write)
    {
        using var stream = new BlobWriteStream(draft, blob);
        write(stream);
        stream.CompleteAsync().GetAwaiter().GetResult();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            buffer = buffer[Take(buffer)..];
            StoreIfFullAsync().GetAwaiter().GetResult();
        }
    }

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (!buffer.IsEmpty)
        {
            buffer = buffer[Take(buffer.Span)..];
            await StoreIfFullAsync();
        }
    }

    /// <summary>Stores the last chunk. It is never full, which is how a reader knows that none is missing.</summary>
    public Task CompleteAsync() => draft.AppendAsync(blob, chunks, buffer[..filled]);

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private int Take(ReadOnlySpan<byte> bytes)
    {
        if (filled == buffer.Length)
        {
            Array.Resize(ref buffer, Math.Min(ChunkBytes, 4 * buffer.Length));
        }

        var count = Math.Min(bytes.Length, buffer.Length - filled);
        bytes[..count].CopyTo(buffer.AsSpan(filled));
        filled += count;
        return count;
    }

    private async Task StoreIfFullAsync()
    {
        if (filled == ChunkBytes)
        {
            // The chunk before this one is stored by then, so its buffer is free.
            await draft.AppendAsync(blob, chunks++, buffer);
            (buffer, beingStored) = (beingStored ?? GC.AllocateUninitializedArray<byte>(ChunkBytes), buffer);
            filled = 0;
        }
    }
}
