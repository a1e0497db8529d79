using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>The signs of saturation. Each is null unless it holds.</summary>
/// <param name="ShareOfStarts">The pseudo-cores' share of the linked nodes outside the core.</param>
/// <param name="ShareOfReach">The core's power as a share of all that it can reach.</param>
internal readonly record struct Saturation(double? ShareOfStarts, double? ShareOfReach);

/// <summary>The shells' powers at one p, and what may be said of them.</summary>
internal sealed record PowerProfile(
    Layers Layers, ProcessSetting Setting, ShellPower[] Shells, double ThresholdPower, int Seeds)
{
    /// <summary>Null where there is nothing to compare.</summary>
    public Regime? Regime { get; init; }

    public Saturation Saturation { get; init; }

    public int[] PseudoCores { get; } = [.. Shells.Where(row => row.PseudoCore).Select(row => row.Shell)];

    public double CorePower => Core.Power;

    public bool DiesOut => Regime == Spreading.Regime.Dying;

    public double? ProposedP => Regime switch
    {
        Spreading.Regime.Dying when !HasNoEdges => Setting.HigherP(),
        Spreading.Regime.Saturated => Setting.LowerP(),
        _ => null,
    };

    /// <summary>Set for a graph on which no p would help.</summary>
    public bool HasNoEdges { get; init; }

    private ShellPower Core => Shells[^1];

    /// <summary>Why there is no verdict, and what to try. Null where there is one.</summary>
    /// <param name="subject">What the verdict would be on, for a result that also says other things.</param>
    public string? Verdict(string? subject = null) => Obstacle() is { } obstacle
        ? $"There is no verdict{(subject is null ? "" : $" on {subject}")}, since {obstacle}"
        : null;

    /// <summary>What a reader of the pseudo-cores should know, the lack of a verdict first.</summary>
    /// <inheritdoc cref="Verdict" path="/param"/>
    public IEnumerable<string> Notes(string? subject = null)
    {
        if (Verdict(subject) is { } verdict)
        {
            yield return verdict;
        }

        if (CloseCall() is { } closeCall)
        {
            yield return closeCall;
        }

        int[] rare = [.. Shells.Where(row => row.RareOutbreaks).Select(row => row.Shell)];
        if (rare.Length > 0)
        {
            yield return RareOutbreaks.Note($"The power of {Layers.Name(rare)}");
        }
    }

    /// <summary>Names the shells that more trials could move into or out of the pseudo-cores.</summary>
    public string? CloseCall()
    {
        int[] close = [.. Shells.Take(Layers.PeripheryRank..^1).Where(IsClose).Select(row => row.Shell)];
        return close.Length == 0 || Regime is null || DiesOut
            ? null
            : $"The power of {Layers.Name(close)} is within two standard errors of the power that makes a " +
                "pseudo-core, so more trials could change the pseudo-cores.";
    }

    /// <summary>"one node", or as many as a shell has seeds. One that is too small for all is seeded whole.</summary>
    public string SeedsOf(ShellPower shell) =>
        Math.Min(Seeds, shell.Nodes) is > 1 and var count ? $"{count:N0} nodes" : "one node";

    /// <summary>What stands in the way of a verdict, to follow "since", and what to try.</summary>
    private string? Obstacle() => Regime switch
    {
        _ when HasNoEdges => "the graph has no edges and nothing spreads.",
        Spreading.Regime.Discriminating => null,
        Spreading.Regime.Dying => Dying(),
        Spreading.Regime.Saturated => Saturated(),
        _ when Layers.PeripheryRank >= Layers.Count - 1 =>
            $"the graph has a single {Layers.Noun} to start from: the core, " +
            $"{Layers.Noun} {Core.Shell}, with {Words.Count(Core.Nodes, "node")}." +
            (Layers.Layering == Layering.Onion ? "" : " Onion layers may tell its nodes apart."),
        _ => $"the core has only {Words.Count(Core.Nodes, "node")} to seed, where a " +
            $"larger {Layers.Noun} gets up to {Seeds:N0} seeds. Set seeds to {Core.Nodes:N0} at the most.",
    };

    private string Dying()
    {
        var remedy = (ProposedP, double.IsNaN(Setting.P) || Setting.P == 1) switch
        {
            ({ } p, _) => $" Try {Setting.DescribeOther(p)}.",
            (null, false) => " Try a higher p.",
            _ => "",
        };
        return $"{Setting.Noun}s die out. {Setting.Describe()}, those from " +
            $"{SeedsOf(Core)} of the core have a mean size of {Words.Amount(CorePower)}, under twice their number " +
            $"of seeds.{remedy}";
    }

    private string Saturated()
    {
        List<string> signs = [];
        if (Saturation.ShareOfStarts is { } starts)
        {
            signs.Add($"the pseudo-cores hold {Words.Share(starts)} of the linked nodes outside the core");
        }

        if (Saturation.ShareOfReach is { } reach)
        {
            signs.Add($"{Setting.Noun}s from the core cover {Words.Share(reach)} of all that it can reach");
        }

        var remedy = ProposedP is { } p ? $" Try {Setting.DescribeOther(p)}." : "";
        return $"starts can hardly be told apart. {Setting.Describe()}, " +
            $"{string.Join(", and ", signs)}.{remedy}";
    }

    private bool IsClose(ShellPower row) => Math.Abs(row.Power - ThresholdPower) < 2 * row.StdError;
}
