using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>A uniform 31-bit number for each position, fixed by a random key, eight positions at a time.</summary>
internal readonly struct KeyedHash(ulong key)
{
    public const int Lanes = 8;
    public const uint Range = 1u << 31;

    private readonly Vector256<uint> firstKey = Vector256.Create((uint)key);
    private readonly Vector256<uint> secondKey = Vector256.Create((uint)(key >> 32));

    /// <summary>A bit for each of the first lanes in which a comparison holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SetLanes(Vector256<uint> holds, int lanes) =>
        holds.ExtractMostSignificantBits() & ((1u << Math.Min(Lanes, lanes)) - 1);

    // Three rounds of multiplying and shifting, with half of the key before each of the first two.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<uint> Of(Vector256<uint> positions)
    {
        var bits = (positions + firstKey) * 0x9E3779B1;
        bits = (bits ^ (bits >>> 16) ^ secondKey) * 0x85EBCA6B;
        bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
        return (bits ^ (bits >>> 16)) >>> 1;
    }
}
