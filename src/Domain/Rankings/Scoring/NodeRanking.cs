using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>The nodes in rising order of a value, in groups of ties: values that agree to nine digits.</summary>
internal sealed class NodeRanking
{
    private const int Digits = 9;

    private readonly int[] nodes;

    // Group g is nodes[starts[g]..starts[g + 1]].
    private readonly List<int> starts = [];

    public NodeRanking(double[] values)
    {
        var sorted = values.ToArray();
        nodes = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, nodes);
        GroupOf = new int[values.Length];
        for (var place = 0; place < nodes.Length; place++)
        {
            if (place == 0 || !AreTied(sorted[place - 1], sorted[place]))
            {
                starts.Add(place);
            }

            GroupOf[nodes[place]] = starts.Count - 1;
            TiedPairs += place - starts[^1];
        }

        starts.Add(nodes.Length);
    }

    /// <summary>Each node's group, from 0 for the lowest.</summary>
    public int[] GroupOf { get; }

    public int Groups => starts.Count - 1;

    public long Pairs => nodes.Length * (nodes.Length - 1L) / 2;

    public long TiedPairs { get; }

    /// <summary>(1 - the share of pairs that are tied)² (Bae and Kim 2014). A single node ties with none.</summary>
    public double Monotonicity => Math.Pow(1 - ((double)TiedPairs / Math.Max(1, Pairs)), 2);

    public ReadOnlySpan<int> Group(int group) => nodes.AsSpan(starts[group]..starts[group + 1]);

    /// <summary>How far each node belongs to the top so many: 1 above the cut, and equal fractions at it.</summary>
    public Func<int, double> ShareInTop(int count)
    {
        var cut = GroupOf[nodes[^count]];
        var above = nodes.Length - starts[cut + 1];
        var fraction = (double)(count - above) / Group(cut).Length;
        return node => GroupOf[node] > cut ? 1 : GroupOf[node] == cut ? fraction : 0;
    }

    private static bool AreTied(double lower, double higher)
    {
        // Rounding error must not part two equal values that happen to lie where the ninth digit turns over.
        var (gap, size) = (higher - lower, Math.Abs(higher));
        return gap <= 1e-11 * size
            || (gap <= 2e-8 * size && Words.Rounded(lower, Digits) == Words.Rounded(higher, Digits));
    }
}
