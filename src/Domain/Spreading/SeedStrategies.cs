using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Spreading.Seeds;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>Compares the seeds that a search found with those of simple rules, on fresh samples.</summary>
internal sealed class SeedStrategies(Spreader spreader, Layers layers, int k, int trials, Seed seed)
{
    // Below this many visits to a node or an edge, percolation is quick enough whatever simulation would take.
    private const double QuickSteps = 3e8;
    private const int PilotTrials = 16;

    private bool simulatesShells;

    /// <summary>Unless they are simulated, these are the pseudo-cores that cascades gives for this seed.</summary>
    public PowerProfile FindPseudoCores(double threshold, RunContext run)
    {
        simulatesShells = SimulationIsFarQuicker(run.Quiet());
        var shells = From(new SeedPools(layers.Count, layers.Members), seeds: 1);
        var powers = simulatesShells
            ? new Powers(shells.Simulate(trials, seed.Derive("simulation"), run), AveragesNodes: false)
            : new SingleSeedPower(layers, trials, seed).Measure(spreader, run);
        return new ShellComparison(spreader.Graph, layers, threshold, seeds: 1, run.Quiet())
            .Compare(spreader.Setting, powers);
    }

    public StrategySpread[] Compare(PowerProfile profile, SeedChoice choice, RunContext run)
    {
        var pools = Pools(profile, choice);
        var poolTrials = From(new SeedPools(pools.Length, pool => pools[pool].Nodes), k);
        var sizes = spreader.IsSymmetric
            ? poolTrials.Percolate(trials, seed.Derive("comparison"), run)
            : poolTrials.Simulate(trials, seed.Derive("comparison"), run);
        return [.. pools.Zip(sizes, (pool, size) => pool.Nodes.Length == 0
            ? new StrategySpread(pool.Strategy, 0, null, null)
            : new StrategySpread(pool.Strategy, Math.Min(k, pool.Nodes.Length), size.Mean, size.StdError)
            {
                RareOutbreaks = !spreader.Setting.IsCertain && RareOutbreaks.AmongSeen(size),
            })];
    }

    public IEnumerable<string> Notes(PowerProfile profile, StrategySpread[] comparison)
    {
        foreach (var note in profile.Notes(subject: "the pseudo-cores"))
        {
            yield return note;
        }

        if (simulatesShells)
        {
            yield return "The shells' powers were simulated, which is far quicker here and less exact. The cascades " +
                "experiment may find other pseudo-cores.";
        }

        var absence = profile.Verdict() is null
            ? "There are no pseudo-cores"
            : "With no verdict, no pseudo-cores are named";
        foreach (var row in comparison.Where(row => row.Seeds < k))
        {
            var pool = row.Strategy == SeedStrategy.Core ? "core has" : "pseudo-cores have";
            yield return row.Seeds == 0
                ? $"{absence}, so that strategy has no spread to compare."
                : $"The {pool} only {Words.Count(row.Seeds, "node")}, so that strategy has fewer than {k:N0} seeds.";
        }

        string[] rare = [.. comparison.Where(row => row.RareOutbreaks).Select(row => JsonContract.Spell(row.Strategy))];
        if (rare.Length > 0)
        {
            yield return RareOutbreaks.Note($"The spread of {Words.List(rare)} seeds");
        }
    }

    private PoolTrials From(SeedPools pools, int seeds) => new(spreader, pools, seeds) { IsQuick = true };

    /// <summary>Along arrows, every node's reach costs more than a small outbreak from each shell.</summary>
    private bool SimulationIsFarQuicker(RunContext run)
    {
        var graph = spreader.Graph;
        if (spreader.IsSymmetric || trials * ((4.0 * graph.NodeCount) + graph.EdgeCount) < QuickSteps)
        {
            return false;
        }

        var core = From(new SeedPools(1, _ => layers.Members(layers.Count - 1)), seeds: 1);
        var size = core.Simulate(PilotTrials, seed.Derive("pilot"), run)[0].Mean;
        return size * layers.Count < graph.NodeCount / 4.0;
    }

    /// <summary>The nodes from which each strategy draws its k seeds.</summary>
    private (SeedStrategy Strategy, int[] Nodes)[] Pools(PowerProfile profile, SeedChoice choice)
    {
        var nodes = Enumerable.Range(0, spreader.Graph.NodeCount);
        return
        [
            (SeedStrategy.Greedy, [.. choice.Picks.Select(pick => pick.Node)]),
            (SeedStrategy.Degree, ScoredNode.Hubs(spreader.Chances.Outgoing, k)),
            (SeedStrategy.Core, [.. layers.Members(layers.Count - 1)]),
            (SeedStrategy.PseudoCores, [.. nodes.Where(node => profile.Shells[layers.RankOfNode(node)].PseudoCore)]),
            (SeedStrategy.Random, [.. nodes]),
        ];
    }
}
