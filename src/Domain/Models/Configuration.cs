using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Rewiring;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// A random simple graph with exactly the degrees that you give, or with degrees drawn from a power law. It shows what
/// the degrees alone lead to.
/// </summary>
/// <remarks>Molloy and Reed 1995, doi:10.1002/rsa.3240060204.</remarks>
public sealed record Configuration : GraphModel
{
    private const int DefaultMinDegree = 2;

    /// <summary>The number of nodes. Leave it out if you give degrees.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? N { get; init; }

    /// <summary>A degree k is drawn in proportion to k^-exponent. Smaller values give more hubs.</summary>
    [Range(0.0, 100.0)]
    public double? Exponent { get; init; }

    /// <summary>The smallest degree that can be drawn: 2 unless you set it.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? MinDegree { get; init; }

    /// <summary>The largest degree that can be drawn: the square root of n, rounded down, unless you set it.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? MaxDegree { get; init; }

    /// <summary>Your own degree for each node, in place of n, exponent, minDegree and maxDegree.</summary>
    public IReadOnlyList<int>? Degrees { get; init; }

    private BoundedPowerLaw Law =>
        new(Exponent!.Value, MinDegree ?? DefaultMinDegree, MaxDegree ?? (int)Math.Sqrt(N!.Value));

    public override GraphSize ExpectedSize(GraphSize source) =>
        Degrees is null ? new GraphSize(N!.Value, N.Value * (Law.Min / 2.0)) : SizeOf(Degrees);

    public override GraphSize LikelySize(GraphSize source) =>
        Degrees is null ? new GraphSize(N!.Value, N.Value * Law.RoughMean() / 2) : SizeOf(Degrees);

    public override double EstimateBytes(GraphSize size) =>
        base.EstimateBytes(size) + (EdgeSet.BytesPerEdge * size.Edges);

    public override double EstimateSteps(GraphSize size) => 4 * base.EstimateSteps(size);

    internal override double[]? PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        Degrees is null ? Law.Distribution().UpTo(maxDegree) : null;

    protected internal override Parameters WithDefaults() =>
        Degrees is null ? this with { MinDegree = Law.Min, MaxDegree = Law.Max } : this;

    protected override void Check()
    {
        if (Degrees is null)
        {
            CheckLaw();
            return;
        }

        (string, double?)[] lawFields = [("exponent", Exponent), ("minDegree", MinDegree), ("maxDegree", MaxDegree)];
        foreach (var (field, value) in lawFields)
        {
            Require(value is null, field, $"{field} is for drawing degrees: leave out either {field} or degrees.");
        }

        Require(Degrees.Count > 0, "degrees", "degrees must list at least one node's degree.");
        Require(N is null || N == Degrees.Count, "n", $"n must be left out, or match the {Degrees.Count} degrees.");
        var fault = DegreeSequence.FaultOf([.. Degrees]);
        Require(fault is null, "degrees", $"No simple graph has these degrees: {fault}.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var degrees = Degrees?.ToArray() ?? DrawDegrees(seed, run.Stage("Drawing degrees", 0, 0.1));
        return new GeneratedGraph(StubMatching.Draw(degrees, seed.Derive("stubs"), run.Stage("Pairing stubs", 0.1, 1)));
    }

    private static GraphSize SizeOf(IReadOnlyList<int> degrees) =>
        new(degrees.Count, degrees.Sum(degree => (long)degree) / 2);

    private int[] DrawDegrees(Seed seed, RunContext run)
    {
        var degrees = Law.DrawWithEvenSum(N!.Value, seed.Derive("degrees"), run);
        run.Admit(SizeOf(degrees));
        var fault = DegreeSequence.FaultOf(degrees);
        Require(
            fault is null,
            "maxDegree",
            $"No simple graph has the degrees that were drawn: {fault}. Lower maxDegree, or try another seed.");
        return degrees;
    }

    private void CheckLaw()
    {
        Require(N is not null, "n", "n is required: give n and exponent, or else degrees.");
        Require(Exponent is not null, "exponent", "exponent is required: give n and exponent, or else degrees.");
        var (_, min, max) = Law;
        Require(max < N, "maxDegree", $"maxDegree must be below n, which is {N}, not {max}.");
        Require(min <= max, "minDegree", $"minDegree must be at most maxDegree, which is {max}, not {min}.");
        Require(
            min < max || min % 2 == 0 || N % 2 == 0,
            "n",
            $"n must be even when every degree is {min}, since each edge has two ends, not {N}.");
    }
}
