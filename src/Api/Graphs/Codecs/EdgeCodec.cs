using System.Runtime.CompilerServices;

namespace Corewalk.Api.Graphs.Codecs;

/// <summary>
/// The stored form of a run of edges. Each end is the difference from the same end of the edge before, zigzagged
/// and written seven bits a byte, low bits first. Edge lists are mostly in order, so this halves them.
/// </summary>
internal static class EdgeCodec
{
    public const int EdgesPerChunk = 1 << 19;

    private const int MaxBytesPerEnd = 5;

    public static int MaxLength(int edges) => 2 * MaxBytesPerEnd * edges;

    /// <summary>Returns the number of bytes written.</summary>
    public static int Encode(ReadOnlySpan<int> ends, Span<byte> bytes)
    {
        int length = 0, lastFrom = 0, lastTo = 0;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            Write(ends[slot] - lastFrom, bytes, ref length);
            Write(ends[slot + 1] - lastTo, bytes, ref length);
            (lastFrom, lastTo) = (ends[slot], ends[slot + 1]);
        }

        return length;
    }

    public static void Decode(ReadOnlySpan<byte> bytes, Span<int> ends)
    {
        int position = 0, from = 0, to = 0;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            ends[slot] = from += Read(bytes, ref position);
            ends[slot + 1] = to += Read(bytes, ref position);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(int difference, Span<byte> bytes, ref int length)
    {
        var rest = (uint)((difference << 1) ^ (difference >> 31));
        for (; rest >= 0x80; rest >>= 7)
        {
            bytes[length++] = (byte)(rest | 0x80);
        }

        bytes[length++] = (byte)rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Read(ReadOnlySpan<byte> bytes, ref int position)
    {
        uint value = 0, next;
        var shift = 0;
        do
        {
            next = bytes[position++];
            value |= (next & 0x7F) << shift;
            shift += 7;
        }
        while (next >= 0x80);

        return (int)(value >> 1) ^ -(int)(value & 1);
    }
}
