using MathNet.Numerics.Distributions;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>
/// How far chance in the trials can move a tau-b: the half-width of a 95% interval, by the jackknife over batches of
/// trials. The nodes of one trial rise and fall together, so a formula that takes them as independent is too narrow.
/// </summary>
internal sealed class TrialNoise(BatchedPower power)
{
    private readonly NodeRanking[] leavingOneOut =
        Array.ConvertAll(power.LeavingOneOut, totals => new NodeRanking(totals));

    /// <summary>Of one measure's tau-b.</summary>
    public double Of(NodeRanking measure) => HalfWidth(Taus(measure));

    /// <summary>Of the difference between two measures' tau-b.</summary>
    public double Between(NodeRanking one, NodeRanking other) =>
        HalfWidth([.. Taus(one).Zip(Taus(other), (first, second) => first - second)]);

    private static double HalfWidth(double[] replicates)
    {
        var (mean, freedom) = (replicates.Average(), replicates.Length - 1);
        var variance = freedom * replicates.Average(replicate => Math.Pow(replicate - mean, 2));
        return StudentT.InvCDF(0, 1, freedom, 0.975) * Math.Sqrt(variance);
    }

    private double[] Taus(NodeRanking measure)
    {
        var sampled = new NodeRanking(Array.ConvertAll(power.Nodes, node => (double)measure.GroupOf[node]));
        return Array.ConvertAll(leavingOneOut, ranking => KendallTau.Of(sampled, ranking).B ?? 0);
    }
}
