using System.IO.Hashing;
using System.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Numbers distinct labels in order of arrival, with no object per label.</summary>
internal sealed class LabelTable(ImportContext context)
{
    // Differs between processes, so no file can be made to collide. The numbering does not depend on it.
    private static readonly long Salt = HashCode.Combine(0);

    private Slot[] slots = new Slot[64];

    public LabelList Labels { get; } = new();

    public int Count => Labels.Count;

    /// <summary>The label's number, or -1.</summary>
    public int Find(ReadOnlySpan<byte> label) => SlotOf(label, Hash(label)).NumberPlusOne - 1;

    /// <summary>The label's number, which is the next one if the label is new.</summary>
    public int Intern(ReadOnlySpan<byte> label)
    {
        var hash = Hash(label);
        ref var slot = ref SlotOf(label, hash);
        if (slot.NumberPlusOne != 0)
        {
            return slot.NumberPlusOne - 1;
        }

        Check(label);
        Labels.Add(label);
        slot = new Slot(hash, Count);
        if (Count > slots.Length / 2 || Count > context.Run.Limits.MaxNodes)
        {
            Grow();
        }

        return Count - 1;
    }

    private static int Hash(ReadOnlySpan<byte> label) => (int)XxHash3.HashToUInt64(label, Salt);

    private static void Check(ReadOnlySpan<byte> label)
    {
        if (label.Length > ImportLimits.LabelBytes || label.Contains((byte)0))
        {
            var problem = label.Contains((byte)0)
                ? "holds a NUL character"
                : $"is past the limit of {ImportLimits.Spell(ImportLimits.LabelBytes)}";
            throw new InputException($"The label {Words.Quote(Encoding.UTF8.GetString(label))} {problem}.");
        }
    }

    private ref Slot SlotOf(ReadOnlySpan<byte> label, int hash)
    {
        for (var index = hash; ; index++)
        {
            ref var slot = ref slots[index & (slots.Length - 1)];
            if (slot.NumberPlusOne == 0 || (slot.Hash == hash && Labels[slot.NumberPlusOne - 1].SequenceEqual(label)))
            {
                return ref slot;
            }
        }
    }

    private void Grow()
    {
        context.Admit(nodes: Count);
        var larger = LargeArray.Zeroed<Slot>(2 * slots.Length);
        var mask = larger.Length - 1;
        foreach (var slot in slots)
        {
            if (slot.NumberPlusOne != 0)
            {
                var index = slot.Hash & mask;
                while (larger[index].NumberPlusOne != 0)
                {
                    index = (index + 1) & mask;
                }

                larger[index] = slot;
            }
        }

        slots = larger;
    }

    private readonly record struct Slot(int Hash, int NumberPlusOne);
}
