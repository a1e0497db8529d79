using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Attachment;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// A directed citation network. Each arriving node points to m distinct older nodes, each chosen in proportion to its
/// in-degree + a. The in-degrees get the tail exponent 2 + a / m.
/// </summary>
/// <remarks>Price 1976, doi:10.1002/asi.4630270505.</remarks>
public sealed record Price : GraphModel
{
    /// <summary>The number of nodes at the end.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The nodes that each arrival points to. Growth starts from m nodes with no edges.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int M { get; init; }

    /// <summary>The weight of a node that nothing points to yet. Larger values even out the in-degrees.</summary>
    [Range(0.0, 1e9, MinimumIsExclusive = true)]
    public double A { get; init; } = 1;

    public override bool Grows() => true;

    public override GraphSize ExpectedSize(GraphSize source) => new(N, (double)M * (N - M)) { IsDirected = true };

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        PredictDegrees(EdgeDirection.All, seed, maxDegree, run);

    // In-degree + a is the whole degree + (a - m), so this is the law of attachment with that delta.
    internal override double[] PredictDegrees(EdgeDirection direction, Seed seed, int maxDegree, RunContext run)
    {
        if (direction != EdgeDirection.Out)
        {
            var shift = direction == EdgeDirection.In ? M : 0;
            return AttachmentDegrees.Predict(M, delta: A - M, maxDegree + shift)[shift..];
        }

        var shares = new double[maxDegree + 1];
        shares[0] = (double)M / N;
        CountDistribution.Certain(M).MixInto(shares, 1 - shares[0]);
        return shares;
    }

    protected override void Check() => Require(M <= N, "m", $"m must be at most n, which is {N}, not {M}.");

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source) =>
        new(new InDegreeAttachment(N, M, A).Link(seed.Derive("citations"), run));
}
