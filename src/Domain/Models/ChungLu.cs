using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Each node has a weight W, which is about its expected degree. Two nodes are linked with probability Wi × Wj / ΣW,
/// capped at 1.
/// </summary>
/// <remarks>Chung and Lu 2002, doi:10.1007/PL00012580. Drawn after Miller and Hagberg 2011.</remarks>
public sealed record ChungLu : GraphModel
{
    private const double MaxWeight = 1e15;
    private const int SlotsAhead = 64;

    /// <summary>The number of nodes. Leave it out if you give weights.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? N { get; init; }

    /// <summary>
    /// The exponent of the Pareto law that the weights are drawn from. Smaller values give bigger hubs, and the
    /// degrees get the tail exponent alpha + 1.
    /// </summary>
    [Range(ParetoSampler.MinAlpha, 1000.0)]
    public double? Alpha { get; init; }

    /// <summary>The smallest weight that can be drawn: 1 unless you set it.</summary>
    [Range(1e-9, 1e9)]
    public double? B { get; init; }

    /// <summary>Your own weight for each node, from 0 to 10^15, in place of n, alpha and b.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    private ParetoSampler WeightLaw => new(Alpha!.Value, B ?? 1);

    public override GraphSize ExpectedSize(GraphSize source) =>
        Weights is null ? new GraphSize(N!.Value, 0) : ExpectedSize(Classify([.. Weights]));

    public override GraphSize LikelySize(GraphSize source) => Weights is null
        ? new GraphSize(N!.Value, N.Value * Math.Min(N.Value, WeightLaw.LikelyMean(N.Value)) / 2)
        : ExpectedSize(source);

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run)
    {
        var weights = NodeWeights(seed, run);
        var degrees = new ChungLuDegrees(Classify(weights), maxDegree);
        return Weights is null ? degrees.ForLaw(WeightLaw, run) : degrees.ForWeights(weights, run);
    }

    protected internal override Parameters WithDefaults() => Weights is null ? this with { B = B ?? 1 } : this;

    protected override void Check()
    {
        if (Weights is null)
        {
            Require(N is not null, "n", "n is required: give n and alpha, or else weights.");
            Require(Alpha is not null, "alpha", "alpha is required: give n and alpha, or else weights.");
            return;
        }

        DiscreteSampler.CheckWeights(Weights);
        var heaviest = Weights.Max();
        Require(heaviest <= MaxWeight, "weights", $"Each of weights must be at most 10^15, not {heaviest}.");
        Require(Alpha is null, "alpha", "alpha is for drawing weights: leave out either alpha or weights.");
        Require(B is null, "b", "b is for drawing weights: leave out either b or weights.");
        Require(N is null || N == Weights.Count, "n", $"n must be left out, or match the {Weights.Count} weights.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var weights = NodeWeights(seed, run.Stage("Drawing weights", 0, 0.1));
        var classes = Classify(weights);
        var expected = ExpectedSize(classes);
        run.Admit(expected);

        // Draw each pair of classes as if all its nodes had their class's top weight, then thin to the real ones.
        var members = classes.Members(run.Stage("Sorting weights", 0.1, 0.2));
        var total = classes.Total;
        var graph = classes.AsBlocks((a, b) => a.Max / total * b.Max).Draw(
            seed.Derive("pairs"),
            expected,
            (ends, p, ref random) => Thin(ends, p, members, total, ref random),
            run.Stage("Drawing edges", 0.2, 1));
        return new GeneratedGraph(graph)
        {
            Columns = [NodeColumn.OfNumbers("weight", weights)],
            Notes = [.. CapNote(members, classes)],
        };
    }

    /// <summary>The weights of the graph that this seed gives.</summary>
    internal double[] NodeWeights(Seed seed, RunContext run) =>
        Weights is null ? WeightLaw.Draw(N!.Value, seed.Derive("weights"), run) : [.. Weights];

    // However unequal the weights below 1/n are, they yield only O(n) pairs to thin.
    private static WeightClasses Classify(double[] weights) => new(weights, floor: 1.0 / weights.Length);

    private static GraphSize ExpectedSize(WeightClasses classes) =>
        classes.AsBlocks((a, b) => a.Mean / classes.Total * b.Mean).ExpectedSize();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Thin(Span<int> ends, double p, WeightedNode[] members, double total, ref RandomStream stream)
    {
        var random = stream;
        var kept = 0;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            if (slot + SlotsAhead < ends.Length)
            {
                LargeArray.Prefetch(members, ends[slot + SlotsAhead + 1]);
            }

            var (from, to) = (members[ends[slot]], members[ends[slot + 1]]);
            ends[kept] = from.Node;
            ends[kept + 1] = to.Node;
            kept += 2 * CoinSampler.Heads(from.Weight / total * to.Weight / p, random.NextUniform());
        }

        stream = random;
        return kept;
    }

    private static IEnumerable<string> CapNote(WeightedNode[] members, WeightClasses classes)
    {
        var (top, second) = (0.0, 0.0);
        foreach (var (weight, _) in members.AsSpan(^classes.Classes.TakeLast(2).Sum(group => group.Size)))
        {
            (top, second) = (Math.Max(top, weight), Math.Max(second, Math.Min(top, weight)));
        }

        if (top * second > classes.Total)
        {
            yield return "Some pairs have Wi × Wj above ΣW, so their probability was capped at 1. The heaviest " +
                "nodes therefore have fewer links than their weights ask for.";
        }
    }
}
