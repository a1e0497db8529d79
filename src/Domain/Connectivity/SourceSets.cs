using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Corewalk.Domain.Connectivity;

/// <summary>A set of a bit-parallel search's sources, one bit each. The default value is the empty set.</summary>
internal interface ISourceSet<TSelf>
    where TSelf : unmanaged, ISourceSet<TSelf>
{
    static abstract int Capacity { get; }

    bool IsEmpty { get; }

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    /// <summary>The sources of the left set that are not in the right one.</summary>
    static abstract TSelf operator -(TSelf left, TSelf right);
}

/// <summary>Up to 64 sources: for small graphs, and for those so large that memory matters.</summary>
internal readonly struct Sources64(ulong bits) : ISourceSet<Sources64>
{
    private readonly ulong bits = bits;

    public static int Capacity => 64;

    public bool IsEmpty => bits == 0;

    public static Sources64 operator |(Sources64 left, Sources64 right) => new(left.bits | right.bits);

    public static Sources64 operator &(Sources64 left, Sources64 right) => new(left.bits & right.bits);

    public static Sources64 operator -(Sources64 left, Sources64 right) => new(left.bits & ~right.bits);
}

/// <summary>Up to 512 sources, in one cache line. .NET splits the vector where the processor's are narrower.</summary>
internal readonly struct Sources512(Vector512<ulong> bits) : ISourceSet<Sources512>
{
    private readonly Vector512<ulong> bits = bits;

    public static int Capacity => 512;

    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => bits == Vector512<ulong>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sources512 operator |(Sources512 left, Sources512 right) => new(left.bits | right.bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sources512 operator &(Sources512 left, Sources512 right) => new(left.bits & right.bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sources512 operator -(Sources512 left, Sources512 right) =>
        new(Vector512.AndNot(left.bits, right.bits));
}

/// <summary>What is done to a set word by word.</summary>
internal static class SourceSets
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<ulong> Words<TSet>(ref TSet set)
        where TSet : unmanaged, ISourceSet<TSet> =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<TSet, ulong>(ref set), TSet.Capacity / 64);

    public static void Add<TSet>(ref TSet set, int source)
        where TSet : unmanaged, ISourceSet<TSet> => Words(ref set)[source / 64] |= 1UL << source;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count<TSet>(ref TSet set)
        where TSet : unmanaged, ISourceSet<TSet>
    {
        var count = 0;
        foreach (var word in Words(ref set))
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }
}
