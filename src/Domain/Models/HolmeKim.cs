using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Attachment;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Barabási-Albert growth in which an arrival also links to friends of the nodes that it has chosen. It has the same
/// hubs, and many triangles.
/// </summary>
/// <remarks>Holme and Kim 2002, doi:10.1103/PhysRevE.65.026107.</remarks>
public sealed record HolmeKim : GraphModel
{
    /// <summary>The number of nodes at the end.</summary>
    [Range(2, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The links that each arriving node makes. Growth starts from m + 1 nodes, all linked.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int M { get; init; }

    /// <summary>The probability that a link after an arrival's first closes a triangle.</summary>
    [Range(0.0, 1.0)]
    public required double P { get; init; }

    private StartingGraph Start => new(M + 1, InitialGraph.Complete, Given: null);

    public override bool Grows() => true;

    public override GraphSize ExpectedSize(GraphSize source) => new(N, Start.Edges + ((double)M * (N - M - 1)));

    public override double EstimateBytes(GraphSize size) =>
        base.EstimateBytes(size) + (GrowingAdjacency.BytesPerEdge * size.Edges);

    // A uniform neighbour of a preferential target is itself chosen in proportion to its degree.
    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        AttachmentDegrees.Predict(M, delta: 0, maxDegree);

    protected override void Check() => Require(M < N, "m", $"m must be below n, which is {N}, not {M}.");

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var growth = GrowthPlan.Of(N, Start, M, M, seed, run.Stage("Planning arrivals", 0, 0.05));
        var graph = new TriadAttachment(growth, P, seed.Derive("triads")).Link(run.Stage("Linking arrivals", 0.05, 1));
        return new GeneratedGraph(graph)
        {
            Notes = M == 1 && P > 0 ? ["At m = 1 an arrival has no second link, so p closes no triangle."] : [],
        };
    }
}
