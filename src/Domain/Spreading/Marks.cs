using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spreading;

/// <summary>A set of the numbers below a bound that is emptied in constant time.</summary>
internal sealed class Marks(int bound)
{
    private readonly int[] stamps = LargeArray.Zeroed<int>(bound);
    private int current = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int item) => stamps[item] == current;

    /// <summary>Whether the item is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int item)
    {
        var isNew = !Contains(item);
        stamps[item] = current;
        return isNew;
    }

    public void Clear()
    {
        if (++current == int.MaxValue)
        {
            Array.Clear(stamps);
            current = 1;
        }
    }
}
