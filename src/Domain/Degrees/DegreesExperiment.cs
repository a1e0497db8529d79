using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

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

    /// <summary>The degree at which the power law's tail begins. Leave it out to search for the best fit.</summary>
    [Range(1, int.MaxValue)]
    public int? Xmin { get; init; }

    /// <summary>In a directed graph, count all of a node's neighbours, or only its edges in or out.</summary>
    public EdgeDirection Direction { get; init; } = EdgeDirection.All;

    // The degrees and the model's prediction; a bootstrap sample holds its large values one by one.
    public override double EstimateBytes(GraphSize size, int threads) =>
        ((32 + (Bootstrap > 0 ? 40 * threads : 0)) * size.Nodes) + (16 * Math.Min(2 * size.Edges, PredictedAtLeast));

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Bootstrap * (1e5 + (10 * size.Nodes)));

    private protected override DegreesResult Measure(Network network, Seed seed, RunContext run)
    {
        var graph = network.Graph;
        var degrees = NodeDegrees.Count(graph, run.Stage("Counting degrees", 0, 0.1), Direction);
        var sample = Sample.Of(degrees);
        var histogram = DegreeTables.Histogram(sample);
        var theory = Predict(network, histogram, run.Stage("Predicting degrees", 0.1, 0.2));
        var fit = PowerLawFitter.Fit(sample, Bootstrap, seed, run.Stage("Fitting a power law", 0.2, 1), Xmin);

        return new DegreesResult(
            MeanDegree: sample.Mean(degree => degree),
            MaxDegree: histogram[^1].Degree,
            histogram,
            DegreeTables.LogBins(histogram, graph.NodeCount),
            fit,
            theory,
            ByArrival: network.Origin?.Model.Grows() == true ? DegreeTables.ByArrival(degrees) : null)
        {
            Direction = Direction,
            Notes = [.. CountingNotes(graph), .. FitNotes(histogram, fit)],
        };
    }

    private CurvePoint[]? Predict(Network network, DegreeCount[] histogram, RunContext run)
    {
        var upTo = Math.Min(histogram[^1].Degree, Math.Max(network.Graph.NodeCount, PredictedAtLeast));
        var probabilities = network.Origin?.Model.PredictDegrees(Direction, network.Origin.Seed, upTo, run);
        return probabilities is null ? null : DegreeTables.Theory(probabilities, histogram);
    }

    private IEnumerable<string> CountingNotes(Graph graph)
    {
        if (graph.SelfLoops > 0 || graph.ParallelEdges > 0)
        {
            yield return "These degrees count every parallel edge, and each self-loop twice.";
        }

        if (graph.IsDirected && Direction == EdgeDirection.All)
        {
            yield return "Directions are set aside for these degrees: a neighbour counts once, whichever way its " +
                "edges point. Use direction: in or out to follow them.";
        }
        else if (!graph.IsDirected && Direction != EdgeDirection.All)
        {
            yield return $"The graph is undirected, so a node's {JsonContract.Spell(Direction)}-degree is its degree.";
        }

        foreach (var note in SetAside.Notes(graph, "these degrees", usesDirections: true))
        {
            yield return note;
        }
    }

    private IEnumerable<string> FitNotes(DegreeCount[] histogram, PowerLawFit? fit)
    {
        if (histogram[0] is { Degree: 0, Count: var unlinked })
        {
            var links = Direction switch
            {
                EdgeDirection.In => "incoming links",
                EdgeDirection.Out => "outgoing links",
                _ => "links",
            };
            yield return $"The fit and the log bins leave out nodes without {links}: {unlinked:N0} here.";
        }

        if (fit is null && Xmin is { } xmin)
        {
            var tail = histogram.Where(row => row.Degree >= xmin).Sum(row => row.Count);
            yield return $"No power law was fitted: that takes at least {PowerLawSearch.MinTailSize} nodes of degree " +
                "xmin or more, and two different degrees among them. " +
                $"xmin {xmin:N0} leaves {Words.Count(tail, "node")}.";
        }
        else if (fit is null)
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
