using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Spreading.Power;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>The nodes ranked by their spreading power, which measures are scored against.</summary>
internal sealed class PowerRanking
{
    private readonly double[] power;
    private readonly NodeRanking all;

    public PowerRanking(NodePower measured, RunContext run)
    {
        power = measured.All;
        double[][] values = [measured.All, measured.Even, measured.Odd];
        var rankings = new NodeRanking[values.Length];
        run.ForEach(values.Length, i => rankings[i] = new NodeRanking(values[i]));
        all = rankings[0];
        SplitHalf = KendallTau.Of(rankings[1], rankings[2]).B;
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
}
