using System.Runtime.InteropServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>
/// The reverse-reachable sets of uniform nodes, end to end in one array. The share of them that some seeds meet is an
/// estimate of the share of the graph that those seeds infect.
/// </summary>
internal sealed class ReverseReachableSets
{
    private const int MaxUnits = 256;

    private ReverseReachableSets(int[] members, int[] starts) => (Members, Starts) = (members, starts);

    public static ReverseReachableSets None { get; } = new([], [0]);

    /// <summary>Set i is Members[Starts[i]..Starts[i + 1]].</summary>
    public int[] Members { get; }

    public int[] Starts { get; }

    public int Count => Starts.Length - 1;

    /// <summary>The integers held, which is what the budget counts.</summary>
    public long Entries => (long)Members.Length + Count;

    public ReadOnlySpan<int> this[int set] => Members.AsSpan(Starts[set]..Starts[set + 1]);

    /// <summary>These sets and more up to a count, or null if they would pass the budget.</summary>
    public ReverseReachableSets? GrownTo(int count, long budget, Spreader spreader, Seed streams, RunContext run)
    {
        var more = count - Count;
        var units = new Slices(more, ((more - 1) / MaxUnits) + 1);
        var drawn = new (List<int> Members, List<int> Ends)[units.Count];
        var entries = Entries;
        run.ForEach(units.Count, spreader.NewReverseSearch, (search, unit) =>
        {
            var random = streams.Derive(Count).Derive(unit).Stream();
            var (members, ends) = drawn[unit] = ([], []);
            for (var set = units.Start(unit); set < units.End(unit); set++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (Volatile.Read(ref entries) + members.Count + ends.Count > budget)
                {
                    break;
                }

                members.AddRange(search.From(random.NextBelow(spreader.Graph.NodeCount), ref random));
                ends.Add(members.Count);
            }

            Interlocked.Add(ref entries, members.Count + ends.Count);
        });

        // A unit stops early only if the whole is past the budget, so the outcome is the same on any threads.
        return entries > budget ? null : Join(drawn, more, entries);
    }

    /// <summary>How many of the sets hold one of these nodes.</summary>
    public int CoveredBy(bool[] isSeed)
    {
        var covered = 0;
        for (var set = 0; set < Count; set++)
        {
            var isCovered = false;
            foreach (var node in this[set])
            {
                isCovered |= isSeed[node];
            }

            covered += isCovered ? 1 : 0;
        }

        return covered;
    }

    private ReverseReachableSets Join((List<int> Members, List<int> Ends)[] drawn, int more, long entries)
    {
        var members = LargeArray.Uninitialized<int>((int)(entries - Count - more));
        var starts = LargeArray.Uninitialized<int>(Starts.Length + more);
        Members.CopyTo(members, 0);
        Starts.CopyTo(starts, 0);
        var count = Count;
        foreach (var unit in drawn)
        {
            var first = starts[count];
            unit.Members.CopyTo(members, first);
            foreach (var end in CollectionsMarshal.AsSpan(unit.Ends))
            {
                starts[++count] = first + end;
            }
        }

        return new ReverseReachableSets(members, starts);
    }
}
