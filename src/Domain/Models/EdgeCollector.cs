using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models;

/// <summary>
/// Runs units of work that each make an unknown number of edges, and joins their edges in the order of the units.
/// They run a wave at a time, so a few small buffers serve a graph of any size.
/// </summary>
internal static class EdgeCollector
{
    /// <summary>The edges that a unit should aim for. Changing it changes every seeded graph.</summary>
    public const int EdgesPerUnit = 1 << 15;

    private const int UnitsPerThread = 16;

    public delegate void Unit(int unit, ref EdgeBuffer edges);

    public static Graph Collect(GraphSize expected, int units, Unit draw, RunContext run)
    {
        // Independent pairs never pass this margin in practice. Edges that come in cliques can.
        var capacity = Math.Min(expected.Edges + (8 * Math.Sqrt(expected.Edges)) + 8, SizeLimits.Ceiling);
        var ends = LargeArray.Uninitialized<int>(2 * (int)capacity);
        var buffers = new EdgeBuffer?[Math.Min(units, UnitsPerThread * Math.Min(run.Threads, 64))];
        var starts = new long[buffers.Length];
        var quiet = run.Quiet() with { Threads = expected.Edges < EdgesPerUnit ? 1 : run.Threads };
        long length = 0;
        for (var first = 0; first < units; first += buffers.Length)
        {
            var wave = Math.Min(buffers.Length, units - first);
            quiet.ForEach(wave, i =>
            {
                var edges = buffers[i] ?? new EdgeBuffer((int)Math.Min(capacity, 1.25 * EdgesPerUnit));
                edges.Length = 0;
                draw(first + i, ref edges);
                buffers[i] = edges;
            });

            for (var i = 0; i < wave; i++)
            {
                starts[i] = length;
                length += buffers[i]!.Value.Length;
            }

            if (length > ends.Length)
            {
                run.Admit(expected with { Edges = length / 2 });
                Array.Resize(ref ends, (int)Math.Min(length + (length / 4), 2L * SizeLimits.Ceiling));
            }

            quiet.ForEach(wave, i => buffers[i]!.Value.Ends.CopyTo(ends.AsSpan((int)starts[i])));
            run.Report((double)(first + wave) / units);
        }

        return Graph.Simple((int)expected.Nodes, ends, (int)(length / 2));
    }
}
