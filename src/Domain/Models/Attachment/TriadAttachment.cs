using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>
/// Links Holme-Kim arrivals. Each link is a preferential draw, or with probability p goes to a neighbour of the
/// latest such target. As in <see cref="FastAttachment"/>, every link is first given a uniform earlier slot to copy,
/// so that what it reads can be fetched ahead.
/// </summary>
internal sealed class TriadAttachment(GrowthPlan growth, double p, Seed seed)
{
    private const int SlotsAhead = 16;

    private readonly int[] ends = growth.Ends;
    private readonly NodeSet chosen = new(growth.NodeCount);
    private readonly GrowingAdjacency adjacency = new(growth.NodeCount, growth.MostLinks);

    public Graph Link(RunContext run)
    {
        FastAttachment.DrawSlots(growth, seed, run.Stage("Drawing links", 0, 0.1));
        for (var node = 1; node < growth.StartNodes; node++)
        {
            adjacency.Add(ends.AsSpan(node * (node - 1), 2 * node));
            run.Cancellation.ThrowIfCancellationRequested();
        }

        var random = seed.Derive("choices").Stream();
        var linking = run.Stage("Linking arrivals", 0.1, 1);
        for (var node = growth.StartNodes; node < growth.NodeCount; node++)
        {
            var (first, end) = (growth.FirstSlot[node], growth.FirstSlot[node + 1]);
            ChooseTargets(first, end, ref random);
            chosen.Clear(ends.AsSpan(first..end));
            adjacency.Add(ends.AsSpan(first..end));
            if (node % growth.Units.Length == 0)
            {
                linking.Report((double)node / growth.NodeCount);
            }
        }

        return growth.ToGraph();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseTargets(int first, int end, ref RandomStream random)
    {
        Span<int> untried = [];
        for (var slot = first + 1; slot < end; slot += 2)
        {
            FetchAhead(slot);
            if (!CoinSampler.Flip(p, random.NextUniform()) || !TryNeighbour(ref untried, ref random, out var target))
            {
                target = ends[ends[slot]];
                while (!chosen.Add(target))
                {
                    target = ends[random.NextBelow(first)];
                }

                untried = adjacency.Neighbours(target);
            }

            ends[slot] = target;
            adjacency.PrefetchNode(target);
        }
    }

    /// <summary>Draws without replacement until it finds a node that is not linked yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryNeighbour(ref Span<int> untried, ref RandomStream random, out int target)
    {
        while (!untried.IsEmpty)
        {
            var pick = random.NextBelow(untried.Length);
            target = untried[pick];
            (untried[pick], untried[0]) = (untried[0], target);
            untried = untried[1..];
            if (chosen.Add(target))
            {
                return true;
            }
        }

        target = -1;
        return false;
    }

    /// <summary>A preferential draw reads a slot, then that node's entry, then its list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FetchAhead(int slot)
    {
        if (slot + (3 * SlotsAhead) < ends.Length)
        {
            LargeArray.Prefetch(ends, ends[slot + (3 * SlotsAhead)]);
            adjacency.PrefetchNode(ends[ends[slot + (2 * SlotsAhead)]]);

            // A slot that is still to be linked holds no node yet.
            adjacency.PrefetchList(Math.Min(ends[ends[slot + SlotsAhead]], growth.NodeCount - 1));
        }
    }
}
