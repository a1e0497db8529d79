using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Connectivity;

/// <summary>
/// A zeroed array that starts on a cache line, so that no vector in it straddles two. If the collector moves it,
/// it is only slower.
/// </summary>
internal readonly unsafe struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T[] storage;
    private readonly int skippedBytes;
    private readonly int length;

    public AlignedArray(int length)
    {
        this.length = length;
        storage = LargeArray.Zeroed<T>(length + ((CacheLine + sizeof(T) - 1) / sizeof(T)));
        fixed (T* start = storage)
        {
            skippedBytes = (int)(-(long)start & (CacheLine - 1));
        }
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(
            ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(storage), skippedBytes), length);
    }
}
