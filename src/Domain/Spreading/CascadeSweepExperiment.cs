using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// How do the pseudo-cores change with p? Measures every shell's cascading power at several p at once.
/// </summary>
public sealed record CascadeSweepExperiment : Experiment<CascadeSweepResult>
{
    private const int MaxPoints = 200;

    public static CascadeSweepExperiment Example { get; } = new();

    /// <summary>The infection probabilities to try: up to 200 different numbers from 0 to 1.</summary>
    public IReadOnlyList<double> Ps { get; init; } = [0.005, 0.01, 0.015, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2];

    /// <summary>How many cascades are averaged for each shell at each p.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>At each p, the pseudo-cores are the shells with at least this share of the core's power.</summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = 0.9;

    /// <summary>Give a row to each k-shell, or to each of the finer onion layers.</summary>
    public Layering Layering { get; init; }

    public override Experiment BoundTo(Network network, RunContext run)
    {
        PowerProfile.CheckRows(network.Layers(Layering, run), Ps.Count, "ps");
        return this;
    }

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Trials * Ps.Sum(p => CascadesExperiment.StepsPerTrial(size, p)));

    public override double EstimateBytes(GraphSize size, int threads) =>
        ((4 + ((Percolation.BytesPerNode + 8) * threads)) * size.Nodes) +
        PowerProfile.EstimateBytes(size, Layering, Ps.Count, threads);

    protected override void Check()
    {
        if (Ps.Count is 0 or > MaxPoints)
        {
            throw new InputException($"ps must list from 1 to {MaxPoints} probabilities, not {Ps.Count:N0}.", "ps");
        }

        var seen = new HashSet<double>();
        foreach (var p in Ps)
        {
            if (p is not (>= 0 and <= 1))
            {
                throw new InputException($"Each p in ps must be at least 0 and at most 1, not {p}.", "ps");
            }

            if (!seen.Add(p))
            {
                throw new InputException($"ps lists {p} twice. Give each probability once.", "ps");
            }
        }
    }

    private protected override CascadeSweepResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.02));
        PowerProfile.CheckRows(layers, Ps.Count, "ps");
        var graph = network.Graph.Adjacency(run.Quiet());

        double[] rising = [.. Ps.Order()];
        var powers = new SingleSeedPower(graph, layers, Trials, seed)
            .Sweep(rising, run.Stage("Running cascades", 0.02, 1));
        SweepPoint[] points = [.. Ps.Select(p => Point(p, layers, powers[Array.IndexOf(rising, p)]))];

        return new CascadeSweepResult
        {
            Layering = Layering,
            Trials = Trials,
            Threshold = Threshold,
            Nodes = graph.NodeCount,
            Core = layers.Core,
            Points = points,
            Notes = [.. layers.Notes(), .. DyingNotes(points)],
        };
    }

    private static IEnumerable<string> DyingNotes(SweepPoint[] points)
    {
        // The samples are shared, so power never falls as p rises.
        if (points.Where(point => point.DiesOut).MaxBy(point => point.P) is { } highest)
        {
            yield return $"Cascades die out at p = {highest.P} and below: those from the core reach under 1% of " +
                "the graph, so the pseudo-cores there say little.";
        }
    }

    private SweepPoint Point(double p, Layers layers, Estimate[] powers)
    {
        var profile = new PowerProfile(layers, powers, Threshold);
        return new SweepPoint(
            p, profile.CorePower, profile.ThresholdPower, profile.DiesOut, profile.PseudoCores, profile.Shells);
    }
}
