using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>
/// Compares the shells' powers with the core's, for the regime and the pseudo-cores. What depends on the graph alone
/// is worked out once, since a sweep compares many times.
/// </summary>
internal sealed class ShellComparison(Graph graph, Layers layers, double threshold, int seeds, RunContext run)
{
    /// <summary>Two breadth-first searches at once.</summary>
    public const int BytesPerNode = 16;

    private const int MaxRows = 1_000_000;
    private const double SaturatedShareOfStarts = 0.5;
    private const double SaturatedShareOfReach = 0.9;

    private double? coreReach;
    private int[]? linkedByRank;
    private (int Rank, bool[] ByRank)? leadsTo;

    private int CoreRank => layers.Count - 1;

    /// <summary>Refuses a result too long to hold. Only onion layers and strength levels are so many.</summary>
    public static void CheckRows(Layers layers, int points, string field)
    {
        using var culture = InvariantCulture.Scope();
        var rows = (long)layers.Count * points;
        if (rows > MaxRows)
        {
            var remedy = points > 1 ? $"Give fewer {field}, or use layering: shell." : "Use layering: shell.";
            throw new InputException(
                $"With {layers.Count:N0} {layers.Noun}s the result would have {rows:N0} rows, past the limit of " +
                $"{MaxRows:N0}. {remedy}",
                field);
        }
    }

    /// <summary>The most that the rows and each thread's sums for them can take. Shell k needs k²/2 edges.</summary>
    public static double EstimateBytes(GraphSize size, Layering layering, int points, int threads)
    {
        var shells = layering is Layering.Onion or Layering.Strength ? size.Nodes : Math.Sqrt(2 * size.Edges) + 1;
        return (BytesPerNode * size.Nodes) + (Math.Min(shells * points, MaxRows) * (270 + (56 * threads)));
    }

    public PowerProfile Compare(ProcessSetting setting, Powers powers)
    {
        var corePower = powers.ByRank[^1].Mean;
        var coreNodes = layers.Members(CoreRank).Length;
        var diesOut = corePower < 2 * Math.Min(seeds, coreNodes);
        var canCompare = !diesOut && layers.PeripheryRank < CoreRank && coreNodes >= seeds;
        var areRare = RareByRank(setting, powers);
        ShellPower[] rows = [.. powers.ByRank.Select((power, rank) => new ShellPower(
            layers.Shells[rank],
            layers.Members(rank).Length,
            power.Mean,
            power.StdError,
            PseudoCore: canCompare && IsCandidate(rank) && power.Mean >= threshold * corePower)
        {
            RareOutbreaks = areRare[rank],
        })];

        var profile = new PowerProfile(layers, setting, rows, threshold * corePower, seeds)
        {
            HasNoEdges = graph.EdgeCount == graph.SelfLoops,
        };
        if (!canCompare)
        {
            return profile with { Regime = diesOut ? Regime.Dying : null };
        }

        coreReach ??= CoreReach.Of(graph, layers.Members(CoreRank).ToArray(), seeds, run);
        var shareOfStarts = ShareOfStarts(rows);
        var shareOfReach = Math.Min(1, corePower / coreReach.Value);
        var saturation = new Saturation(
            shareOfStarts > SaturatedShareOfStarts ? shareOfStarts : null,
            shareOfReach > SaturatedShareOfReach ? shareOfReach : null);
        return saturation is (null, null)
            ? profile with { Regime = Regime.Discriminating }
            : profile with { Regime = Regime.Saturated, Saturation = saturation };
    }

    private bool IsCandidate(int rank) => rank >= layers.PeripheryRank && rank < CoreRank;

    /// <summary>The pseudo-cores' share of the linked nodes outside the core.</summary>
    private double ShareOfStarts(ShellPower[] rows)
    {
        var linked = linkedByRank ??= CountLinked();
        return (double)linked.Where((_, rank) => rows[rank].PseudoCore).Sum() / Math.Max(1, linked[..^1].Sum());
    }

    private int[] CountLinked()
    {
        var adjacency = graph.Adjacency(run);
        var linked = new int[layers.Count];
        for (var node = 0; node < adjacency.NodeCount; node++)
        {
            linked[layers.RankOfNode(node)] += adjacency.Degree(node) > 0 ? 1 : 0;
        }

        return linked;
    }

    /// <summary>
    /// The strongest shell shows how large an outbreak is. Any shell with a path to it could set one off, which would
    /// raise a mean over that shell's nodes by one node's part.
    /// </summary>
    private bool[] RareByRank(ProcessSetting setting, Powers powers)
    {
        var strongest = Enumerable.Range(0, layers.Count).MaxBy(rank => powers.ByRank[rank].SizeBiasedMean);
        var outbreak = powers.ByRank[strongest].SizeBiasedMean;
        return [.. powers.ByRank.Select((power, rank) =>
        {
            var excess = (outbreak - power.Mean) / (powers.AveragesNodes ? layers.Members(rank).Length : 1);
            var mayBeMissed = RareOutbreaks.AreTooFew(power, excess) && LeadsTo(strongest)[rank];
            return !setting.IsCertain && (mayBeMissed || RareOutbreaks.AmongSeen(power));
        })];
    }

    private bool[] LeadsTo(int rank)
    {
        if (leadsTo?.Rank != rank)
        {
            var byRank = new bool[layers.Count];
            var search = new BreadthFirstSearch(graph.Incoming(run), run.Cancellation);
            foreach (var node in search.From(layers.Members(rank)))
            {
                byRank[layers.RankOfNode(node)] = true;
            }

            leadsTo = (rank, byRank);
        }

        return leadsTo.Value.ByRank;
    }
}
