using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Spreading.Power;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>The nodes ranked by their spreading power, which measures are scored against.</summary>
internal sealed class PowerRanking
{
    private readonly double[] power;
    private readonly NodeRanking all;
    private readonly NodeRanking even;
    private readonly NodeRanking odd;

    public PowerRanking(NodePower measured, RunContext run)
    {
        power = measured.All;
        double[][] values = [measured.All, measured.Even, measured.Odd];
        var rankings = new NodeRanking[values.Length];
        run.ForEach(values.Length, i => rankings[i] = new NodeRanking(values[i]));
        (all, even, odd) = (rankings[0], rankings[1], rankings[2]);
        SplitHalf = KendallTau.Of(even, odd).B;
    }

    /// <summary>Tau-b between the powers from the even and the odd trials. Null if either half is all ties.</summary>
    public double? SplitHalf { get; }

    public bool IsAllTied => all.Groups == 1;

    public KendallTau Tau(NodeRanking measure) => KendallTau.Of(measure, all);

    /// <summary>
    /// The share of the true top nodes' power that the measure's top nodes fall short by (Kitsak et al. 2010), and the
    /// share of nodes that the two have in common.
    /// </summary>
    public (double Imprecision, double Overlap) CompareTops(NodeRanking measure, int topNodes)
    {
        var (chosen, best) = (measure.ShareInTop(topNodes), all.ShareInTop(topNodes));
        double chosenPower = 0, bestPower = 0, common = 0;
        for (var node = 0; node < power.Length; node++)
        {
            chosenPower += chosen(node) * power[node];
            bestPower += best(node) * power[node];
            common += chosen(node) * best(node);
        }

        // Nine decimals drop the rounding error of the sums, so that a perfect choice scores exactly 0 and 1.
        return (Math.Abs(Math.Round(1 - (chosenPower / bestPower), 9)), Math.Round(common / topNodes, 9));
    }

    /// <summary>
    /// About two standard errors of the difference between two measures' tau-b, from the chance in the trials. The two
    /// halves give one estimate, which is often far too small, so it is never taken below <see cref="Noise()"/>.
    /// </summary>
    public double Noise(NodeRanking one, NodeRanking other)
    {
        var betweenHalves = Lead(even) - Lead(odd);
        return Math.Max(Math.Abs(betweenHalves ?? 0), Noise());

        double? Lead(NodeRanking half) => KendallTau.Of(one, half).B - KendallTau.Of(other, half).B;
    }

    /// <summary>
    /// The same for any two measures, by theory. Against pure noise tau has the variance 4/(9n), and a share
    /// (1 - r)/(1 + r) of the power's variance is noise, where r is the correlation between its halves.
    /// </summary>
    public double Noise()
    {
        var correlation = Math.Sin(Math.PI / 2 * Math.Max(0, SplitHalf ?? 0));
        var variance = 4 / (9.0 * power.Length) * (1 - correlation) / (1 + correlation);
        return 2 * Math.Sqrt(2 * variance);
    }
}
