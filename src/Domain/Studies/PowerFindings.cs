using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using static Corewalk.Domain.Wording.Words;

namespace Corewalk.Domain.Studies;

/// <summary>
/// A study's shells and powers as sentences. Each says only what was measured, and is left out where it has no
/// subject. Where there is no verdict, the first says so.
/// </summary>
internal sealed class PowerFindings(PowerProfile profile, double threshold)
{
    // The best of many noisy shells is likely to look high, so it must lead by this many standard errors of both.
    private const int LeadingMargin = 3;

    private readonly string noun = profile.Layers.Noun;
    private readonly int nodes = profile.Layers.ShellOf.Length;

    private ShellPower Core => profile.Shells[^1];

    /// <summary>The shells that could be pseudo-cores, the periphery first.</summary>
    private IEnumerable<ShellPower> Rivals => profile.Shells.Take(profile.Layers.PeripheryRank..^1);

    public IEnumerable<string> All()
    {
        string?[] sentences = profile.Regime switch
        {
            Regime.Dying => [profile.Verdict(), Structure()],
            null when !Rivals.Any() => [profile.Verdict(), Power()],
            null => [profile.Verdict(), Structure(), Power()],
            _ => [profile.Verdict(), Structure(), Power(), StrongerThanCore(), PseudoCores(), profile.CloseCall()],
        };
        return sentences.OfType<string>();
    }

    private string Structure()
    {
        var layers = profile.Layers;
        var opening = layers.Layering is Layering.Shell or Layering.Onion
            ? "The"
            : $"By {JsonContract.Spell(layers.Layering)}, the";

        // Out-shell 0 can hold much of a graph, where another shell 0 holds only nodes with no link that counts.
        var setAside = layers is { Layering: Layering.OutShell, PeripheryRank: 1, Count: > 1 }
            ? $" Shell 0, with {Count(profile.Shells[0].Nodes, "node")}, leads to no core and is set aside."
            : "";
        return $"{opening} {nodes:N0} nodes fall into {Count(layers.Count, noun)}. The core is {noun} {Core.Shell}, " +
            $"with {Count(Core.Nodes, "node")}.{setAside}";
    }

    private string Power()
    {
        var (seeds, subject) = (profile.SeedsOf(Core), profile.Setting.Noun == "cascade" ? "a cascade" : "an outbreak");
        var sentence = $"{profile.Setting.Describe()}, {subject} from {seeds} of the core has a mean size of " +
            $"{Amount(Core.Power)} ({Share(Core.Power / nodes)} of the graph)";
        if (Rivals.FirstOrDefault() is not { } periphery)
        {
            return sentence + "." + Doubt(Core);
        }

        var from = profile.SeedsOf(periphery) == seeds ? "" : $"{profile.SeedsOf(periphery)} of ";
        return $"{sentence}, against {Amount(periphery.Power)} from {from}the periphery, {noun} {periphery.Shell}." +
            Doubt(periphery, Core);
    }

    private string Doubt(params ShellPower[] quoted) =>
        quoted.Where(row => row.RareOutbreaks).Select(row => row.Shell).ToArray() is [_, ..] shells
            ? $" For {profile.Layers.Name(shells)} that may rest on rare outbreaks, and needs more trials."
            : "";

    private string? StrongerThanCore()
    {
        var strongest = Rivals.MaxBy(row => row.Power)!;
        var leads = strongest.Power - Core.Power > LeadingMargin * (strongest.StdError + Core.StdError);
        return leads && !Core.RareOutbreaks
            ? $"The core is not the best place to start: {profile.Setting.Noun}s from {noun} {strongest.Shell} have " +
                $"a mean size of {Amount(strongest.Power)}."
            : null;
    }

    private string PseudoCores()
    {
        var bar = $"{100 * threshold:0.####}% of the core's power";
        if (profile.PseudoCores.Length == 0)
        {
            var nearest = Rivals.MaxBy(row => row.Power)!;
            return $"There are no pseudo-cores: no other {noun} has {bar}. The nearest is {noun} {nearest.Shell}, " +
                $"with a mean size of {Amount(nearest.Power)}.";
        }

        var added = Rivals.Where(row => row.PseudoCore).Sum(row => row.Nodes);
        var which = profile.PseudoCores is [var only]
            ? $"There is one pseudo-core, with at least {bar}: {noun} {only}. It adds"
            : $"There are {profile.PseudoCores.Length:N0} pseudo-cores, with at least {bar}, beginning at {noun} " +
                $"{profile.PseudoCores[0]}. They add";
        return $"{which} {Count(added, "node")} to the core's {Core.Nodes:N0}, and together they hold " +
            $"{Share((double)(added + Core.Nodes) / nodes)} of the graph.";
    }
}
