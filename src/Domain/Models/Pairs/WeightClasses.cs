using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Pairs;

/// <summary>Nodes of nearly equal weight.</summary>
internal readonly record struct WeightClass(int Size, double Total, double Max)
{
    public double Mean => Total / Size;
}

internal readonly record struct WeightedNode(double Weight, int Node);

/// <summary>
/// Groups nodes by the leading bits of their weights, lightest first, in linear time. A few hundred classes then
/// stand in for millions of nodes.
/// </summary>
internal sealed class WeightClasses
{
    private const int NodesPerReport = 1 << 22;

    private readonly double[] weights;
    private readonly double floor;
    private readonly int shift;
    private readonly int firstKey;
    private readonly WeightClass[] byKey;

    /// <param name="floor">Weights below this share one class.</param>
    /// <param name="precision">Each doubling of the weight is cut into 2^precision classes.</param>
    public WeightClasses(double[] weights, double floor, int precision = 3)
    {
        this.weights = weights;
        this.floor = floor;
        shift = 52 - precision;
        var (lightest, heaviest) = Extremes(weights);
        firstKey = Key(lightest);
        byKey = new WeightClass[Key(heaviest) - firstKey + 1];
        Tally();
        Classes = Array.FindAll(byKey, group => group.Size > 0);
        Total = Classes.Sum(group => group.Total);
    }

    /// <summary>The classes that have nodes.</summary>
    public WeightClass[] Classes { get; }

    /// <summary>The sum of all weights.</summary>
    public double Total { get; }

    public bool ShareAClass(double one, double other) => Key(one) == Key(other);

    /// <summary>The classes as blocks, linked with a probability that depends on the two classes.</summary>
    public BlockPairs AsBlocks(Func<WeightClass, WeightClass, double> probability) =>
        new(Array.ConvertAll(Classes, group => group.Size), (a, b) => probability(Classes[a], Classes[b]));

    /// <summary>All nodes, class after class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WeightedNode[] Members(RunContext run)
    {
        var next = new int[byKey.Length];
        for (var key = 1; key < next.Length; key++)
        {
            next[key] = next[key - 1] + byKey[key - 1].Size;
        }

        var members = LargeArray.Uninitialized<WeightedNode>(weights.Length);
        for (var node = 0; node < weights.Length; node++)
        {
            members[next[Key(weights[node]) - firstKey]++] = new WeightedNode(weights[node], node);
            if (node % NodesPerReport == 0)
            {
                run.Report((double)node / weights.Length);
            }
        }

        return members;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Lightest, double Heaviest) Extremes(double[] weights)
    {
        var (lightest, heaviest) = (weights[0], weights[0]);
        foreach (var weight in weights)
        {
            lightest = double.MinNative(lightest, weight);
            heaviest = double.MaxNative(heaviest, weight);
        }

        return (lightest, heaviest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally()
    {
        foreach (var weight in weights)
        {
            ref var group = ref byKey[Key(weight) - firstKey];
            group = new WeightClass(group.Size + 1, group.Total + weight, double.MaxNative(group.Max, weight));
        }
    }

    // The bits of positive doubles sort as the numbers do.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Key(double weight) => (int)(BitConverter.DoubleToInt64Bits(double.MaxNative(weight, floor)) >> shift);
}
