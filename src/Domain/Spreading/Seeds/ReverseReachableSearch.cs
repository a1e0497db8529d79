using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>Seeds in order of choice, each with the nodes that it adds on average.</summary>
/// <param name="Guarantee">The share of the best possible spread that they are certified to reach, if any.</param>
internal sealed record SeedChoice((int Node, double Gain)[] Picks, double? Guarantee = null);

/// <summary>
/// OPIM-C (Tang, Tang, Xiao and Yuan 2018, doi:10.1145/3183713.3183749). One collection of reverse-reachable sets
/// picks the seeds and bounds the best spread from above, and a second bounds the picks' spread from below. Both
/// double until the ratio of the bounds is high enough, or until they would pass the budget.
/// </summary>
/// <param name="budget">The most integers that each collection may hold.</param>
internal sealed class ReverseReachableSearch(Spreader spreader, int k, double epsilon, long budget, Seed seed)
{
    // Both collections, their successors while they are drawn and joined, and the cover's index.
    private const int BytesPerEntry = 24;
    private const int FirstSets = 16;

    // The bound is often met by fewer sets than good picks need, and this many cost little.
    private const int FewestEntries = 1 << 20;

    // So the first check seldom fails, and a collection smaller by this factor does for it.
    private const int FirstCheckShare = 4;

    private readonly int nodeCount = spreader.Graph.NodeCount;

    public static double Target(double epsilon) => 1 - (1 / Math.E) - epsilon;

    /// <summary>It depends on the graph and not on the machine, so that a seed gives one answer everywhere.</summary>
    public static long BudgetFor(double nodes) =>
        (long)Math.Min(1e9, Math.Min((1 << 23) + (32 * nodes), (1 << 22) + (1024 * nodes)));

    public static double EstimateBytes(double nodes) => (BytesPerEntry * (double)BudgetFor(nodes)) + (16 * nodes);

    public SeedChoice Choose(RunContext run)
    {
        const string name = "Drawing reverse-reachable sets";
        var (picking, checking) = (ReverseReachableSets.None, ReverseReachableSets.None);
        SeedChoice? choice = null;
        for (var round = 0; !(choice?.Guarantee >= Target(epsilon)); round++)
        {
            // Each round is as long as all before it, and any may be the last.
            var stage = run.Stage(name, Done(round), Done(round + 1));
            var limit = round == 0 ? Array.MaxLength : budget;
            var count = Math.Max(FirstSets, 2 * picking.Count);
            var checkingCount = choice is null ? count / FirstCheckShare : count;
            if (picking.GrownTo(count, limit, spreader, seed.Derive(0), stage.Stage(name, 0, 0.5)) is not { } larger
                || checking.GrownTo(checkingCount, limit, spreader, seed.Derive(1), stage.Stage(name, 0.5, 1))
                    is not { } largerChecking)
            {
                break;
            }

            (picking, checking) = (larger, largerChecking);
            var isEnough = picking.Entries >= FewestEntries;
            choice = isEnough ? Certify(picking, checking, run.Cancellation) : null;
        }

        return choice ?? Certify(picking, checking, run.Cancellation);
    }

    private double Done(int round) => Math.Min(1, round / MostRounds());

    private double MostRounds() => Math.Max(1, Math.Ceiling(Math.Log2(budget)));

    private SeedChoice Certify(ReverseReachableSets picking, ReverseReachableSets checking, CancellationToken token)
    {
        var (picks, mostCovered) = GreedyCover.Of(picking, nodeCount, k, token);
        var isSeed = new bool[nodeCount];
        Array.ForEach(picks, pick => isSeed[pick.Node] = true);

        // Either bound may fail in any round, and all those chances together stay below 1/n.
        var a = Math.Log(3.0 * MostRounds() * nodeCount);
        var root = Math.Sqrt(checking.CoveredBy(isSeed) + (2 * a / 9)) - Math.Sqrt(a / 2);
        var lower = Math.Pow(Math.Max(0, root), 2) - (a / 18);
        var upper = Math.Pow(Math.Sqrt(mostCovered + (a / 2)) + Math.Sqrt(a / 2), 2);
        var nodesPerSet = (double)nodeCount / picking.Count;
        return new SeedChoice(
            Array.ConvertAll(picks, pick => (pick.Node, pick.Score * nodesPerSet)),
            Guarantee: Math.Max(k, lower * nodeCount / checking.Count) / Math.Min(nodeCount, upper * nodesPerSet));
    }
}
