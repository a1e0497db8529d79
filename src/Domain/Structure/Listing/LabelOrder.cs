using System.Buffers;
using System.Globalization;
using System.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Structure.Listing;

/// <summary>Orders nodes by label: numbers first, by value, and then the others by character code.</summary>
internal sealed class LabelOrder : IComparer<int>
{
    private const double NotANumber = double.PositiveInfinity;

    private readonly NodeLabels labels;
    private readonly double[] values;

    public LabelOrder(NodeLabels labels, CancellationToken cancellation)
    {
        this.labels = labels;
        values = new double[labels.Count];
        for (var node = 0; node < labels.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            var label = labels.Utf8(node);
            var parses = double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
            values[node] = parses && double.IsFinite(value) ? value : NotANumber;
        }
    }

    /// <summary>The place that each text has among them all, in this order.</summary>
    public static int[] PlacesOf(string[] texts, CancellationToken cancellation)
    {
        var utf8 = new ArrayBufferWriter<byte>();
        var offsets = new int[texts.Length + 1];
        for (var i = 0; i < texts.Length; i++)
        {
            Encoding.UTF8.GetBytes(texts[i], utf8);
            offsets[i + 1] = utf8.WrittenCount;
        }

        var sorted = Enumerable.Range(0, texts.Length).ToArray();
        Array.Sort(sorted, new LabelOrder(new NodeLabels(utf8.WrittenSpan.ToArray(), offsets), cancellation));
        var places = new int[texts.Length];
        for (var place = 0; place < sorted.Length; place++)
        {
            places[sorted[place]] = place;
        }

        return places;
    }

    public int Compare(int x, int y)
    {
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
