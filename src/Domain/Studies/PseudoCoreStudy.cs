using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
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
    private const string NoVerdict = "With no verdict on pseudo-cores, the walks to them are the walks to the core.";

    // The strategy that the findings follow is the first of these that was walked.
    private static readonly WalkStrategy[] Featured =
    [
        WalkStrategy.ShellDegree, WalkStrategy.Shell, WalkStrategy.Local,
        WalkStrategy.Degree, WalkStrategy.Random, WalkStrategy.Shortest,
    ];

    private readonly double? givenP;

    public static PseudoCoreStudy Example { get; } = new();

    /// <summary>The chance that one attempt to infect a neighbour succeeds.</summary>
    [Range(0.0, 1.0)]
    [NullWhenUnused]
    public double P { get => Cascades.P; init => givenP = value; }

    /// <summary>In place of p: a multiple of the graph's epidemic threshold. Papers often take 1.5.</summary>
    [Range(0.0, ProcessChoice.MaxRelativeP)]
    public double? RelativeP { get; init; }

    /// <summary>The rule by which it spreads. Sis is for the spread experiment alone.</summary>
    public SpreadingProcess Process { get; init; }

    /// <summary>Where the chance along each edge comes from. Only uniform and contacts use p.</summary>
    public EdgeProbability Probability { get; init; }

    /// <summary>For sir: the chance that an infectious node recovers after each round. 1 if left out.</summary>
    [Range(0.0, 1.0)]
    public double? Recovery { get; init; }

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

    /// <summary>How the nodes are grouped into shells, from the periphery to the core.</summary>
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

    private CascadesExperiment Cascades => new()
    {
        GivenP = givenP,
        RelativeP = RelativeP,
        Process = Process,
        Probability = Probability,
        Recovery = Recovery,
        Trials = Trials,
        Seeds = Seeds,
        Threshold = Threshold,
        Method = Method,
        Layering = Layering,
    };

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

    protected internal override Parameters WithDefaults() => this with { Recovery = Cascades.Choice.RecoveryAsUsed };

    protected override void Check()
    {
        Cascades.Validate();
        Walks.Validate();
    }

    // Every part gets the study's own seed, and so gives what it would give as an experiment of its own.
    private protected override PseudoCoreResult Measure(Network network, Seed seed, RunContext run)
    {
        _ = Cascades.BoundTo(network, run.Stage("Peeling", 0, 0.05));
        var degrees = new DegreesExperiment().Run(network, seed, run.Stage("Counting degrees", 0.05, 0.08));
        var shells = Shells.Run(network, seed, run.Stage("Measuring the shells", 0.08, 0.15));
        var (cascades, profile) = Cascades.Compare(network, seed, run.Stage("Running cascades", 0.15, 0.6));
        var (toCore, toPseudoCores, paired) = Walk(network, profile, seed, run.Stage("Walking", 0.6, 1));
        run.Report(1);

        var walkFindings = new WalkFindings(profile, FeaturedStrategy(), toCore, toPseudoCores, paired);
        string[] findings = profile.HasNoEdges
            ? [cascades.Verdict!]
            : [.. new PowerFindings(profile, Threshold).All(), .. walkFindings.All()];
        return new PseudoCoreResult(findings, degrees, shells, cascades, toCore, toPseudoCores)
        {
            Paired = paired,
            Notes = [.. cascades.Notes.Union(toCore.Notes).Union(toPseudoCores.Notes)],
        };
    }

    private WalkStrategy FeaturedStrategy() => Featured.First(Strategies.Contains);

    private (WalksResult ToCore, WalksResult ToPseudoCores, PairedWalks? Paired) Walk(
        Network network, PowerProfile profile, Seed seed, RunContext run)
    {
        var graph = new WalkGraph(network.Graph, profile.Layers, run.Quiet());
        var core = new WalkTarget(graph, [profile.Layers.Core], run);
        var wider = profile.PseudoCores.Length > 0
            ? new WalkTarget(graph, [.. profile.PseudoCores, profile.Layers.Core], run)
            : null;
        var (toCore, coreMedians) =
            Walks.Walk(graph, network.Labels, core, "the core", wider, seed, run.Stage("Walking", 0.05, 0.6));
        if (wider is null)
        {
            var note = profile.Verdict() is null ? NoPseudoCores : NoVerdict;
            return (toCore, toCore with { Notes = [.. toCore.Notes, note] }, null);
        }

        var (toWider, widerMedians) = Walks.Walk(
            graph, network.Labels, wider, "the core or a pseudo-core", core, seed, run.Stage("Walking", 0.6, 1));
        var turn = Strategies.ToList().IndexOf(FeaturedStrategy());
        var shared = wider.Starts.Count(core.IsStart);
        return (toCore, toWider, new PairedWalks(shared, Strategies[turn], coreMedians[turn], widerMedians[turn]));
    }
}
