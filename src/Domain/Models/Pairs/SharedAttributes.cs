using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Pairs;

/// <summary>Links each node, once, to every earlier node that shares an attribute with it.</summary>
/// <param name="holdings">The nodes and then the attributes, with the edges (node, attribute) in node order.</param>
internal sealed class SharedAttributes(Adjacency holdings, int nodeCount)
{
    private const int HoldingsAhead = 12;

    private readonly ConcurrentStack<NodeSet> spareSets = new();

    public Graph Link(GraphSize expected, RunContext run)
    {
        var work = expected.Edges + holdings.EdgeCount + nodeCount;
        var units = new Slices(nodeCount, (int)Math.Max(1, nodeCount / work * EdgeBatches.EdgesPerUnit));
        return EdgeBatches.Collect(expected, units.Count, LinkUnit, run);

        void LinkUnit(int unit, ref EdgeBatch edges)
        {
            var scratch = spareSets.TryPop(out var spare) ? spare : new NodeSet(holdings.NodeCount);
            for (var node = units.Start(unit); node < units.End(unit); node++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (HoldsMany(node))
                {
                    TestEarlierNodes(node, scratch, ref edges);
                }
                else
                {
                    ScanHolders(node, scratch, ref edges);
                }
            }

            spareSets.Push(scratch);
        }
    }

    /// <summary>
    /// For a node that holds a share s of the attributes, scanning their holders costs s × all holdings, while testing
    /// each node in turn finds a common attribute within about 1 / s tries.
    /// </summary>
    private bool HoldsMany(int node)
    {
        var share = holdings.Degree(node) / Math.Max(1.0, holdings.NodeCount - nodeCount);
        return share * share * holdings.EdgeCount > nodeCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TestEarlierNodes(int node, NodeSet held, ref EdgeBatch edges)
    {
        foreach (var attribute in holdings.Neighbours(node))
        {
            held.Add(attribute);
        }

        for (var earlier = 0; earlier < node; earlier++)
        {
            if (held.ContainsAny(holdings.Neighbours(earlier)))
            {
                edges.Add(node, earlier);
            }
        }

        held.Clear(holdings.Ends.AsSpan(2 * holdings.Offsets[node], 2 * holdings.Degree(node)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScanHolders(int node, NodeSet linked, ref EdgeBatch edges)
    {
        var (offsets, targets) = (holdings.Offsets, holdings.Targets);
        var (first, lastHolding) = (edges.Length, holdings.EdgeCount - 1);

        // Stopping once all earlier nodes are linked keeps dense graphs from finding each edge again and again.
        for (var holding = offsets[node]; holding < offsets[node + 1] && edges.Length - first < 2 * node; holding++)
        {
            LargeArray.Prefetch(offsets, targets[Math.Min(holding + (2 * HoldingsAhead), lastHolding)]);
            var holdersAhead = offsets[targets[Math.Min(holding + HoldingsAhead, lastHolding)]];
            LargeArray.Prefetch(targets, holdersAhead);
            LargeArray.Prefetch(targets, holdersAhead + 8);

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
