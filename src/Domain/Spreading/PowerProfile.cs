using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Spreading;

/// <summary>The shells' powers at one p, and the pseudo-cores that follow from them.</summary>
internal sealed class PowerProfile
{
    private const int MaxRows = 1_000_000;
    private const double DyingShare = 0.01;

    private readonly Layers layers;

    public PowerProfile(Layers layers, Estimate[] byRank, double threshold)
    {
        this.layers = layers;
        CorePower = byRank[^1].Mean;
        ThresholdPower = threshold * CorePower;
        Shells = [.. byRank.Select((power, rank) => new ShellPower(
            layers.Shells[rank],
            layers.Members(rank).Length,
            power.Mean,
            power.StdError,
            PseudoCore: IsCandidate(rank) && power.Mean >= ThresholdPower))];
        PseudoCores = [.. Shells.Where(row => row.PseudoCore).Select(row => row.Shell)];
    }

    public double CorePower { get; }

    public double ThresholdPower { get; }

    public ShellPower[] Shells { get; }

    public int[] PseudoCores { get; }

    public bool DiesOut => CorePower < DyingShare * layers.ShellOf.Length;

    /// <summary>Refuses a result too long to hold. Only onion layers come in such numbers.</summary>
    public static void CheckRows(Layers layers, int points, string field)
    {
        var rows = (long)layers.Count * points;
        if (rows > MaxRows)
        {
            var remedy = points > 1 ? "Give fewer ps, or use layering: shell." : "Use layering: shell.";
            throw new InputException(
                $"With {layers.Count:N0} {layers.Noun}s the result would have {rows:N0} rows, past the limit of " +
                $"{MaxRows:N0}. {remedy}",
                field);
        }
    }

    /// <summary>The most that the rows and each thread's sums for them can take. Shell k needs k²/2 edges.</summary>
    public static double EstimateBytes(GraphSize size, Layering layering, int points, int threads)
    {
        var shells = layering == Layering.Shell ? Math.Sqrt(2 * size.Edges) + 1 : size.Nodes;
        return Math.Min(shells * points, MaxRows) * (250 + (56 * threads));
    }

    /// <summary>What a reader of the pseudo-cores should know.</summary>
    public IEnumerable<string> Notes(double p)
    {
        if (DiesOut)
        {
            yield return $"Cascades die out at p = {p}: those from the core reach {Words.Amount(CorePower)} of " +
                $"{layers.ShellOf.Length:N0} nodes on average, under 1% of the graph. Try a higher p.";
        }

        int[] close = [.. Shells.Where((row, rank) => IsCandidate(rank) && IsClose(row)).Select(row => row.Shell)];
        if (close.Length > 0)
        {
            yield return $"The power of {layers.Name(close)} is within two standard errors of the " +
                "threshold, so more trials could change the pseudo-cores.";
        }
    }

    private bool IsCandidate(int rank) => rank >= layers.PeripheryRank && rank < layers.Count - 1;

    private bool IsClose(ShellPower row) => Math.Abs(row.Power - ThresholdPower) < 2 * row.StdError;
}
