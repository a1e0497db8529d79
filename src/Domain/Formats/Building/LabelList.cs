using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>A growing list of labels, packed as <see cref="NodeLabels"/> packs them.</summary>
internal sealed class LabelList
{
    private byte[] text = new byte[256];
    private int[] offsets = new int[64];

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int index] => text.AsSpan(offsets[index]..offsets[index + 1]);

    public string Text(int index) => Encoding.UTF8.GetString(this[index]);

    public void Add(ReadOnlySpan<byte> label)
    {
        var start = offsets[Count];
        if (label.Length > ImportLimits.AllLabelBytes - start)
        {
            throw new InputException(
                $"The labels together are past the limit of {ImportLimits.Spell(ImportLimits.AllLabelBytes)}.");
        }

        if (start + label.Length > text.Length)
        {
            Array.Resize(ref text, (int)Math.Min(ImportLimits.AllLabelBytes, 2L * (start + label.Length)));
        }

        if (Count + 1 == offsets.Length)
        {
            Array.Resize(ref offsets, 2 * offsets.Length);
        }

        label.CopyTo(text.AsSpan(start));
        offsets[++Count] = start + label.Length;
    }

    public NodeLabels ToLabels()
    {
        for (var index = 0; index < Count; index++)
        {
            if (!Numbers.TryPlain(this[index], out var number) || number != index)
            {
                return new NodeLabels(text[..offsets[Count]], offsets[..(Count + 1)]);
            }
        }

        return NodeLabels.Numbered(Count);
    }
}
