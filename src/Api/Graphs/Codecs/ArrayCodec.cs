using System.Runtime.InteropServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs.Codecs;

/// <summary>The stored form of an array of numbers: their little-endian bytes.</summary>
internal static class ArrayCodec
{
    // A span of bytes ends at 2 GB, and a cancel is noticed between slices.
    private const int SliceLength = 1 << 22;

    public static void Write<T>(ReadOnlySpan<T> values, Stream blob, CancellationToken cancellation)
        where T : unmanaged
    {
        for (var rest = values; !rest.IsEmpty; rest = rest[Math.Min(SliceLength, rest.Length)..])
        {
            cancellation.ThrowIfCancellationRequested();
            blob.Write(MemoryMarshal.AsBytes(rest[..Math.Min(SliceLength, rest.Length)]));
        }
    }

    public static T[] Read<T>(Stream blob, int count, CancellationToken cancellation)
        where T : unmanaged
    {
        var values = LargeArray.Uninitialized<T>(count);
        for (var rest = values.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(SliceLength, rest.Length)..])
        {
            cancellation.ThrowIfCancellationRequested();
            blob.ReadExactly(MemoryMarshal.AsBytes(rest[..Math.Min(SliceLength, rest.Length)]));
        }

        return values;
    }
}
