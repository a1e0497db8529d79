using System.IO.Hashing;

namespace Corewalk.Api.Storage;

/// <summary>
/// Named blobs that live and die together. A set expires unless it is kept by the transaction that makes it part of
/// a graph or a job, so whatever a crash leaves behind is swept away.
/// </summary>
internal sealed class BlobSetRow
{
    public required string Id { get; init; }

    /// <summary>Null once the set is kept.</summary>
    public DateTime? ExpiresAt { get; set; }
}

/// <summary>A few megabytes of one blob.</summary>
internal sealed class ChunkRow
{
    public required string BlobSetId { get; init; }

    public required string Blob { get; init; }

    public required int Position { get; init; }

    /// <summary>The format that its kind of blob had when it was written.</summary>
    public required int Format { get; init; }

    public required long Checksum { get; init; }

    public required byte[] Data { get; init; }

    public static long ChecksumOf(ReadOnlySpan<byte> data) => (long)XxHash3.HashToUInt64(data);
}
