using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Rewiring;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// A ring in which each node is linked to its k nearest, with some edges moved to random nodes. A few such shortcuts
/// make a small world: short distances, and still many triangles.
/// </summary>
/// <remarks>Watts and Strogatz 1998, doi:10.1038/30918.</remarks>
public sealed record WattsStrogatz : GraphModel
{
    /// <summary>The number of nodes.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>Each node's links in the ring, half of them on each side. It must be even and below n.</summary>
    [Range(0, SizeLimits.Ceiling)]
    public required int K { get; init; }

    /// <summary>The probability that an edge moves one of its ends. At 0 the ring stays as it is.</summary>
    [Range(0.0, 1.0)]
    public required double P { get; init; }

    public override GraphSize ExpectedSize(GraphSize source) => new(N, N * (K / 2.0));

    public override double EstimateBytes(GraphSize size) =>
        base.EstimateBytes(size) + (EdgeSet.BytesPerEdge * size.Edges * (RingLattice.IsDense(N, K) ? 1 : P));

    /// <summary>
    /// A node keeps its own k/2 edges, loses each of the other k/2 with probability p, and gains moved ones (Barrat
    /// and Weigt 2000, doi:10.1007/s100510050067). That neglects refused repeats, so it needs k far below n.
    /// </summary>
    internal override double[]? PredictDegrees(Seed seed, int maxDegree, RunContext run) => K > N / 10
        ? null
        : CountDistribution.Certain(K / 2)
            .Plus(CountDistribution.Binomial(K / 2, 1 - P))
            .Plus(CountDistribution.Binomial(N * (K / 2), P / N))
            .UpTo(maxDegree);

    protected override void Check()
    {
        Require(K % 2 == 0, "k", $"k must be even, with k/2 links on each side of a node, not {K}.");
        Require(K < N, "k", $"k must be below n, which is {N}, not {K}.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var (graph, stayed) = new RingLattice(N, K).Rewire(P, seed.Derive("ring"), run);
        return new GeneratedGraph(graph)
        {
            Notes = stayed == 0
                ? []
                : [$"Some edges ({stayed:N0}) could not move, since their node was linked to all others."],
        };
    }
}
