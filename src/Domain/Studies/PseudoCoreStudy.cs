using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Studies;

/// <summary>
/// The whole study: degrees, shells, the shells that spread nearly as well as the core, and how much sooner a meme
/// from the periphery gets to those pseudo-cores than to the core.
/// </summary>
public sealed record PseudoCoreStudy : Experiment<PseudoCoreResult>
{
    private const string NoPseudoCores = "With no pseudo-cores, the walks to them are the walks to the core.";

    public static PseudoCoreStudy Example { get; } = new();

    /// <summary>The chance that a newly infected node infects each of its neighbours.</summary>
    [Range(0.0, 1.0)]
    public double P { get; init; } = CascadesExperiment.Example.P;

    /// <summary>How many cascades are averaged for each shell. Four times as many halve the error.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = CascadesExperiment.Example.Trials;

    /// <summary>How many nodes of the shell start each cascade together.</summary>
    [Range(1, CascadesExperiment.MaxSeeds)]
    public int Seeds { get; init; } = CascadesExperiment.Example.Seeds;

    /// <summary>A shell is a pseudo-core when its power is at least this share of the core's.</summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = CascadesExperiment.Example.Threshold;

    /// <summary>
    /// Percolation serves all shells in one pass. Simulation plays each cascade out, and is far slower.
    /// </summary>
    public CascadeMethod Method { get; init; }

    /// <summary>Group the nodes by k-shell, or by the finer onion layers.</summary>
    public Layering Layering { get; init; }

    /// <summary>The rules for choosing a walk's next node that are compared.</summary>
    public IReadOnlyList<WalkStrategy> Strategies { get; init; } = WalksExperiment.Example.Strategies;

    /// <summary>How many times each strategy walks from each start.</summary>
    [Range(1, WalksExperiment.MaxRepeats)]
    public int Repeats { get; init; } = WalksExperiment.Example.Repeats;

    /// <summary>A walk that has not arrived after this many steps has failed.</summary>
    [Range(1, WalksExperiment.MaxStepsLimit)]
    public int MaxSteps { get; init; } = WalksExperiment.Example.MaxSteps;

    private ShellsExperiment Shells => new() { Layering = Layering };

    private CascadesExperiment Cascades =>
        new() { P = P, Trials = Trials, Seeds = Seeds, Threshold = Threshold, Method = Method, Layering = Layering };

    private WalksExperiment Walks =>
        new() { Strategies = Strategies, Repeats = Repeats, MaxSteps = MaxSteps, Layering = Layering };

    private Experiment[] Parts => [new DegreesExperiment(), Shells, Cascades, Walks];

    public override Experiment BoundTo(Network network, RunContext run)
    {
        _ = Cascades.BoundTo(network, run);
        return this;
    }

    // A sum, since one stage's arrays may not have been collected when the next begins.
    public override double EstimateBytes(GraphSize size, int threads) =>
        Parts.Sum(part => part.EstimateBytes(size, threads));

    public override double EstimateSteps(GraphSize size) => Parts.Sum(part => part.EstimateSteps(size));

    protected override void Check() => Walks.Validate();

    // Every part gets the study's own seed, and so gives what it would give as an experiment of its own.
    private protected override PseudoCoreResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.05));
        PowerProfile.CheckRows(layers, points: 1, "layering");
        var degrees = new DegreesExperiment().Run(network, seed, run.Stage("Counting degrees", 0.05, 0.08));
        var shells = Shells.Run(network, seed, run.Stage("Measuring the shells", 0.08, 0.15));
        var cascades = Cascades.Run(network, seed, run.Stage("Running cascades", 0.15, 0.6));

        var terrain = new Terrain(network.Graph.Adjacency(run.Quiet()), layers);
        var toCore = Walks.Walk(terrain, network.Labels, "the core", seed, run.Stage("Walking", 0.6, 0.85));
        var wider = Walks with { TargetShells = [.. cascades.PseudoCores, cascades.Core] };
        var toPseudoCores = cascades.PseudoCores.Count > 0
            ? wider.Walk(terrain, network.Labels, "the core or a pseudo-core", seed, run.Stage("Walking", 0.85, 1))
            : toCore with { Notes = [.. toCore.Notes, NoPseudoCores] };
        run.Report(1);

        var findings = new Findings(layers, cascades, toCore, toPseudoCores);
        return new PseudoCoreResult([.. findings.All()], degrees, shells, cascades, toCore, toPseudoCores)
        {
            Notes = [.. cascades.Notes.Union(toCore.Notes).Union(toPseudoCores.Notes)],
        };
    }
}
