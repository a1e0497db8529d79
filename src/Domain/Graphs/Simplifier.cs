using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

internal sealed record Simplified(Graph Graph, int SelfLoops, int Repeats);

/// <summary>Drops loops and repeated edges in linear time, keeping each edge where it first appeared.</summary>
internal static class Simplifier
{
    /// <summary>Works in place: the result takes over <paramref name="ends"/>.</summary>
    public static Simplified Simplify(int nodeCount, int[] ends, int edgeCount, RunContext run)
    {
        var starts = LargeArray.Zeroed<int>(nodeCount + 1);
        for (var edge = 0; edge < edgeCount; edge++)
        {
            starts[Math.Min(ends[2 * edge], ends[(2 * edge) + 1])]++;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            starts[node + 1] += starts[node];
        }

        var edgesByLowEnd = LargeArray.Uninitialized<int>(edgeCount);
        for (var edge = edgeCount - 1; edge >= 0; edge--)
        {
            edgesByLowEnd[--starts[Math.Min(ends[2 * edge], ends[(2 * edge) + 1])]] = edge;
        }

        run.Report(0.5);
        var lastLinkedTo = new int[nodeCount];
        Array.Fill(lastLinkedTo, -1);
        int loops = 0, repeats = 0;
        for (var low = 0; low < nodeCount; low++)
        {
            foreach (var edge in edgesByLowEnd.AsSpan(starts[low]..starts[low + 1]))
            {
                var high = Math.Max(ends[2 * edge], ends[(2 * edge) + 1]);
                if (high == low || lastLinkedTo[high] == low)
                {
                    loops += high == low ? 1 : 0;
                    repeats += high == low ? 0 : 1;
                    ends[2 * edge] = -1;
                }

                lastLinkedTo[high] = low;
            }
        }

        var kept = 0;
        for (var edge = 0; edge < edgeCount; edge++)
        {
            if (ends[2 * edge] >= 0)
            {
                ends[2 * kept] = ends[2 * edge];
                ends[(2 * kept) + 1] = ends[(2 * edge) + 1];
                kept++;
            }
        }

        return new Simplified(new Graph(nodeCount, ends, kept), loops, repeats);
    }
}
