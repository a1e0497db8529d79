using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>The components that a few nodes lie in, in every sample: enough to keep their gains up to date.</summary>
internal sealed class Shortlist(int[] nodes, int trials)
{
    private const int MaxBytes = 64 << 20;
    private const int BytesPerEntry = 8;
    private const int MaxLength = 8192;

    private readonly Dictionary<int, int> placeOf = nodes.Index().ToDictionary(each => each.Item, each => each.Index);

    // Both have a row for each trial and a column for each listed node. A component is known by the entry of one of
    // its listed nodes, which holds its size until a seed covers it.
    private readonly int[] componentOf = LargeArray.Uninitialized<int>(trials * nodes.Length);
    private readonly int[] uncovered = LargeArray.Uninitialized<int>(trials * nodes.Length);

    /// <summary>The longest list that fits in <see cref="MaxBytes"/>.</summary>
    public static int LengthFor(int trials) => Math.Min(MaxLength, MaxBytes / BytesPerEntry / trials);

    public static double EstimateBytes(double nodeCount, int trials) =>
        Math.Min(nodeCount, LengthFor(trials)) * trials * BytesPerEntry;

    /// <summary>
    /// Fills one trial's row. <paramref name="entryOfRoot"/> is scratch space, with room for every node.
    /// </summary>
    public void Record(int trial, Percolation sample, int[] entryOfRoot)
    {
        var row = trial * nodes.Length;
        for (var place = 0; place < nodes.Length; place++)
        {
            var root = sample.RootOf(nodes[place]);
            entryOfRoot[root] = row + place;
            uncovered[row + place] = sample.ReachedRoots.Contains(root) ? 0 : sample.SizeOf(root);
        }

        for (var place = 0; place < nodes.Length; place++)
        {
            componentOf[row + place] = entryOfRoot[sample.RootOf(nodes[place])];
        }
    }

    public bool Contains(int node) => placeOf.ContainsKey(node);

    public long Gain(int node)
    {
        long gain = 0;
        for (var entry = placeOf[node]; entry < componentOf.Length; entry += nodes.Length)
        {
            gain += uncovered[componentOf[entry]];
        }

        return gain;
    }

    /// <summary>Makes a listed node a seed.</summary>
    public void Cover(int node)
    {
        for (var entry = placeOf[node]; entry < componentOf.Length; entry += nodes.Length)
        {
            uncovered[componentOf[entry]] = 0;
        }
    }
}
