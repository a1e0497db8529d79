using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Sampling;

/// <summary>
/// Picks an index in proportion to weights that may change, in O(log n) through a tree of partial sums. A sum is
/// always added up afresh, where a Fenwick tree would adjust it: taking a huge weight out must not wipe out the
/// small ones beside it.
/// </summary>
internal sealed class DiscreteSampler
{
    // Eight doubles are about one cache line.
    private const int Fan = 8;

    /// <summary>The weights come first. Each entry of a later level sums Fan entries of the one before.</summary>
    private readonly double[][] levels;

    /// <summary>Starts from these weights, with room for <paramref name="capacity"/>. The rest are zero.</summary>
    public DiscreteSampler(IReadOnlyList<double> weights, int capacity)
    {
        CheckWeights(weights);
        var tree = new List<double[]>();
        var length = capacity;
        do
        {
            length = (length + Fan - 1) / Fan;
            tree.Add(LargeArray.Zeroed<double>(length * Fan));
        }
        while (length > 1);

        levels = [.. tree];
        for (var index = 0; index < weights.Count; index++)
        {
            levels[0][index] = weights[index];
        }

        for (var level = 1; level < levels.Length; level++)
        {
            for (var group = 0; group < levels[level - 1].Length / Fan; group++)
            {
                levels[level][group] = Sum(levels[level - 1], group);
            }
        }

        Total = Sum(levels[^1], 0);
    }

    public double Total { get; private set; }

    public double this[int index]
    {
        get => levels[0][index];
        set
        {
            foreach (var level in levels)
            {
                level[index] = value;
                index /= Fan;
                value = Sum(level, index);
            }

            Total = value;
        }
    }

    /// <summary>Refuses a list that nothing can be drawn from.</summary>
    public static void CheckWeights(IReadOnlyList<double> weights)
    {
        for (var i = 0; i < weights.Count; i++)
        {
            if (!(weights[i] >= 0 && double.IsFinite(weights[i])))
            {
                throw new InputException(
                    $"Item {i + 1} of weights must be a finite number of at least 0, not {weights[i]}.", "weights");
            }
        }

        if (!weights.Any(weight => weight > 0))
        {
            throw new InputException("weights must hold at least one number above 0.", "weights");
        }
    }

    /// <summary>The first index whose cumulative weight exceeds u × Total, for u uniform on [0, 1).</summary>
    public int Pick(double u)
    {
        var rest = u * Total;
        var index = 0;
        for (var level = levels.Length - 1; level >= 0; level--)
        {
            var group = levels[level].AsSpan(index * Fan, Fan);
            var child = 0;
            while (child < Fan - 1 && rest >= group[child])
            {
                rest -= group[child++];
            }

            // Rounding can carry a draw just past the last positive weight.
            while (group[child] == 0)
            {
                child--;
                rest = double.PositiveInfinity;
            }

            index = (index * Fan) + child;
        }

        return index;
    }

    /// <summary>The total weight of the indices below this one.</summary>
    public double WeightBefore(int index)
    {
        var sum = 0.0;
        foreach (var level in levels)
        {
            for (var sibling = index - (index % Fan); sibling < index; sibling++)
            {
                sum += level[sibling];
            }

            index /= Fan;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(double[] level, int group)
    {
        var w = level.AsSpan(group * Fan, Fan);
        return (w[0] + w[1] + (w[2] + w[3])) + (w[4] + w[5] + (w[6] + w[7]));
    }
}
