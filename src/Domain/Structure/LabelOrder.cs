using System.Globalization;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

/// <summary>Orders nodes by label: numbers first, by value, and then the others by character code.</summary>
internal sealed class LabelOrder : IComparer<int>
{
    private const double NotANumber = double.PositiveInfinity;

    private readonly NodeLabels labels;
    private readonly double[] values;
    private readonly CancellationToken cancellation;

    private LabelOrder(NodeLabels labels, CancellationToken cancellation)
    {
        this.labels = labels;
        this.cancellation = cancellation;
        values = new double[labels.Count];
        for (var node = 0; node < labels.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            var label = labels.Utf8(node);
            var parses = double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
            values[node] = parses && double.IsFinite(value) ? value : NotANumber;
        }
    }

    public static int[] Slice(NodeLabels labels, bool descending, int offset, int length, RunContext run)
    {
        var first = descending ? labels.Count - offset - length : offset;
        var nodes = Enumerable.Range(0, labels.Count);

        // Followed by Skip and Take, Order sorts only the slice.
        var ordered = labels.IsNumbered ? nodes : nodes.Order(new LabelOrder(labels, run.Cancellation));
        var slice = ordered.Skip(first).Take(length).ToArray();
        if (descending)
        {
            Array.Reverse(slice);
        }

        return slice;
    }

    public int Compare(int x, int y)
    {
        cancellation.ThrowIfCancellationRequested();
        if (values[x] != values[y])
        {
            return values[x].CompareTo(values[y]);
        }

        var left = labels.Utf8(x);
        var right = labels.Utf8(y);
        if (values[x] == NotANumber)
        {
            return left.SequenceCompareTo(right);
        }

        // Ids of 17 digits and more can round to the same double.
        var byDigits = left.Length != right.Length ? left.Length - right.Length : left.SequenceCompareTo(right);
        return values[x] < 0 ? -byDigits : byDigits;
    }
}
