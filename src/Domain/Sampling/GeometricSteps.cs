using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Corewalk.Domain.Sampling;

/// <summary>Steps from one success to the next in a row of coins, without flipping those in between.</summary>
internal readonly struct GeometricSteps(double p)
{
    // Past any count of pairs, yet safe to add to one.
    private const double LongestStep = 1L << 61;

    private readonly double scale = p switch
    {
        >= 1 => 0,
        < 1e-300 => 1e300,

        // The series of -1 / log(1 - p), which is quicker, and exact to the last digit down here.
        < 1e-4 => (1 / p) - 0.5 - (p * (2 + p) / 24),
        _ => -1 / SpecialFunctions.Log1p(-p),
    };

    /// <summary>The number of coins up to and including the next success.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(ref RandomStream random)
    {
        var failures = double.MinNative(Ziggurat.Exponential(ref random) * scale, LongestStep);
        return double.ConvertToIntegerNative<long>(failures) + 1;
    }
}
