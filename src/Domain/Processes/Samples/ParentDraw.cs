using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>Picks a node's one live arrow by weight. A sum that passes 1 by rounding is scaled to 1.</summary>
internal sealed class ParentDraw(Adjacency incoming, bool byInDegree)
{
    // At each place in the incoming lists, the node's weights up to and including that one.
    private readonly double[]? runningSums = byInDegree ? null : RunningSums(incoming);

    public bool UsesWeights => runningSums is not null;

    /// <summary>The weight that a threshold of 1 stands for. Without weights, each arrow counts 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FullWeight(int node) =>
        runningSums is null ? incoming.Degree(node) : Math.Max(1, runningSums[incoming.Offsets[node + 1] - 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int node, ref RandomStream random)
    {
        var (start, degree) = (incoming.Offsets[node], incoming.Degree(node));
        if (degree == 0)
        {
            return LiveForest.NoParent;
        }

        var pick = runningSums is null
            ? random.NextBelow(degree)
            : FirstAbove(runningSums.AsSpan(start, degree), random.NextUniform() * FullWeight(node));
        return pick < degree ? incoming.Targets[start + pick] : LiveForest.NoParent;
    }

    private static int FirstAbove(ReadOnlySpan<double> sums, double value)
    {
        int low = 0, high = sums.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sums[middle] > value ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private static double[] RunningSums(Adjacency incoming)
    {
        var sums = incoming.Weights!.ToArray();
        for (var node = 0; node < incoming.NodeCount; node++)
        {
            for (var place = incoming.Offsets[node] + 1; place < incoming.Offsets[node + 1]; place++)
            {
                sums[place] += sums[place - 1];
            }
        }

        return sums;
    }
}
