using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Closes the gaps between numeric labels, using a bit for each number, which mostly fits the cache.</summary>
internal static class NumberRanking
{
    private const int SpareWords = 1 << 16;

    /// <summary>Replaces each number by its rank. Null, with nothing changed, if they lie too far apart.</summary>
    public static NodeLabels? TryRank(EdgeRecords edges, List<int>[] declared, ImportContext context)
    {
        var largest = declared.SelectMany(side => side).Append(0).Max();
        largest = edges.Count == 0 ? largest : Math.Max(largest, Largest(edges.Ends));
        var words = (largest >> 6) + 1;
        if (words > (2L * edges.Count) + declared.Sum(side => side.Count) + SpareWords)
        {
            return null;
        }

        var used = new ulong[words];
        Mark(edges.Ends, used);
        Array.ForEach(declared, side => Mark(CollectionsMarshal.AsSpan(side), used));
        var usedBefore = new int[words + 1];
        for (var word = 0; word < words; word++)
        {
            usedBefore[word + 1] = usedBefore[word] + BitOperations.PopCount(used[word]);
        }

        var count = usedBefore[words];
        context.Admit(nodes: count);
        if (count - 1 == largest)
        {
            return NodeLabels.Numbered(count);
        }

        Rank(edges.Ends, used, usedBefore);
        Array.ForEach(declared, side => Rank(CollectionsMarshal.AsSpan(side), used, usedBefore));
        return Spell(used, context.Run);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Largest(ReadOnlySpan<int> numbers)
    {
        var largest = 0;
        foreach (var number in numbers)
        {
            largest = Math.Max(largest, number);
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Mark(ReadOnlySpan<int> numbers, ulong[] used)
    {
        foreach (var number in numbers)
        {
            used[number >> 6] |= 1UL << number;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rank(Span<int> numbers, ulong[] used, int[] usedBefore)
    {
        foreach (ref var number in numbers)
        {
            number = usedBefore[number >> 6] + BitOperations.PopCount(used[number >> 6] & ((1UL << number) - 1));
        }
    }

    private static NodeLabels Spell(ulong[] used, RunContext run)
    {
        var labels = new LabelList();
        Span<byte> digits = stackalloc byte[NodeLabels.MaxDigits];
        for (var word = 0; word < used.Length; word++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            for (var bits = used[word]; bits != 0; bits &= bits - 1)
            {
                var number = (word << 6) + BitOperations.TrailingZeroCount(bits);
                number.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
                labels.Add(digits[..length]);
            }
        }

        return labels.ToLabels();
    }
}
