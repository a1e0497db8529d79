using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.DegreeLaws;

/// <summary>
/// Predicts Chung-Lu degrees as a mixture over a node's weight. Its partners are the graph's real weights. Its capped
/// pairs are certain, and the rest are taken as one binomial with their mean and variance.
/// </summary>
internal sealed class ChungLuDegrees(WeightClasses partners, int maxDegree)
{
    private const double NegligibleShare = 1e-18;

    // Classes under 1% wide give a smooth curve up to degrees in the tens of thousands.
    private const int FinePrecision = 7;

    private readonly double[] shares = new double[maxDegree + 1];

    public double[] ForWeights(double[] weights, RunContext run)
    {
        foreach (var group in new WeightClasses(weights, floor: 1e-9, FinePrecision).Classes)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            LinksOf(group.Mean).Law().MixInto(shares, (double)group.Size / weights.Length);
        }

        return shares;
    }

    /// <summary>Mixes over the law itself, which gives a smooth tail where the drawn hubs would give spikes.</summary>
    public double[] ForLaw(ParetoSampler law, RunContext run)
    {
        var (weight, heavier) = (law.B, 1.0);
        var links = LinksOf(weight);
        while (heavier > NegligibleShare && links.Mean - (10 * links.Deviation) <= maxDegree)
        {
            run.Cancellation.ThrowIfCancellationRequested();

            // A step in log weight moves the mean degree by only part of its spread, so the pieces overlap.
            var step = Math.Min(0.02 / Math.Max(1, law.Alpha), 0.3 * Math.Max(1, links.Deviation) / links.Uncertain);
            var share = heavier * (1 - Math.Exp(-law.Alpha * step));
            links = LinksOf(weight * Math.Exp(step / 2));
            links.Law().MixInto(shares, share);
            weight *= Math.Exp(step);
            heavier -= share;
        }

        return shares;
    }

    private Links LinksOf(double weight)
    {
        var links = default(Links);
        foreach (var group in partners.Classes)
        {
            // A node cannot link to itself.
            var count = group.Size - (partners.ShareAClass(weight, group.Max) ? 1 : 0);
            var p = weight / partners.Total * group.Mean;
            links = p >= 1
                ? links with { Certain = links.Certain + count }
                : links with { Uncertain = links.Uncertain + (count * p), Squares = links.Squares + (count * p * p) };
        }

        return links;
    }

    /// <param name="Uncertain">The sum of the probabilities below 1.</param>
    /// <param name="Squares">The sum of their squares.</param>
    private readonly record struct Links(int Certain, double Uncertain, double Squares)
    {
        public double Mean => Certain + Uncertain;

        public double Deviation => Math.Sqrt(Math.Max(0, Uncertain - Squares));

        public CountDistribution Law()
        {
            var matched = Squares > 0 ? Math.Round(Uncertain * Uncertain / Squares) : 1;
            var trials = (int)Math.Max(matched, Math.Ceiling(Uncertain));
            var law = CountDistribution.Binomial(trials, Uncertain / trials);
            return law with { First = law.First + Certain };
        }
    }
}
