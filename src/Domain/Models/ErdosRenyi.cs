using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Every pair of nodes is linked with the same probability, independently. It shows what a network looks like when
/// chance alone shapes it.
/// </summary>
public sealed record ErdosRenyi : GraphModel
{
    /// <summary>The number of nodes.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The probability that a pair is linked. The mean degree is p × (n - 1).</summary>
    [Range(0.0, 1.0)]
    public required double P { get; init; }

    private BlockPairs Pairs => new([N], (_, _) => P);

    public override GraphSize ExpectedSize(GraphSize source) => Pairs.ExpectedSize();

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        BlockDegrees.Predict(Pairs, maxDegree, run);

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source) =>
        new(Pairs.Draw(seed.Derive("pairs"), run.Stage("Drawing edges", 0, 1)));
}
