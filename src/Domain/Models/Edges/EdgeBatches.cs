using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Edges;

/// <summary>
/// Runs units of work that each make an unknown number of edges, and joins their edges in the order of the units.
/// Only a few units run between two joins, so a few small batches serve a graph of any size.
/// </summary>
internal static class EdgeBatches
{
    /// <summary>The edges that a unit should aim for. Changing it changes every seeded graph.</summary>
    public const int EdgesPerUnit = 1 << 15;

    private const int UnitsPerThread = 16;

    public delegate void Unit(int unit, ref EdgeBatch edges);

    public static Graph Collect(GraphSize expected, int units, Unit draw, RunContext run, bool directed = false)
    {
        // Eight standard deviations are room enough for independent pairs. Edges that come in cliques may need more.
        var capacity = Math.Min(expected.Edges + (8 * Math.Sqrt(expected.Edges)) + 8, SizeLimits.Ceiling);
        var ends = LargeArray.Uninitialized<int>(2 * (int)capacity);
        var batches = new EdgeBatch?[Math.Min(units, UnitsPerThread * Math.Min(run.Threads, 64))];
        var starts = new long[batches.Length];
        var quiet = run.Quiet() with { Threads = expected.Edges < EdgesPerUnit ? 1 : run.Threads };
        long length = 0;
        for (var first = 0; first < units; first += batches.Length)
        {
            var count = Math.Min(batches.Length, units - first);
            quiet.ForEach(count, i =>
            {
                var edges = batches[i] ?? new EdgeBatch((int)Math.Min(capacity, 1.25 * EdgesPerUnit));
                edges.Length = 0;
                draw(first + i, ref edges);
                batches[i] = edges;
            });

            for (var i = 0; i < count; i++)
            {
                starts[i] = length;
                length += batches[i]!.Value.Length;
            }

            if (length > ends.Length)
            {
                run.Admit(expected with { Edges = length / 2 });
                Array.Resize(ref ends, (int)Math.Min(length + (length / 4), 2L * SizeLimits.Ceiling));
            }

            quiet.ForEach(count, i => batches[i]!.Value.Ends.CopyTo(ends.AsSpan((int)starts[i])));
            run.Report((double)(first + count) / units);
        }

        return Graph.Simple((int)expected.Nodes, ends, (int)(length / 2), directed);
    }
}
