using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// What happens when these nodes start a cascade? Gives the sizes it can reach, its course round by round, and one
/// cascade in full.
/// </summary>
public sealed record SpreadExperiment : Experiment<SpreadResult>
{
    private const int MaxSeeds = 100_000;
    private const int LongestExample = 10_000;
    private const int LongestQuote = 60;

    public static SpreadExperiment Example { get; } = new() { Nodes = [new("0"), new("1")], P = 0.1 };

    /// <summary>The labels of the nodes that are infected at round 0.</summary>
    public required IReadOnlyList<NodeName> Nodes { get; init; }

    /// <summary>The chance that a newly infected node infects each of its neighbours.</summary>
    [Range(0.0, 1.0)]
    public double P { get; init; } = 0.05;

    /// <summary>How many cascades are run.</summary>
    [Range(1, CascadesExperiment.MaxTrials)]
    public int Trials { get; init; } = 1000;

    public override Experiment BoundTo(Network network, RunContext run)
    {
        _ = SeedsIn(network.Labels);
        return this;
    }

    // A cascade along a path has a round for each node, and each round is a row of the result.
    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) + (Trials * CascadesExperiment.StepsPerTrial(size, P));

    public override double EstimateBytes(GraphSize size, int threads) =>
        ((Cascade.BytesPerNode + 12) * (threads + 1) * size.Nodes) +
        (Math.Min(size.Nodes, Trials) * (100 + (64 * threads))) +
        (Math.Min(size.Nodes, SpreadTally.MaxRounds) * 150);

    protected override void Check()
    {
        if (Nodes.Count is 0 or > MaxSeeds)
        {
            throw new InputException($"nodes must list from 1 to {MaxSeeds:N0} nodes, not {Nodes.Count:N0}.", "nodes");
        }

        if (Nodes.CountBy(node => node.Label).FirstOrDefault(label => label.Value > 1).Key is { } repeated)
        {
            throw new InputException($"nodes lists {Quote(repeated)} twice. Give each node once.", "nodes");
        }
    }

    private protected override SpreadResult Measure(Network network, Seed seed, RunContext run)
    {
        var seeds = SeedsIn(network.Labels);
        var graph = network.Graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.05));
        var coin = new EdgeCoin(P);
        var cascades = seed.Derive("spread");

        var workers = run.Stage("Running cascades", 0.05, 1).ForEach(
            Trials,
            () => (Cascade: new Cascade(graph, coin, run.Cancellation), Tally: new SpreadTally()),
            (worker, trial) => worker.Tally.Add(Play(worker.Cascade, trial), trial));
        var tally = workers.Select(worker => worker.Tally).Aggregate((total, part) => total.Merge(part));
        var example = Play(workers[0].Cascade, tally.TypicalTrial(seeds.Length));
        var size = tally.Size();

        return new SpreadResult
        {
            P = P,
            Trials = Trials,
            Seeds = [.. Nodes.Select(node => node.Label)],
            Nodes = graph.NodeCount,
            Mean = size.Mean,
            StdError = size.StdError,
            Sizes = tally.Sizes(),
            Rounds = tally.Rounds(Trials),
            ExampleSize = example.Infected.Length,
            Example = Infections(example, network.Labels),
            Notes = [.. Notes(tally, example, seeds.Length)],
        };

        Cascade Play(Cascade cascade, int trial)
        {
            var random = cascades.Derive(trial).Stream();
            cascade.Run(seeds, ref random);
            return cascade;
        }
    }

    private static Infection[] Infections(Cascade cascade, NodeLabels labels)
    {
        var infections = new Infection[Math.Min(cascade.Infected.Length, LongestExample)];
        for (int i = 0, round = 0; i < infections.Length; i++)
        {
            round += i == cascade.RoundEnds[round] ? 1 : 0;
            var source = cascade.Sources[i];
            infections[i] = new Infection(labels[cascade.Infected[i]], round, source < 0 ? null : labels[source]);
        }

        return infections;
    }

    private static IEnumerable<string> Notes(SpreadTally tally, Cascade example, int seeds)
    {
        var size = example.Infected.Length;
        if (size == seeds)
        {
            yield return "No cascade infected anybody beyond its seeds.";
        }

        if (size > LongestExample)
        {
            yield return $"The example cascade infected {size:N0} nodes. The first {LongestExample:N0} are listed.";
        }

        if (tally.RanPastMaxRounds)
        {
            yield return $"The curve by round stops after {SpreadTally.MaxRounds:N0} rounds, though some cascades " +
                "ran longer. Their sizes are counted in full.";
        }
    }

    private static string Quote(string label) =>
        $"\"{(label.Length <= LongestQuote ? label : label[..LongestQuote] + "…")}\"";

    private int[] SeedsIn(NodeLabels labels)
    {
        var seeds = labels.Find([.. Nodes.Select(node => node.Label)]);
        var unknown = Array.IndexOf(seeds, -1);
        if (unknown >= 0)
        {
            throw new InputException(
                $"nodes lists {Quote(Nodes[unknown].Label)}, which is not in this graph. Name a node by its label, " +
                $"such as {Quote(labels[0])}.",
                "nodes");
        }

        return seeds;
    }
}
