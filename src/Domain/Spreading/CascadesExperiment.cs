using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Power;

namespace Corewalk.Domain.Spreading;

/// <summary>How cascade sizes are sampled. Both ways estimate the same number.</summary>
public enum CascadeMethod
{
    /// <summary>
    /// Draw which edges would pass it on, and see what each node reaches: one trial for every node at once.
    /// </summary>
    Percolation,

    /// <summary>Run each cascade round by round.</summary>
    Simulation,
}

/// <summary>
/// How far does a cascade spread from each shell? Measures every shell's cascading power and finds the pseudo-cores,
/// the shells that spread nearly as well as the core.
/// </summary>
public sealed record CascadesExperiment : Experiment<CascadesResult>
{
    internal const int MaxTrials = 1_000_000;
    internal const int MaxSeeds = 1_000_000;

    public static CascadesExperiment Example { get; } = new();

    /// <summary>The chance that one attempt to infect a neighbour succeeds.</summary>
    [Range(0.0, 1.0)]
    [NullWhenUnused]
    public double P { get => Choice.PAsShown(GivenP, RelativeP); init => GivenP = value; }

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
    [Range(1, MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>How many nodes of the shell start each cascade together.</summary>
    [Range(1, MaxSeeds)]
    public int Seeds { get; init; } = 1;

    /// <summary>A shell is a pseudo-core when its power is at least this share of the core's.</summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = 0.9;

    /// <summary>
    /// Percolation serves all shells in one pass. Simulation plays each cascade out, and is far slower.
    /// </summary>
    public CascadeMethod Method { get; init; }

    /// <summary>How the nodes are grouped into shells, from the periphery to the core.</summary>
    public Layering Layering { get; init; }

    internal double? GivenP { get; init; }

    internal ProcessChoice Choice => new(Process, Probability, Recovery);

    public override Experiment BoundTo(Network network, RunContext run)
    {
        ShellComparison.CheckRows(network.Layers(Layering, run), points: 1, "layering");
        _ = Choice.SettingOn(network, P, RelativeP, run);
        return this;
    }

    public override double EstimateSteps(GraphSize size)
    {
        // The number of shells is not known yet. Few graphs have many more than this.
        var shells = Math.Cbrt(size.Edges);
        var seeding = Math.Min(size.Nodes, shells * Seeds);
        var spreading = Method == CascadeMethod.Simulation
            ? shells * Choice.StepsPerSimulation(size, P)
            : Choice.StepsPerSample(size, P);
        return base.EstimateSteps(size) + (Trials * (spreading + seeding));
    }

    public override double EstimateBytes(GraphSize size, int threads) =>
        ((12 + (SingleSeedPower.BytesPerNodeAndThread * threads)) * size.Nodes) +
        (DensePercolation.Suits(size.Nodes, size.Edges, P) ? DensePercolation.BytesPerNode * size.Nodes * threads : 0) +
        Choice.EstimateBytes(size, threads) +
        ShellComparison.EstimateBytes(size, Layering, points: 1, threads);

    /// <summary>The result, and the profile behind it from which a study words its findings.</summary>
    internal (CascadesResult Result, PowerProfile Profile) Compare(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.05));
        ShellComparison.CheckRows(layers, points: 1, "layering");
        var spreader = Choice.Bind(network, P, RelativeP, run);
        var setting = spreader.Setting;

        var powers = MeasurePowers(spreader, layers, seed, run.Stage("Running cascades", 0.05, 1));
        var comparison = new ShellComparison(network.Graph, layers, Threshold, Seeds, run.Quiet());
        var profile = comparison.Compare(setting, powers);
        var result = new CascadesResult
        {
            Layering = Layering,
            Method = Method,
            Process = Process,
            Probability = Probability,
            Recovery = setting.Recovery,
            P = setting.P,
            RelativeP = setting.RelativeP,
            EpidemicThreshold = setting.EpidemicThreshold,
            Trials = Trials,
            Seeds = Seeds,
            Threshold = Threshold,
            Nodes = network.Graph.NodeCount,
            Core = layers.Core,
            CorePower = profile.CorePower,
            ThresholdPower = profile.ThresholdPower,
            Regime = profile.Regime,
            Verdict = profile.Verdict(),
            ProposedP = profile.ProposedP,
            DiesOut = profile.DiesOut,
            PseudoCores = profile.PseudoCores,
            Shells = profile.Shells,
            NodeTable = powers.ByNode is { } byNode ? NodeTable(network, layers, byNode) : null,
            Notes = [.. profile.Notes(), .. layers.Notes(), .. spreader.Notes(), .. SmallShellNotes(layers, profile)],
        };
        return (result, profile);
    }

    private Powers MeasurePowers(Spreader spreader, Layers layers, Seed seed, RunContext run)
    {
        if (Method == CascadeMethod.Percolation && Seeds == 1)
        {
            return new SingleSeedPower(layers, Trials, seed).Measure(spreader, run);
        }

        var shells = new PoolTrials(spreader, new SeedPools(layers.Count, layers.Members), Seeds);
        var byRank = Method == CascadeMethod.Percolation
            ? shells.Percolate(Trials, seed.Derive("percolation"), run)
            : shells.Simulate(Trials, seed.Derive("simulation"), run);
        return new Powers(byRank, AveragesNodes: false);
    }

    protected internal override Parameters WithDefaults() => this with { Recovery = Choice.RecoveryAsUsed };

    protected override void Check() => Choice.Check(GivenP, RelativeP);

    private protected override CascadesResult Measure(Network network, Seed seed, RunContext run) =>
        Compare(network, seed, run).Result;

    private static Table NodeTable(Network network, Layers layers, double[] power) => new(
        "nodes",
        ["node", "shell", "power"],
        Enumerable.Range(0, power.Length)
            .Select(node => new object?[] { network.Labels[node], layers.ShellOf[node], power[node] }));

    private IEnumerable<string> SmallShellNotes(Layers layers, PowerProfile profile)
    {
        int[] small = [.. profile.Shells.Where(row => row.Nodes < Seeds).Select(row => row.Shell)];
        if (small.Length > 0)
        {
            yield return $"A {layers.Noun} of fewer than {Seeds:N0} nodes starts its cascades from all of them. " +
                $"That applies to {layers.Name(small)}.";
        }
    }
}
