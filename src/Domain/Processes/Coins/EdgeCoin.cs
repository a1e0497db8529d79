using System.Runtime.CompilerServices;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>
/// A coin that lands heads with probability p, tossed a whole run of tails at a time. The run's geometric length
/// comes from Walker's alias table, which costs one random number and no logarithm.
/// </summary>
internal sealed class EdgeCoin : ArrowCoins
{
    /// <summary>A run this long is cut short with no head after it. The coin has no memory, so draw again.</summary>
    public const int LongestRun = Outcomes - 1;

    private const int OutcomeBits = 10;
    private const int Outcomes = 1 << OutcomeBits;
    private const long FullColumn = 1L << (64 - OutcomeBits);

    // Column i gives the run i for fractions below its cut, and its alias for the rest.
    private readonly (long Cut, int Alias)[] columns = new (long, int)[Outcomes];

    public EdgeCoin(double p)
    {
        P = p;
        var height = new double[Outcomes];
        var shorter = new Stack<int>();
        var taller = new Stack<int>();
        double allTails = 1;
        for (var tails = 0; tails < Outcomes; tails++)
        {
            height[tails] = Outcomes * allTails * (tails < LongestRun ? p : 1);
            (height[tails] < 1 ? shorter : taller).Push(tails);
            columns[tails] = (FullColumn, tails);
            allTails *= 1 - p;
        }

        while (shorter.TryPop(out var column) && taller.TryPop(out var donor))
        {
            columns[column] = ((long)(height[column] * FullColumn), donor);
            height[donor] -= 1 - height[column];
            (height[donor] < 1 ? shorter : taller).Push(donor);
        }
    }

    public double P { get; }

    /// <summary>The number of tails before the next head, or <see cref="LongestRun"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextRun(ref RandomStream random)
    {
        var bits = random.NextBits();
        var column = (int)bits & LongestRun;
        var (cut, alias) = columns[column];

        // A mask in place of a branch, which no processor could predict.
        var isBelowCut = (int)(((long)(bits >> OutcomeBits) - cut) >> 63);
        return alias ^ ((alias ^ column) & isBelowCut);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int NextHeads(Span<int> heads, ref int position, int end, ref RandomStream random)
    {
        // Copies, so that they stay in registers.
        var stream = random;
        var next = position;
        var count = 0;
        while (count < heads.Length)
        {
            var tails = NextRun(ref stream);
            next += tails;
            if (next >= end)
            {
                break;
            }

            var isHead = tails < LongestRun ? 1 : 0;
            heads[count] = next;
            count += isHead;
            next += isHead;
        }

        random = stream;
        position = next;
        return count;
    }

    /// <summary>Sets a bit in the next places that come up heads, with the draws of <see cref="NextHeads"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MarkHeads(Span<ulong> places, int bit, ref Tosses tosses)
    {
        var (stream, next, isHead) = (tosses.Stream, tosses.Next, tosses.IsHead);
        while ((uint)next < (uint)places.Length)
        {
            places[next] |= (ulong)(uint)isHead << bit;
            var tails = NextRun(ref stream);
            next += isHead + tails;
            isHead = tails < LongestRun ? 1 : 0;
        }

        (tosses.Stream, tosses.Next, tosses.IsHead) = (stream, next - places.Length, isHead);
    }

    /// <summary>How far <see cref="MarkHeads"/> has come along one row of coins.</summary>
    public struct Tosses(RandomStream stream)
    {
        public RandomStream Stream = stream;

        // How far ahead the first place lies that is not known to be tails, and 1 if it is known to be a head.
        public int Next;
        public int IsHead;
    }
}
