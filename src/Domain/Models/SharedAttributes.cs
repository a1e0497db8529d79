using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>Links each node, once, to every earlier node that shares an attribute with it.</summary>
/// <param name="holdings">The nodes and then the attributes, each attribute's holders in rising order.</param>
internal sealed class SharedAttributes(Adjacency holdings, int nodeCount)
{
    private const int HoldingsAhead = 12;

    private readonly ConcurrentStack<NodeSet> spareSets = new();

    public Graph Link(GraphSize expected, RunContext run)
    {
        var work = expected.Edges + holdings.EdgeCount + nodeCount;
        var units = new Slices(nodeCount, (int)Math.Max(1, nodeCount / work * EdgeCollector.EdgesPerUnit));
        return EdgeCollector.Collect(expected, units.Count, LinkUnit, run);

        void LinkUnit(int unit, ref EdgeBuffer edges)
        {
            var linked = spareSets.TryPop(out var spare) ? spare : new NodeSet(nodeCount);
            for (var node = units.Start(unit); node < units.End(unit); node++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                LinkNode(node, linked, ref edges);
            }

            spareSets.Push(linked);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LinkNode(int node, NodeSet linked, ref EdgeBuffer edges)
    {
        var (offsets, targets) = (holdings.Offsets, holdings.Targets);
        var (first, lastHolding) = (edges.Length, holdings.EdgeCount - 1);

        // Stopping once all earlier nodes are linked keeps dense graphs from finding each edge again and again.
        for (var holding = offsets[node]; holding < offsets[node + 1] && edges.Length - first < 2 * node; holding++)
        {
            LargeArray.Prefetch(offsets, targets[Math.Min(holding + (2 * HoldingsAhead), lastHolding)]);
            LargeArray.Prefetch(targets, offsets[targets[Math.Min(holding + HoldingsAhead, lastHolding)]]);

            // The node is itself among the holders, so the scan ends there.
            for (var place = offsets[targets[holding]]; targets[place] < node; place++)
            {
                if (linked.Add(targets[place]))
                {
                    edges.Add(node, targets[place]);
                }
            }
        }

        linked.Clear(edges.Ends[first..]);
    }
}
