using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Degrees;

/// <summary>
/// Counts how many nodes have each number of links, fits a power law to the tail, and for a generated graph adds
/// what its model predicts.
/// </summary>
public sealed record DegreesExperiment : Experiment<DegreesResult>
{
    // Parallel edges can take a degree far past the node count. The prediction stops here, to bound its memory.
    private const int PredictedAtLeast = 1 << 20;

    public static DegreesExperiment Example { get; } = new() { Bootstrap = 100 };

    /// <summary>
    /// How many synthetic samples to draw to test whether a power law fits at all. 0 skips the test, and 1,000 give
    /// its p-value to about 0.02.
    /// </summary>
    [Range(0, 100_000)]
    public int Bootstrap { get; init; }

    // The degrees and the model's prediction; a bootstrap sample holds its large values one by one.
    public override double EstimateBytes(GraphSize size, int threads) =>
        ((32 + (Bootstrap > 0 ? 40 * threads : 0)) * size.Nodes) + (16 * Math.Min(2 * size.Edges, PredictedAtLeast));

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Bootstrap * (1e5 + (10 * size.Nodes)));

    private protected override DegreesResult Measure(Network network, Seed seed, RunContext run)
    {
        var graph = network.Graph;
        var degrees = NodeDegrees.Count(graph, run.Stage("Counting degrees", 0, 0.1));
        var sample = Sample.Of(degrees);
        var histogram = DegreeTables.Histogram(sample);
        var theory = Predict(network, histogram, run.Stage("Predicting degrees", 0.1, 0.2));
        var fit = PowerLawFitter.Fit(sample, Bootstrap, seed, run.Stage("Fitting a power law", 0.2, 1));

        return new DegreesResult(
            MeanDegree: 2.0 * graph.EdgeCount / graph.NodeCount,
            MaxDegree: histogram[^1].Degree,
            histogram,
            DegreeTables.LogBins(histogram, graph.NodeCount),
            fit,
            theory,
            ByArrival: network.Origin?.Model.Grows() == true ? DegreeTables.ByArrival(degrees) : null)
        {
            Notes = [.. Notes(network, histogram, fit)],
        };
    }

    private static CurvePoint[]? Predict(Network network, DegreeCount[] histogram, RunContext run)
    {
        var upTo = Math.Min(histogram[^1].Degree, Math.Max(network.Graph.NodeCount, PredictedAtLeast));
        var probabilities = network.Origin?.Model.PredictDegrees(network.Origin.Seed, upTo, run);
        return probabilities is null ? null : DegreeTables.Theory(probabilities, histogram);
    }

    private static IEnumerable<string> Notes(Network network, DegreeCount[] histogram, PowerLawFit? fit)
    {
        if (network.Graph.SelfLoops > 0 || network.Graph.ParallelEdges > 0)
        {
            yield return "These degrees count every parallel edge, and each self-loop twice.";
        }

        if (histogram[0] is { Degree: 0, Count: var isolated })
        {
            yield return $"The fit and the log bins leave out nodes without links: {isolated:N0} here.";
        }

        if (fit is null)
        {
            yield return $"No power law was fitted: that takes at least {PowerLawSearch.MinTailSize} linked nodes " +
                "and two different degrees among them.";
        }
        else if (histogram[^1].Degree < 10L * fit.Xmin)
        {
            yield return $"The fitted tail spans only the degrees {fit.Xmin:N0} to {histogram[^1].Degree:N0}, less " +
                "than a factor of ten. Almost any distribution can pass for a power law over so short a range.";
        }
    }
}
