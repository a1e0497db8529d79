using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>
/// Links arrivals by copying a uniform slot among the edge ends so far, where a node appears once for each of its
/// links (Batagelj and Brandes 2005). Which slot is drawn does not depend on the graph, so all slots are drawn first,
/// in parallel. The pass that looks them up then knows what to fetch from memory well ahead.
/// </summary>
internal static class FastAttachment
{
    private const int SlotsAhead = 96;

    public static Graph Link(GrowthPlan growth, Seed seed, RunContext run)
    {
        var units = growth.Units;
        DrawSlots(growth, seed, run.Stage("Drawing links", 0, 0.3));

        var linking = run.Stage("Linking arrivals", 0.3, 1);
        var chosen = new NodeSet(growth.NodeCount);
        var redraws = seed.Derive("repeats").Stream();
        for (var unit = 0; unit < units.Count; unit++)
        {
            LookUpSlots(growth, unit, chosen, ref redraws, linking);
            linking.Report((unit + 1.0) / units.Count);
        }

        return growth.ToGraph();
    }

    /// <summary>Gives each link of each arrival a uniform earlier slot as its second end.</summary>
    public static void DrawSlots(GrowthPlan growth, Seed seed, RunContext run) =>
        run.ForEach(growth.Units.Count, unit => DrawSlots(growth, unit, seed.Derive(unit)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DrawSlots(GrowthPlan growth, int unit, Seed seed)
    {
        var random = seed.Stream();
        var (ends, firstSlot) = (growth.Ends, growth.FirstSlot);
        var lastNode = growth.StartNodes + growth.Units.End(unit);
        for (var node = growth.StartNodes + growth.Units.Start(unit); node < lastNode; node++)
        {
            var (first, end) = (firstSlot[node], firstSlot[node + 1]);
            for (var slot = first; slot < end; slot += 2)
            {
                ends[slot] = node;
                ends[slot + 1] = random.NextBelow(Math.Max(1, first));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LookUpSlots(
        GrowthPlan growth, int unit, NodeSet chosen, ref RandomStream redraws, RunContext run)
    {
        var (ends, firstSlot) = (growth.Ends, growth.FirstSlot);
        var lastNode = growth.StartNodes + growth.Units.End(unit);
        for (var node = growth.StartNodes + growth.Units.Start(unit); node < lastNode; node++)
        {
            var (first, end) = (firstSlot[node], firstSlot[node + 1]);
            if (first == 0)
            {
                // A lone starting node has no edge end to copy.
                ends[1] = 0;
                continue;
            }

            for (var slot = first + 1; slot < end; slot += 2)
            {
                if (slot + SlotsAhead < ends.Length)
                {
                    LargeArray.Prefetch(ends, ends[slot + SlotsAhead]);
                }

                var target = ends[ends[slot]];
                while (!chosen.Add(target))
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    target = ends[redraws.NextBelow(first)];
                }

                ends[slot] = target;
            }

            chosen.Clear(ends.AsSpan(first..end));
        }
    }
}
