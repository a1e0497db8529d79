using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>
/// Builds the Watts-Strogatz ring and moves its edges. Edge lap × n + v starts out from v to v + lap + 1. Which edges
/// move, and the first node that each tries, do not depend on the graph, so they are drawn first, in parallel. Until
/// it has moved, such an edge holds the complement of that node as its second end.
/// </summary>
internal sealed class RingLattice(int nodes, int k)
{
    private const int SlotsAhead = 64;

    private readonly int[] ends = LargeArray.Uninitialized<int>(nodes * k);
    private readonly Slices units = new(nodes * (k / 2), EdgeBatches.EdgesPerUnit);

    /// <summary>Whether most pairs are linked, so that most uniform nodes would make a repeat.</summary>
    public static bool IsDense(int nodes, int k) => k > nodes / 2;

    /// <summary>The graph, and the number of edges that were to move but had nowhere to go.</summary>
    public (Graph Graph, int Stayed) Rewire(double p, Seed seed, RunContext run)
    {
        var moving = new int[units.Count];
        run.Stage("Drawing the ring", 0, 0.3)
            .ForEach(units.Count, unit => moving[unit] = Write(unit, p, seed.Derive(unit)));

        var (moves, stage) = (seed.Derive("moves"), run.Stage("Moving edges", 0.3, 1));
        var stayed = IsDense(nodes, k) ? MoveInDense(moves, stage) : MoveInSparse(moving.Sum(), moves, stage);
        return (Graph.Simple(nodes, ends, units.Total), stayed);
    }

    /// <summary>Returns the number of edges that are to move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Write(int unit, double p, Seed seed)
    {
        var random = seed.Stream();
        var (first, end) = (units.Start(unit), units.End(unit));
        var (lap, node) = Math.DivRem(first, nodes);
        for (var edge = first; edge < end; edge++)
        {
            var neighbour = node + lap + 1;
            ends[2 * edge] = node;
            ends[(2 * edge) + 1] = neighbour < nodes ? neighbour : neighbour - nodes;
            if (++node == nodes)
            {
                (lap, node) = (lap + 1, 0);
            }
        }

        var steps = new GeometricSteps(p);
        var moving = 0;
        for (var edge = first - 1 + steps.Next(ref random); edge < end; edge += steps.Next(ref random))
        {
            ends[(2 * edge) + 1] = ~random.NextBelow(nodes);
            moving++;
        }

        return moving;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MoveInSparse(int moving, Seed seed, RunContext run)
    {
        var random = seed.Stream();
        var moved = new EdgeSet(moving, directed: false);
        var gained = LargeArray.Zeroed<int>(nodes);
        var stayed = 0;
        foreach (var slot in MovingSlots(run))
        {
            if (slot + SlotsAhead < ends.Length && ends[slot + SlotsAhead] < 0)
            {
                moved.Prefetch(moved.Key(ends[slot + SlotsAhead - 1], ~ends[slot + SlotsAhead]));
                LargeArray.Prefetch(gained, ~ends[slot + SlotsAhead]);
            }

            var (node, target, former) = (ends[slot - 1], ~ends[slot], RingEnd(slot));
            if (k + gained[node] == nodes - 1)
            {
                ends[slot] = former;
                stayed++;
                continue;
            }

            while (target == node || IsRingEdge(node, target) || !moved.Add(moved.Key(node, target)))
            {
                target = random.NextBelow(nodes);
            }

            ends[slot] = target;
            gained[former]--;
            gained[target]++;
        }

        return stayed;
    }

    private int MoveInDense(Seed seed, RunContext run)
    {
        var random = seed.Stream();
        var unlinked = new NonNeighbours(nodes);
        for (var node = 0; node < nodes; node++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            for (var other = node + (k / 2) + 1; other < Math.Min(nodes, node + nodes - (k / 2)); other++)
            {
                unlinked.Add(node, other);
            }
        }

        var stayed = 0;
        foreach (var slot in MovingSlots(run))
        {
            var (node, former) = (ends[slot - 1], RingEnd(slot));
            var candidates = unlinked.Of(node);
            if (candidates.IsEmpty)
            {
                ends[slot] = former;
                stayed++;
                continue;
            }

            ends[slot] = candidates[random.NextBelow(candidates.Length)];
            unlinked.Remove(node, ends[slot]);
            unlinked.Add(node, former);
        }

        return stayed;
    }

    /// <summary>The second ends of the edges that are to move, lap by lap.</summary>
    private IEnumerable<int> MovingSlots(RunContext run)
    {
        for (var unit = 0; unit < units.Count; unit++)
        {
            for (int edge = units.Start(unit), end = units.End(unit); edge < end; edge++)
            {
                if (ends[(2 * edge) + 1] < 0)
                {
                    yield return (2 * edge) + 1;
                }
            }

            run.Report((unit + 1.0) / units.Count);
        }
    }

    /// <summary>The node that a second end held in the ring.</summary>
    private int RingEnd(int slot) => (ends[slot - 1] + (slot / 2 / nodes) + 1) % nodes;

    /// <summary>Whether the ring links two different nodes by an edge that has not moved yet.</summary>
    private bool IsRingEdge(int one, int other)
    {
        var (low, high) = (Math.Min(one, other), Math.Max(one, other));
        var (from, to, distance) = high - low <= k / 2 ? (low, high, high - low) : (high, low, nodes - high + low);
        if (distance > k / 2)
        {
            return false;
        }

        var end = ends[(2 * (((distance - 1) * nodes) + from)) + 1];
        return end < 0 || end == to;
    }
}
