using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Every pair of nodes is equally likely to be linked. It shows what a network looks like when chance alone shapes it.
/// </summary>
/// <remarks>Erdős and Rényi 1959 for a number of edges, and Gilbert 1959, doi:10.1214/aoms/1177706098, for p.</remarks>
public sealed record ErdosRenyi : GraphModel
{
    /// <summary>The number of nodes.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary><see cref="PairProbability"/> as a plain number, which is 0 where it is not set.</summary>
    [JsonIgnore]
    [Range(0.0, 1.0)]
    public double P { get => PairProbability ?? 0; init => PairProbability = value; }

    /// <summary>
    /// The probability that a pair is linked. The mean degree is p × (n - 1). Leave it out if you give edges.
    /// </summary>
    [JsonPropertyName("p")]
    [Range(0.0, 1.0)]
    public double? PairProbability { get; init; }

    /// <summary>The exact number of edges, in place of p. All graphs with that many are equally likely.</summary>
    [Range(0, SizeLimits.Ceiling)]
    public int? Edges { get; init; }

    /// <summary>Whether edges are arrows, so that u→v and v→u are drawn separately.</summary>
    public bool Directed { get; init; }

    private UniformPairs Pairs => new(N, Directed);

    private double Density => Edges is { } edges ? edges / Math.Max(1.0, Pairs.Count) : P;

    public override GraphSize ExpectedSize(GraphSize source) =>
        new(N, Edges ?? (Pairs.Count * P)) { IsDirected = Directed };

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        PredictDegrees(EdgeDirection.All, seed, maxDegree, run);

    internal override double[] PredictDegrees(EdgeDirection direction, Seed seed, int maxDegree, RunContext run)
    {
        // Without regard to direction, either of two arrows links a pair.
        var linked = Directed && direction == EdgeDirection.All ? Density * (2 - Density) : Density;
        return CountDistribution.Binomial(N - 1, linked).UpTo(maxDegree);
    }

    protected override void Check()
    {
        Require(PairProbability is not null || Edges is not null, "p", "p is required: give p, or else edges.");
        Require(PairProbability is null || Edges is null, "edges", "p and edges both set the size: leave one out.");
        Require(
            Edges is null || Edges <= Pairs.Count,
            "edges",
            $"edges must be at most {Pairs.Count:N0}, the complete graph with n = {N:N0}, not {Edges:N0}.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var drawing = run.Stage("Drawing edges", 0, 1);
        return new GeneratedGraph(Edges is { } edges
            ? Pairs.DrawExactly(edges, seed.Derive("edges"), drawing)
            : Pairs.DrawEach(P, seed.Derive("pairs"), drawing));
    }
}
