using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>
/// Links Price's arrivals. A draw by in-degree + a either copies the target of a uniform earlier edge, or takes a
/// uniform older node. Neither choice depends on the graph, so all are drawn first, in parallel, and written as
/// <see cref="CopiedTargets"/> describes.
/// </summary>
internal sealed class InDegreeAttachment(int nodes, int m, double a)
{
    private readonly int[] ends = LargeArray.Uninitialized<int>(2 * m * (nodes - m));
    private readonly Slices units = new(nodes - m, Math.Max(1, EdgeBatches.EdgesPerUnit / m));

    public Graph Link(Seed seed, RunContext run)
    {
        run.Stage("Drawing links", 0, 0.4).ForEach(units.Count, unit => DrawChoices(unit, seed.Derive(unit)));

        var linking = run.Stage("Linking arrivals", 0.4, 1);
        var chosen = new NodeSet(nodes);
        var redraws = seed.Derive("repeats").Stream();
        for (var unit = 0; unit < units.Count; unit++)
        {
            Resolve(unit, chosen, ref redraws);
            linking.Report((unit + 1.0) / units.Count);
        }

        return Graph.Simple(nodes, ends, ends.Length / 2, directed: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawChoices(int unit, Seed seed)
    {
        var random = seed.Stream();
        for (var arrival = units.Start(unit); arrival < units.End(unit); arrival++)
        {
            for (var edge = arrival * m; edge < (arrival + 1) * m; edge++)
            {
                ends[2 * edge] = m + arrival;
                ends[(2 * edge) + 1] = Choose(arrival, ref random);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Choose(int arrival, ref RandomStream random)
    {
        var (edges, older) = (arrival * m, m + arrival);

        // All ones or all zeros: a mask that selects without a branch.
        var copies = -CoinSampler.Heads(edges, random.NextUniform() * (edges + (a * older)));
        var pick = random.NextBelow((edges & copies) | (older & ~copies));
        return (~((2 * pick) + 1) & copies) | (pick & ~copies);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resolve(int unit, NodeSet chosen, ref RandomStream redraws)
    {
        for (var arrival = units.Start(unit); arrival < units.End(unit); arrival++)
        {
            var (first, end) = (2 * m * arrival, 2 * m * (arrival + 1));
            for (var slot = first + 1; slot < end; slot += 2)
            {
                while (!chosen.Add(CopiedTargets.Resolve(ends, slot)))
                {
                    ends[slot] = Choose(arrival, ref redraws);
                }
            }

            chosen.Clear(ends.AsSpan(first..end));
        }
    }
}
