using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Walks;
using static Corewalk.Domain.Wording.Words;

namespace Corewalk.Domain.Studies;

/// <summary>A study's walks as sentences, which follow one strategy.</summary>
internal sealed class WalkFindings(
    PowerProfile profile, WalkStrategy strategy, WalksResult toCore, WalksResult toPseudoCores, PairedWalks? paired)
{
    private const int QuickWalk = 15;

    private readonly int horizon = Math.Min(QuickWalk, toCore.MaxSteps);

    private ShellPower Periphery => profile.Shells[profile.Layers.PeripheryRank];

    public IEnumerable<string> All()
    {
        var hasPeriphery = profile.Layers.PeripheryRank < profile.Layers.Count - 1;
        string?[] sentences = hasPeriphery ? [WalksToCore(), WalksToPseudoCores(), Gain()] : [];
        return sentences.OfType<string>();
    }

    private static string LeftOut(WalksResult walks, string target) => walks.Unreachable switch
    {
        0 => "",
        1 => $" That leaves out 1 periphery node with no path to {target}.",
        var count => $" That leaves out {count:N0} periphery nodes with no path to {target}.",
    };

    private string WalksToCore()
    {
        if (toCore.Starts == 0)
        {
            return $"There is no walk to take: {WhyNoStarts(toCore, "the core")}.";
        }

        var random = toCore.Strategies.FirstOrDefault(row => row.Strategy == WalkStrategy.Random);
        var contrast = random is null || strategy == WalkStrategy.Random
            ? ""
            : $" Of random walks, {Share(random.Cdf[horizon])} arrive within {Count(horizon, "step")}.";
        return $"From {Count(toCore.Starts, "start")} in the periphery, {Arrivals(toCore, "the core")}.{contrast}" +
            LeftOut(toCore, "the core");
    }

    private string? WalksToPseudoCores()
    {
        if (paired is null || (toCore.Starts == 0 && toPseudoCores.Starts == 0))
        {
            return null;
        }

        if (Periphery.PseudoCore)
        {
            return "The periphery is itself a pseudo-core, so a meme there has no walk to take.";
        }

        return toPseudoCores.Starts == 0
            ? $"With the pseudo-cores in the target there is no walk to take: {WhyNoStarts(toPseudoCores, "it")}."
            : $"With the pseudo-cores in the target, from {Count(toPseudoCores.Starts, "start")}, " +
                $"{Arrivals(toPseudoCores, "it")}.{LeftOut(toPseudoCores, "it")}";
    }

    /// <summary>A wider target has other starts, so medians are compared only over those that both share.</summary>
    private string? Gain()
    {
        if (paired is not { Starts: > 0, MedianToPseudoCores: { } toWider })
        {
            return null;
        }

        var opening = $"Over the {Count(paired.Starts, "start")} that both targets share, the";
        return paired.MedianToCore switch
        {
            null => $"{opening} median walk takes {Count(toWider, "step")} with the pseudo-cores, where most walks " +
                $"to the core alone fail to arrive in {Count(toCore.MaxSteps, "step")}.",
            { } alone when alone > toWider =>
                $"{opening} pseudo-cores cut the median walk from {alone:N0} to {Count(toWider, "step")}.",
            { } alone => $"{opening} pseudo-cores do not shorten the median walk: it takes {Count(toWider, "step")} " +
                $"with them, and {alone:N0} without.",
        };
    }

    private string Arrivals(WalksResult walks, string target)
    {
        var row = walks.Strategies.First(each => each.Strategy == strategy);
        var typical = row.MedianSteps is { } median
            ? $"the median walk takes {Count(median, "step")}"
            : $"most fail to arrive in {Count(walks.MaxSteps, "step")}";
        return $"{Share(row.Cdf[horizon])} of {JsonContract.Spell(strategy)} walks reach {target} within " +
            $"{Count(horizon, "step")}, and {typical}";
    }

    private string WhyNoStarts(WalksResult walks, string target) => walks.Unreachable switch
    {
        0 => $"every periphery node is next to {target}",
        var count when count == Periphery.Nodes => $"every periphery node is cut off from {target}",
        var count => $"no path leads to {target} from {Count(count, "periphery node")}, and the rest are next to it",
    };
}
