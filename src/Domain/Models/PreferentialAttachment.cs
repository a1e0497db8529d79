using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Attachment;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Each arriving node places m edges, one at a time, on nodes chosen in proportion to degree + delta. Loops and
/// parallel edges can occur, and the degrees get the tail exponent 3 + delta / m.
/// </summary>
/// <remarks>Bollobás, Riordan, Spencer and Tusnády 2001, doi:10.1002/rsa.1009.</remarks>
public sealed record PreferentialAttachment : GraphModel
{
    /// <summary>The number of nodes at the end.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The edges that each arriving node places.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int M { get; init; } = 1;

    /// <summary>
    /// Added to each degree to make a node's weight, and must be above -m. Negative values favour the hubs still more,
    /// and positive values even things out.
    /// </summary>
    [Range(-1e9, 1e9)]
    public double Delta { get; init; }

    /// <summary>Whether an arriving node may choose itself. If not, growth starts from two linked nodes.</summary>
    public bool SelfLoops { get; init; } = true;

    /// <summary>The node that places the first m edges, all of which go to node 0.</summary>
    private int FirstPlacer => SelfLoops ? 0 : 1;

    public override bool Grows() => true;

    public override GraphSize ExpectedSize(GraphSize source) => new(N, (double)M * (N - FirstPlacer));

    // Its neighbour lists need a second copy of the edges, without the loops and repeats.
    public override double EstimateBytes(GraphSize size) => base.EstimateBytes(size) + (8 * size.Edges);

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        AttachmentDegrees.Predict(M, Delta, maxDegree);

    protected override void Check()
    {
        Require(Delta > -M, "delta", $"delta must be above -m, which is {-M}, not {Delta}.");
        Require(N > FirstPlacer, "n", "Without self-loops growth starts from two nodes, so n must be at least 2.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var edges = M * (N - FirstPlacer);
        var ends = LargeArray.Uninitialized<int>(2 * edges);
        var units = new Slices(edges, EdgeBatches.EdgesPerUnit);
        var choices = seed.Derive("choices");
        run.Stage("Drawing links", 0, 0.4)
            .ForEach(units.Count, unit => Choose(ends, units.Start(unit), units.End(unit), choices.Derive(unit)));

        var (loops, repeats) = Resolve(ends, run.Stage("Linking arrivals", 0.4, 1));
        return new GeneratedGraph(Graph.Multigraph(N, ends, edges, loops, repeats))
        {
            Notes = loops + repeats == 0
                ? []
                : [$"Self-loops ({loops:N0}) and parallel edges ({repeats:N0}) count in the degree distribution and " +
                    "are exported. All other experiments use the simple graph underneath."],
        };
    }

    /// <summary>
    /// A node's weight is the edge ends it has received, plus 1 + delta / m for each edge it has placed. So an edge
    /// either copies the target of a uniform earlier edge, or goes to the placer of a uniform edge. Neither choice
    /// depends on the graph so far. It is written as <see cref="CopiedTargets"/> describes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int[] ends, int firstEdge, int endEdge, Seed seed)
    {
        var random = seed.Stream();
        var (m, selfLoops, firstPlacer) = (M, SelfLoops, FirstPlacer);
        var weightPerPlaced = (m + Delta) / m;

        // Without loops, the starting edges count as placed by both nodes and received by neither.
        var firstReceived = firstPlacer * m;
        for (var edge = firstEdge; edge < endEdge; edge++)
        {
            var node = (edge / m) + firstPlacer;
            ends[2 * edge] = node;
            if (edge < m)
            {
                ends[(2 * edge) + 1] = 0;
                continue;
            }

            var received = edge - firstReceived;
            var placed = selfLoops ? edge + 1 : node * m;
            var copyChance = received / (received + (placed * weightPerPlaced));

            // All ones or all zeros: a mask that selects without a branch.
            var copies = -CoinSampler.Heads(copyChance, random.NextUniform());
            var pick = random.NextBelow((received & copies) | (placed & ~copies));
            var slotToCopy = (2 * (firstReceived + pick)) + 1;
            ends[(2 * edge) + 1] = (~slotToCopy & copies) | ((pick / m) & ~copies);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Loops, int Repeats) Resolve(int[] ends, RunContext run)
    {
        var chosen = new NodeSet(N);
        int loops = 0, repeats = 0;
        for (var first = 0; first < ends.Length; first += 2 * M)
        {
            var (node, end) = (ends[first], first + (2 * M));
            for (var slot = first + 1; slot < end; slot += 2)
            {
                var target = CopiedTargets.Resolve(ends, slot);
                if (target == node)
                {
                    loops++;
                }
                else if (!chosen.Add(target))
                {
                    repeats++;
                }

                if (slot % (2 * EdgeBatches.EdgesPerUnit) == 1)
                {
                    run.Report((double)slot / ends.Length);
                }
            }

            chosen.Clear(ends.AsSpan(first..end));
        }

        return (loops, repeats);
    }
}
