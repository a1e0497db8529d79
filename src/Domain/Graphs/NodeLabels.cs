using System.Buffers;
using System.Globalization;
using System.Text;

namespace Corewalk.Domain.Graphs;

/// <summary>The distinct names of a graph's nodes, packed as UTF-8 with no object per node.</summary>
public sealed class NodeLabels
{
    /// <summary>The room that the label of a numbered node can need.</summary>
    internal const int MaxDigits = 10;

    private readonly byte[] text;
    private readonly int[] offsets;

    /// <summary>Node v is named text[offsets[v]..offsets[v + 1]]. Takes over both arrays.</summary>
    public NodeLabels(byte[] text, int[] offsets)
    {
        this.text = text;
        this.offsets = offsets;
        Count = offsets.Length - 1;
    }

    private NodeLabels(int count)
    {
        text = [];
        offsets = [];
        Count = count;
    }

    public int Count { get; }

    /// <summary>Whether the nodes are simply "0", "1", …, with nothing stored.</summary>
    public bool IsNumbered => offsets.Length == 0;

    public ReadOnlySpan<byte> Text => text.AsSpan(0, IsNumbered ? 0 : offsets[^1]);

    public ReadOnlySpan<int> Offsets => offsets;

    public string this[int node] =>
        IsNumbered ? node.ToString(CultureInfo.InvariantCulture) : Encoding.UTF8.GetString(Utf8(node));

    internal static NodeLabels Numbered(int count) => new(count);

    /// <summary>The labels of these nodes, in this order.</summary>
    internal NodeLabels Of(int[] nodes)
    {
        var kept = new ArrayBufferWriter<byte>();
        var starts = new int[nodes.Length + 1];
        Span<byte> digits = stackalloc byte[MaxDigits];
        for (var i = 0; i < nodes.Length; i++)
        {
            kept.Write(Utf8(nodes[i], digits));
            starts[i + 1] = kept.WrittenCount;
        }

        return new NodeLabels(kept.WrittenSpan.ToArray(), starts);
    }

    /// <summary>The node with each of these labels, or -1. One pass over the labels serves them all.</summary>
    internal int[] Find(IReadOnlyList<string> labels)
    {
        if (IsNumbered)
        {
            return [.. labels.Select(FindNumber)];
        }

        var found = labels.Distinct().ToDictionary(label => label, _ => -1);
        var foundBySpan = found.GetAlternateLookup<ReadOnlySpan<char>>();
        var chars = new char[labels.Select(label => label.Length).DefaultIfEmpty().Max()];
        for (var node = 0; node < Count; node++)
        {
            if (Encoding.UTF8.TryGetChars(Utf8(node), chars, out var length)
                && foundBySpan.ContainsKey(chars.AsSpan(0, length)))
            {
                foundBySpan[chars.AsSpan(0, length)] = node;
            }
        }

        return [.. labels.Select(label => found[label])];
    }

    /// <summary>A stored label's bytes. Not for numbered nodes.</summary>
    internal ReadOnlySpan<byte> Utf8(int node) => text.AsSpan(offsets[node]..offsets[node + 1]);

    /// <summary>Any label's bytes. A numbered node is spelled into <paramref name="digits"/>.</summary>
    internal ReadOnlySpan<byte> Utf8(int node, Span<byte> digits)
    {
        if (!IsNumbered)
        {
            return Utf8(node);
        }

        node.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        return digits[..length];
    }

    private int FindNumber(string label)
    {
        var isNode = int.TryParse(label, NumberStyles.None, CultureInfo.InvariantCulture, out var node) && node < Count;
        return isNode && this[node] == label ? node : -1;
    }
}
