using System.Numerics;
using System.Runtime.CompilerServices;

namespace Corewalk.Domain.Sampling;

/// <summary>
/// The xoshiro256++ generator (Blackman and Vigna 2021). A mutable struct, so that its state stays in registers:
/// pass it by <c>ref</c>, since a copy repeats the same numbers.
/// </summary>
internal struct RandomStream
{
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public RandomStream(Seed seed)
    {
        s0 = Seed.Mix((ulong)seed.Value);
        s1 = Seed.Mix(s0);
        s2 = Seed.Mix(s1);
        s3 = Seed.Mix(s2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        var shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Exactly uniform on 0..bound-1, by multiplying and rejecting (Lemire 2019).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextBelow(int bound)
    {
        var range = (uint)bound;
        while (true)
        {
            var product = (NextBits() >> 32) * range;
            var low = (uint)product;
            if (low >= range || low >= (0u - range) % range)
            {
                return (int)(product >> 32);
            }
        }
    }
}
