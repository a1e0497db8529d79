using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Corewalk.Domain.Runs;

/// <summary>Arrays far larger than the caches, where page faults and cache misses are the cost.</summary>
public static unsafe partial class LargeArray
{
    private const long HugePageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    // The collector hurries only once nine tenths of memory are taken. An array this large can leap that margin while
    // the last job's dead graph is still there, and the system then kills the process.
    private static readonly long LeapBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 16;

    /// <summary>An array of arbitrary content, on huge pages where Linux grants them.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
        var bytes = (long)length * sizeof(T);
        if (bytes >= LeapBytes)
        {
            ReturnGarbage();
        }

        var array = GC.AllocateUninitializedArray<T>(length);
        if (OperatingSystem.IsLinux() && bytes >= 2 * HugePageBytes)
        {
            fixed (T* start = array)
            {
                var first = ((long)start + HugePageBytes - 1) & -HugePageBytes;
                var last = ((long)start + bytes) & -HugePageBytes;

                // Only advice: where it is refused, the array works as any other.
                _ = Advise((nint)first, (nuint)(last - first), AdviseHugePages);
            }
        }

        return array;
    }

    internal static T[] Zeroed<T>(int length)
        where T : unmanaged
    {
        var array = Uninitialized<T>(length);
        Array.Clear(array);
        return array;
    }

    /// <summary>
    /// Gives dead arrays back to the system. Beside a huge graph the collector would leave gigabytes of them in place
    /// while the next step takes new memory. It stops every thread for some tens of milliseconds.
    /// </summary>
    internal static void ReturnGarbage() =>
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

    /// <summary>Starts loading an element that will be needed soon. A hint, harmless at any index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Prefetch<T>(T[] array, nint index)
        where T : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + index);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint length, int advice);
}
