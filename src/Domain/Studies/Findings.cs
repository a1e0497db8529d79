using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Walks;
using static Corewalk.Domain.Wording.Words;

namespace Corewalk.Domain.Studies;

/// <summary>
/// A study's numbers as sentences. Each says only what was measured, and is left out where it has no subject.
/// </summary>
internal sealed class Findings(Layers layers, CascadesResult cascades, WalksResult toCore, WalksResult toPseudoCores)
{
    private const int QuickWalk = 15;

    // The strategy that the findings follow is the first of these that was walked.
    private static readonly WalkStrategy[] Featured =
    [
        WalkStrategy.ShellDegree, WalkStrategy.Shell, WalkStrategy.Local,
        WalkStrategy.Degree, WalkStrategy.Random, WalkStrategy.Shortest,
    ];

    private readonly WalkStrategy strategy = Featured.First(each => toCore.Strategies.Any(row => row.Strategy == each));
    private readonly int horizon = Math.Min(QuickWalk, toCore.MaxSteps);
    private readonly string noun = layers.Noun;

    private ShellPower Core => cascades.Shells[^1];

    private int LinkedShells => layers.Count - layers.PeripheryRank;

    public IEnumerable<string> All()
    {
        if (LinkedShells == 0)
        {
            return ["The graph has no edges: nothing spreads, and there are no pseudo-cores and no walks."];
        }

        string?[] sentences = LinkedShells == 1
            ? [SingleShell(), Power()]
            : [Structure(), Power(), StrongerThanCore(), PseudoCores(), WalksToCore(), WalksToPseudoCores()];
        return sentences.OfType<string>();
    }

    private string SingleShell() =>
        $"All {Core.Nodes:N0} linked nodes are in {noun} {Core.Shell}, so there is no other {noun} to be a " +
        "pseudo-core and no periphery to walk from." +
        (layers.Layering == Layering.Shell ? " Onion layers may tell the nodes apart." : "");

    private string Structure() =>
        $"The {cascades.Nodes:N0} nodes fall into {Count(layers.Count, noun)}. The core is {noun} {Core.Shell}, " +
        $"with {Count(Core.Nodes, "node")}.";

    private string Power()
    {
        var periphery = cascades.Shells[layers.PeripheryRank];
        var from = SeedsIn(periphery) == SeedsIn(Core) ? "" : $"{Seeds(periphery)} of ";
        var contrast = LinkedShells == 1
            ? ""
            : $", against {Amount(periphery.Power)} from {from}the periphery, {noun} {periphery.Shell}";
        return $"At p = {cascades.P}, a cascade from {Seeds(Core)} of the core " +
            $"has a mean size of {Amount(Core.Power)} ({Share(Core.Power / cascades.Nodes)} of the graph){contrast}." +
            (cascades.DiesOut ? " So cascades from the core die out at this p." : "");
    }

    // A shell that is too small for all the seeds is seeded whole.
    private int SeedsIn(ShellPower shell) => Math.Min(cascades.Seeds, shell.Nodes);

    private string Seeds(ShellPower shell) => SeedsIn(shell) == 1 ? "one node" : $"{SeedsIn(shell):N0} nodes";

    // The best of many noisy shells is likely to look high, so it must lead by a wide margin, and not by more seeds.
    private string? StrongerThanCore()
    {
        var strongest = cascades.Shells.Where(row => SeedsIn(row) <= SeedsIn(Core)).MaxBy(row => row.Power)!;
        return strongest.Power - Core.Power > 3 * (strongest.StdError + Core.StdError)
            ? $"The core is not the best place to start: cascades from {noun} {strongest.Shell} have a mean size " +
                $"of {Amount(strongest.Power)}."
            : null;
    }

    private string PseudoCores()
    {
        var bar = $"{100 * cascades.Threshold:0.####}% of the core's power";
        if (cascades.PseudoCores.Count == 0)
        {
            var nearest = cascades.Shells.Take(layers.PeripheryRank..^1).MaxBy(row => row.Power)!;
            return $"There are no pseudo-cores: no other {noun} with links has {bar}. The nearest is {noun} " +
                $"{nearest.Shell}, with a mean size of {Amount(nearest.Power)}.";
        }

        var which = cascades.PseudoCores is [var only]
            ? $"There is one pseudo-core, with at least {bar}: {noun} {only}. It adds"
            : $"There are {cascades.PseudoCores.Count:N0} pseudo-cores, with at least {bar}, beginning at {noun} " +
                $"{cascades.PseudoCores[0]}. They add";
        return $"{which} {Count(toPseudoCores.TargetNodes - Core.Nodes, "node")} to the core's {Core.Nodes:N0}, " +
            $"and together they hold {Share((double)toPseudoCores.TargetNodes / cascades.Nodes)} of the graph.";
    }

    private string WalksToCore()
    {
        if (toCore.Starts == 0)
        {
            return $"There is no walk to take: every periphery node {WhyNoStarts(toCore, "the core")}.";
        }

        var random = toCore.Strategies.FirstOrDefault(row => row.Strategy == WalkStrategy.Random);
        var contrast = random is null || strategy == WalkStrategy.Random
            ? ""
            : $" Of random walks, {Share(random.Cdf[horizon])} arrive within {Count(horizon, "step")}.";
        return $"From {Count(toCore.Starts, "start")} in the periphery, {Arrivals(toCore, "the core")}.{contrast}";
    }

    private string? WalksToPseudoCores()
    {
        if (cascades.PseudoCores.Count == 0 || (toCore.Starts == 0 && toPseudoCores.Starts == 0))
        {
            return null;
        }

        if (cascades.Shells[layers.PeripheryRank].PseudoCore)
        {
            return "The periphery is itself a pseudo-core, so a meme there has no walk to take.";
        }

        if (toPseudoCores.Starts == 0)
        {
            return "With the pseudo-cores in the target there is no walk to take: every periphery node " +
                $"{WhyNoStarts(toPseudoCores, "it")}.";
        }

        var saving = FeaturedRow(toCore).MedianSteps - FeaturedRow(toPseudoCores).MedianSteps;
        return $"With the pseudo-cores in the target, from {Count(toPseudoCores.Starts, "start")}, " +
            Arrivals(toPseudoCores, "it") + (saving > 0 ? $": {saving:N0} fewer than to the core alone." : ".");
    }

    private string Arrivals(WalksResult walks, string target)
    {
        var row = FeaturedRow(walks);
        var typical = row.MedianSteps is { } median
            ? $"the median walk takes {Count(median, "step")}"
            : $"most fail to arrive in {Count(walks.MaxSteps, "step")}";
        return $"{Share(row.Cdf[horizon])} of {JsonContract.Spell(strategy)} walks reach {target} within " +
            $"{Count(horizon, "step")}, and {typical}";
    }

    private string WhyNoStarts(WalksResult walks, string target) => walks.Unreachable switch
    {
        0 => $"is next to {target}",
        var count when count == cascades.Shells[layers.PeripheryRank].Nodes => $"is cut off from {target}",
        _ => $"is next to {target} or cut off from it",
    };

    private StrategyWalks FeaturedRow(WalksResult walks) => walks.Strategies.First(row => row.Strategy == strategy);
}
