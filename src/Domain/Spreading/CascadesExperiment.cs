using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>How cascade sizes are sampled. Both ways estimate the same number.</summary>
public enum CascadeMethod
{
    /// <summary>
    /// Keep each edge with probability p and measure the components: one trial for every node at once.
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

    /// <summary>The chance that a newly infected node infects each of its neighbours.</summary>
    [Range(0.0, 1.0)]
    public double P { get; init; } = 0.05;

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

    /// <summary>Group the nodes by k-shell, or by the finer onion layers.</summary>
    public Layering Layering { get; init; }

    public override Experiment BoundTo(Network network, RunContext run)
    {
        PowerProfile.CheckRows(network.Layers(Layering, run), points: 1, "layering");
        return this;
    }

    public override double EstimateSteps(GraphSize size)
    {
        // The number of shells is not known yet. Few graphs have many more than this.
        var shells = Math.Cbrt(size.Edges);
        var cascadesPerTrial = Method == CascadeMethod.Simulation ? shells : 1;
        var seeding = Math.Min(size.Nodes, shells * Seeds);
        return base.EstimateSteps(size) + (Trials * ((cascadesPerTrial * StepsPerTrial(size, P)) + seeding));
    }

    public override double EstimateBytes(GraphSize size, int threads) =>
        ((12 + ((Cascade.BytesPerNode + 8) * threads)) * size.Nodes) +
        PowerProfile.EstimateBytes(size, Layering, points: 1, threads);

    /// <summary>The work of one percolation sample, or of one cascade that gets everywhere it can.</summary>
    internal static double StepsPerTrial(GraphSize size, double p) => 100 + (size.Nodes / 4) + (2 * p * size.Edges);

    private protected override CascadesResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.05));
        PowerProfile.CheckRows(layers, points: 1, "layering");
        var graph = network.Graph.Adjacency(run.Quiet());

        var powers = MeasurePowers(graph, layers, seed, run.Stage("Running cascades", 0.05, 1));
        var profile = new PowerProfile(layers, powers.ByRank, Threshold);

        return new CascadesResult
        {
            Layering = Layering,
            Method = Method,
            P = P,
            Trials = Trials,
            Seeds = Seeds,
            Threshold = Threshold,
            Nodes = graph.NodeCount,
            Core = layers.Core,
            CorePower = profile.CorePower,
            ThresholdPower = profile.ThresholdPower,
            DiesOut = profile.DiesOut,
            PseudoCores = profile.PseudoCores,
            Shells = profile.Shells,
            NodeTable = powers.ByNode is { } byNode ? NodeTable(network, layers, byNode) : null,
            Notes = [.. layers.Notes(), .. profile.Notes(P), .. SmallShellNotes(layers, profile)],
        };
    }

    private static Table NodeTable(Network network, Layers layers, double[] power) => new(
        "nodes",
        ["node", "shell", "power"],
        Enumerable.Range(0, power.Length)
            .Select(node => new object?[] { network.Labels[node], layers.ShellOf[node], power[node] }));

    private Powers MeasurePowers(Adjacency graph, Layers layers, Seed seed, RunContext run)
    {
        if (Method == CascadeMethod.Percolation && Seeds == 1)
        {
            return new SingleSeedPower(graph, layers, Trials, seed).Measure(P, run);
        }

        var shells = new PoolTrials(graph, new EdgeCoin(P), new SeedPools(layers.Count, layers.Members), Seeds);
        return new Powers(Method == CascadeMethod.Percolation
            ? shells.Percolate(Trials, seed.Derive("percolation"), run)
            : shells.Simulate(Trials, seed.Derive("simulation"), run));
    }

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
