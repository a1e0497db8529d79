namespace Corewalk.Api.Storage;

/// <summary>A chunk as it was read, not yet checked.</summary>
internal sealed record Chunk(int Format, long Checksum, ReadOnlyMemory<byte> Data);

/// <summary>Room for one chunk after another. Fresh memory for each would cost more than reading it does.</summary>
internal sealed class ChunkBuffer
{
    private byte[] bytes = [];

    /// <summary>The room that it gave before is no longer valid.</summary>
    public Memory<byte> Take(int length)
    {
        if (bytes.Length < length)
        {
            bytes = GC.AllocateUninitializedArray<byte>(Math.Max(length, bytes.Length + (bytes.Length / 4)));
        }

        return bytes.AsMemory(0, length);
    }
}
