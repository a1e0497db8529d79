using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>
/// Pairs each node's stubs, one for each of its edges, at random, and swaps the loops and repeats away. A pairing that
/// has none is exactly uniform. Repairs bias it, so further swaps follow in proportion to their number.
/// </summary>
internal static class StubMatching
{
    private const int SwapsPerRepair = 100;
    private const int MostSwapsPerEdge = 10;
    private const int Batch = 64;
    private const int SlotsPerReport = 1 << 20;

    /// <param name="degrees">Those of some simple graph.</param>
    public static Graph Draw(int[] degrees, Seed seed, RunContext run)
    {
        var ends = LargeArray.Uninitialized<int>(degrees.Sum());
        var edgeCount = ends.Length / 2;
        for (int node = 0, slot = 0; node < degrees.Length; slot += degrees[node++])
        {
            ends.AsSpan(slot, degrees[node]).Fill(node);
        }

        Shuffle(ends, seed.Derive("pairing"), run.Stage("Pairing stubs", 0, 0.3));
        var swapper = new EdgeSwapper(directed: false);
        var faulty = swapper.Load(ends, 0, edgeCount, run.Stage("Finding loops and repeats", 0.3, 0.6));
        var swaps = Math.Min((long)SwapsPerRepair * faulty.Count, (long)MostSwapsPerEdge * edgeCount);

        // Dense or tightly bound degrees may leave no swap that repairs an edge.
        if (!swapper.Repair(faulty, attempts: swaps, seed.Derive("repairs"), run))
        {
            DegreeSequence.Realize(degrees, ends, run);
            swapper.Load(ends, 0, edgeCount, run.Quiet());
            swaps = (long)MostSwapsPerEdge * edgeCount;
        }

        swapper.Swap(swaps, seed.Derive("swaps"), run.Stage("Swapping edges", 0.6, 1));
        return Graph.Simple(degrees.Length, ends, edgeCount);
    }

    /// <summary>Fisher-Yates, with the places drawn a batch ahead so that their cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shuffle(int[] ends, Seed seed, RunContext run)
    {
        var random = seed.Stream();
        var places = new int[Batch];
        for (var first = 0; first < ends.Length; first += Batch)
        {
            var count = Math.Min(Batch, ends.Length - first);
            for (var i = 0; i < count; i++)
            {
                places[i] = random.NextBelow(first + i + 1);
                LargeArray.Prefetch(ends, places[i]);
            }

            for (var i = 0; i < count; i++)
            {
                (ends[first + i], ends[places[i]]) = (ends[places[i]], ends[first + i]);
            }

            if (first % SlotsPerReport == 0)
            {
                run.Report((double)first / ends.Length);
            }
        }
    }
}
