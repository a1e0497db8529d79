using System.Runtime.CompilerServices;

namespace Corewalk.Domain.Sampling;

/// <summary>A biased coin.</summary>
internal static class CoinSampler
{
    /// <summary>True with probability min(1, p), for u uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Flip(double p, double u) => u < p;

    /// <summary>A flip as 1 or 0, for hot loops in which a branch on it would often be mispredicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Heads(double p, double u) => Unsafe.BitCast<bool, byte>(Flip(p, u));
}
