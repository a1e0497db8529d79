using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>A Barabási-Albert graph with its start written, and a place kept for the links of each arrival.</summary>
/// <param name="FirstSlot">Arrival v owns Ends[FirstSlot[v]..FirstSlot[v + 1]], as pairs (v, older node).</param>
internal sealed record GrowthPlan(int StartNodes, int MostLinks, int[] FirstSlot, int[] Ends)
{
    public int NodeCount => FirstSlot.Length - 1;

    /// <summary>The arrivals, counted from 0, in units of roughly equal work.</summary>
    public Slices Units => new(NodeCount - StartNodes, Math.Max(1, EdgeBatches.EdgesPerUnit / MostLinks));

    public static GrowthPlan Of(
        int nodes, StartingGraph start, int fewestLinks, int mostLinks, Seed seed, RunContext run)
    {
        var random = seed.Derive("links").Stream();
        var firstSlot = LargeArray.Uninitialized<int>(nodes + 1);
        var edges = start.Edges;
        for (var node = start.Nodes; node < nodes; node++)
        {
            firstSlot[node] = (int)(2 * edges);
            edges += fewestLinks == mostLinks ? mostLinks : fewestLinks + random.NextBelow(mostLinks - fewestLinks + 1);
        }

        run.Admit(new GraphSize(nodes, edges));
        firstSlot[nodes] = (int)(2 * edges);
        var ends = LargeArray.Uninitialized<int>(firstSlot[nodes]);
        start.Write(ends, seed.Derive("start"), run);
        return new GrowthPlan(start.Nodes, mostLinks, firstSlot, ends);
    }

    public Graph ToGraph() => Graph.Simple(NodeCount, Ends, Ends.Length / 2);
}
