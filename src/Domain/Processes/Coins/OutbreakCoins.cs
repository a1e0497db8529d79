using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>
/// A coin for each place in the outgoing lists, all fixed by one key for a whole outbreak. A coin is heads when a hash
/// falls in its interval, whose width is its chance.
/// </summary>
internal sealed class OutbreakCoins
{
    private const int Lanes = KeyedHash.Lanes;

    private readonly uint[] widths;

    // Null where each coin hashes its own place, and has an interval from 0.
    private readonly uint[]? targets;
    private readonly uint[]? starts;

    private OutbreakCoins(uint[] widths, uint[]? targets, uint[]? starts) =>
        (this.widths, this.targets, this.starts) = (widths, targets, starts);

    /// <param name="widths">As <see cref="UnevenCoins"/> takes its limits.</param>
    public static OutbreakCoins Independent(uint[] widths) => new(widths, null, null);

    /// <summary>The arrows into a node share out the range of that node's hash, so at most one is heads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static OutbreakCoins OneIntoEachNode(Adjacency outgoing, uint[] widths)
    {
        var targets = LargeArray.Uninitialized<uint>(widths.Length);
        var starts = LargeArray.Uninitialized<uint>(widths.Length);
        var taken = new uint[outgoing.NodeCount];
        for (var place = 0; place < outgoing.Offsets[^1]; place++)
        {
            var target = targets[place] = (uint)outgoing.Targets[place];
            starts[place] = taken[target];
            taken[target] += widths[place];
        }

        return new OutbreakCoins(widths, targets, starts);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int place)
    {
        LargeArray.Prefetch(widths, place);
        if (targets is not null)
        {
            LargeArray.Prefetch(targets, place);
            LargeArray.Prefetch(starts!, place);
        }
    }

    /// <summary>A bit for each head among so many coins from this place on, of which eight at the most count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Heads(int first, int count, in KeyedHash hash)
    {
        var tosses = targets is null
            ? hash.Of(Vector256.Create((uint)first) + Vector256<uint>.Indices)
            : hash.Of(Load(targets, first)) - Load(starts!, first);
        return KeyedHash.SetLanes(Vector256.LessThan(tosses, Load(widths, first)), count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Load(uint[] values, int first) =>
        Vector256.Create<uint>(values.AsSpan(first, Lanes));
}
