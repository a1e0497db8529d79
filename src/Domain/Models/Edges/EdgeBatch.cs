using System.Runtime.CompilerServices;

namespace Corewalk.Domain.Models.Edges;

/// <summary>
/// The edges of one unit of work. A mutable struct, so that each thread counts on its own stack: pass it by
/// <c>ref</c>.
/// </summary>
internal struct EdgeBatch(int capacity)
{
    private int[] ends = GC.AllocateUninitializedArray<int>(2 * Math.Max(1, capacity));

    /// <summary>The number of edge ends. Lower it to drop the latest edges.</summary>
    public int Length { get; set; }

    public readonly Span<int> Ends => ends.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int from, int to)
    {
        var length = Length;
        if (length == ends.Length)
        {
            ends = Doubled(ends);
        }

        ends[length] = from;
        ends[length + 1] = to;
        Length = length + 2;
    }

    private static int[] Doubled(int[] ends)
    {
        Array.Resize(ref ends, (int)Math.Min(2L * ends.Length, Array.MaxLength & ~1));
        return ends;
    }
}
