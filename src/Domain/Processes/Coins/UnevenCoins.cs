using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>
/// Coins that each have a chance of their own, to 31 bits. A toss is a keyed hash of its position, so eight are made
/// at once, and the same stream gives nested heads at rising chances.
/// </summary>
/// <param name="limits">Each chance as <see cref="Limit"/> gives it, and <see cref="Lanes"/> more entries.</param>
internal sealed class UnevenCoins(uint[] limits) : ArrowCoins
{
    public const int Lanes = KeyedHash.Lanes;

    public static uint Limit(double chance) => (uint)Math.Round(chance * KeyedHash.Range);

    public OutbreakCoins ForOutbreaks() => OutbreakCoins.Independent(limits);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int NextHeads(Span<int> heads, ref int position, int end, ref RandomStream random)
    {
        var hash = new KeyedHash(random.NextBits());
        var stop = position + Math.Min(heads.Length, end - position);
        var count = 0;
        for (var first = position; first < stop; first += Lanes)
        {
            var tosses = hash.Of(Vector256.Create((uint)first) + Vector256<uint>.Indices);
            var areHeads = Vector256.LessThan(tosses, Vector256.Create<uint>(limits.AsSpan(first, Lanes)));
            for (var lanes = KeyedHash.SetLanes(areHeads, stop - first); lanes != 0; lanes &= lanes - 1)
            {
                heads[count++] = first + BitOperations.TrailingZeroCount(lanes);
            }
        }

        position = stop;
        return count;
    }
}
