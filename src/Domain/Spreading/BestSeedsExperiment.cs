using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// Where should a meme start? Searches for the k nodes that spread it furthest together, and compares them with
/// hubs, the core, the pseudo-cores and random nodes.
/// </summary>
public sealed record BestSeedsExperiment : Experiment<BestSeedsResult>
{
    public static BestSeedsExperiment Example { get; } = new() { K = 5 };

    /// <summary>How many seeds to choose.</summary>
    [Range(1, 10_000)]
    public int K { get; init; } = 10;

    /// <summary>The chance that a newly infected node infects each of its neighbours.</summary>
    [Range(0.0, 1.0)]
    public double P { get; init; } = 0.05;

    /// <summary>How many samples the seeds are chosen on. As many fresh ones then compare the strategies.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    /// <summary>
    /// The pseudo-cores in the comparison are the shells with at least this share of the core's power.
    /// </summary>
    [Range(0.0, 1.0)]
    public double Threshold { get; init; } = 0.9;

    /// <summary>Whether the core and the pseudo-cores are k-shells or the finer onion layers.</summary>
    public Layering Layering { get; init; }

    public override Experiment BoundTo(Network network, RunContext run)
    {
        CheckAgainst(network.Layers(Layering, run));
        return this;
    }

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Trials * (4 + (K / 10.0)) * CascadesExperiment.StepsPerTrial(size, P));

    public override double EstimateBytes(GraphSize size, int threads) =>
        Shortlist.EstimateBytes(size.Nodes, Trials) +
        ((20 + ((Percolation.BytesPerNode + 16) * threads)) * size.Nodes) +
        PowerProfile.EstimateBytes(size, Layering, points: 1, threads);

    private protected override BestSeedsResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.02));
        CheckAgainst(layers);
        var graph = network.Graph.Adjacency(run.Quiet());
        var coin = new EdgeCoin(P);

        var powers = new SingleSeedPower(graph, layers, Trials, seed)
            .Measure(P, run.Stage("Finding the pseudo-cores", 0.02, 0.2));
        var profile = new PowerProfile(layers, powers.ByRank, Threshold);
        var picks = new GreedySeeds(graph, coin, Trials, seed.Derive("selection"), Shortlist.LengthFor(Trials))
            .Choose(K, run.Stage("Choosing seeds", 0.2, 0.85));

        var pools = Pools(graph, layers, profile, picks);
        var sizes = new PoolTrials(graph, coin, new SeedPools(pools.Length, pool => pools[pool].Nodes), K)
            .Percolate(Trials, seed.Derive("comparison"), run.Stage("Comparing strategies", 0.85, 1));
        StrategySpread[] comparison = [.. pools.Zip(sizes, (pool, size) => pool.Nodes.Length == 0
            ? new StrategySpread(pool.Strategy, 0, null, null)
            : new StrategySpread(pool.Strategy, Math.Min(K, pool.Nodes.Length), size.Mean, size.StdError))];

        return new BestSeedsResult
        {
            Layering = Layering,
            P = P,
            Trials = Trials,
            Nodes = graph.NodeCount,
            Core = layers.Core,
            PseudoCores = profile.PseudoCores,
            Seeds = [.. picks.Select(pick => new ChosenSeed(
                network.Labels[pick.Node],
                layers.ShellOf[pick.Node],
                graph.Degree(pick.Node),
                Gain: (double)pick.Score / Trials))],
            Comparison = comparison,
            Notes = [.. layers.Notes(), .. profile.Notes(P), .. ShortageNotes(comparison)],
        };
    }

    private void CheckAgainst(Layers layers)
    {
        var nodes = layers.ShellOf.Length;
        if (K > nodes)
        {
            throw new InputException($"k must be at most {nodes:N0}, the number of nodes, not {K:N0}.", "k");
        }

        PowerProfile.CheckRows(layers, points: 1, "layering");
    }

    /// <summary>The nodes from which each strategy draws its k seeds.</summary>
    private (SeedStrategy Strategy, int[] Nodes)[] Pools(
        Adjacency graph, Layers layers, PowerProfile profile, IReadOnlyList<ScoredNode> picks)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount);
        var hubs = ScoredNode.Best(nodes.Select(node => new ScoredNode(node, graph.Degree(node))), K);
        return
        [
            (SeedStrategy.Greedy, [.. picks.Select(pick => pick.Node)]),
            (SeedStrategy.Degree, [.. hubs.Select(hub => hub.Node)]),
            (SeedStrategy.Core, [.. layers.Members(layers.Count - 1)]),
            (SeedStrategy.PseudoCores, [.. nodes.Where(node => profile.Shells[layers.RankOfNode(node)].PseudoCore)]),
            (SeedStrategy.Random, [.. nodes]),
        ];
    }

    private IEnumerable<string> ShortageNotes(StrategySpread[] comparison) =>
        from row in comparison
        where row.Seeds < K
        let pool = row.Strategy == SeedStrategy.Core ? "core has" : "pseudo-cores have"
        select row.Seeds == 0
            ? $"There are no pseudo-cores at p = {P}, so that strategy has no spread to compare."
            : $"The {pool} only {Words.Count(row.Seeds, "node")}, so that strategy has fewer than {K:N0} seeds.";
}
