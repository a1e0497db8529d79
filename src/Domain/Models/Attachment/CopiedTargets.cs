using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>Edge ends in which a target is either a node, or the complement of an earlier slot to copy.</summary>
internal static class CopiedTargets
{
    private const int SlotsAhead = 96;

    /// <summary>Puts a slot's node into it, and returns that node. All earlier slots must hold nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Resolve(int[] ends, int slot)
    {
        if (slot + SlotsAhead < ends.Length)
        {
            LargeArray.Prefetch(ends, SlotOfTarget(ends, slot + SlotsAhead));
        }

        return ends[slot] = ends[SlotOfTarget(ends, slot)];
    }

    /// <summary>The slot that this one copies, or else itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOfTarget(int[] ends, int slot)
    {
        var copies = ends[slot] >> 31;
        return (~ends[slot] & copies) | (slot & ~copies);
    }
}
