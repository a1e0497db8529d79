using System.Globalization;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Attachment;

/// <summary>
/// Links arrivals the textbook way: one uniform number a draw, located among the cumulative weights, and a repeat is
/// drawn again. When the chosen nodes hold nearly all the weight, repeats could go on for ever. So after a run of
/// them those nodes are set aside until the arrival is done, which leaves the odds among the others as they were.
/// </summary>
internal sealed class CumulativeAttachment
{
    public const double MaxPower = 64;

    // Degrees reach 2^30. Dividing by 2^15 is exact, and keeps every weight up to MaxPower within a double's range.
    private const double DegreeScale = 1 << 15;

    private const int TracedArrivals = 100;
    private const int MaxTracedDraws = 200_000;
    private const int RepeatsWhileTraced = 100;
    private const int RepeatsOtherwise = 2;
    private const int DrawsPerReport = 1 << 16;

    private readonly GrowthPlan growth;
    private readonly double power;
    private readonly IReadOnlyList<double> givenDraws;
    private readonly int[] degrees;
    private readonly NodeSet chosen;
    private readonly DiscreteSampler bins;
    private readonly List<TracedArrival> trace = [];
    private RandomStream random;
    private long drawCount;
    private bool traceSetsAside;

    public CumulativeAttachment(GrowthPlan growth, double power, IReadOnlyList<double> givenDraws, Seed seed)
    {
        this.growth = growth;
        this.power = power;
        this.givenDraws = givenDraws;
        random = seed.Stream();
        chosen = new NodeSet(growth.NodeCount);
        degrees = LargeArray.Zeroed<int>(growth.NodeCount);
        foreach (var node in growth.Ends.AsSpan(0, growth.FirstSlot[growth.StartNodes]))
        {
            degrees[node]++;
        }

        bins = new DiscreteSampler(Array.ConvertAll(degrees[..growth.StartNodes], Weight), growth.NodeCount);
    }

    public (Graph Graph, IReadOnlyList<TracedArrival> Trace, string[] Notes) Link(RunContext run)
    {
        for (var node = growth.StartNodes; node < growth.NodeCount; node++)
        {
            var links = growth.Ends.AsSpan(growth.FirstSlot[node]..growth.FirstSlot[node + 1]);
            var isTraced = trace.Count < TracedArrivals && drawCount < MaxTracedDraws;
            ChooseTargets(node, links, isTraced ? [] : null, run);

            chosen.Clear(links);
            for (var slot = 1; slot < links.Length; slot += 2)
            {
                bins[links[slot]] = Weight(++degrees[links[slot]]);
            }

            degrees[node] = links.Length / 2;
            bins[node] = Weight(degrees[node]);
        }

        return (growth.ToGraph(), trace, [.. Notes()]);
    }

    private static string Label(int node) => node.ToString(CultureInfo.InvariantCulture);

    // Only a lone starting node has degree 0, and the first arrival must link to it.
    private double Weight(int degree) => Math.Pow(Math.Max(1, degree) / DegreeScale, power);

    private void ChooseTargets(int node, Span<int> links, List<TracedDraw>? traced, RunContext run)
    {
        var mostRepeats = traced is null ? RepeatsOtherwise : RepeatsWhileTraced;
        int filled = 0, setAside = 0, repeats = 0;
        while (filled < links.Length)
        {
            var u = NextUniform(node, run);
            var target = bins.Pick(u);
            var accepted = chosen.Add(target);
            if (traced is not null && drawCount <= MaxTracedDraws)
            {
                var (before, total) = (bins.WeightBefore(target), bins.Total);
                var binEnd = Math.Min(1, (before + bins[target]) / total);
                traced.Add(new TracedDraw(u, Label(target), accepted, before / total, binEnd));
            }

            if (accepted)
            {
                links[filled++] = node;
                links[filled++] = target;
                repeats = 0;
            }
            else if (drawCount > givenDraws.Count && ++repeats == mostRepeats)
            {
                for (; setAside < filled; setAside += 2)
                {
                    bins[links[setAside + 1]] = 0;
                }

                traceSetsAside |= traced is not null;
            }
        }

        if (traced is not null)
        {
            trace.Add(new TracedArrival(Label(node), traced));
        }
    }

    private double NextUniform(int node, RunContext run)
    {
        if (++drawCount % DrawsPerReport == 0)
        {
            run.Report((double)node / growth.NodeCount);
        }

        return drawCount <= givenDraws.Count ? givenDraws[(int)drawCount - 1] : random.NextUniform();
    }

    private IEnumerable<string> Notes()
    {
        if (drawCount < givenDraws.Count)
        {
            yield return $"The graph was complete after {drawCount:N0} of the {givenDraws.Count:N0} given draws.";
        }

        if (traceSetsAside)
        {
            yield return $"Where the trace shows {RepeatsWhileTraced} repeats in a row, the nodes chosen so far were " +
                "then left out of the bins for the rest of that arrival. The odds among the others stay the same.";
        }

        if (trace.Sum(arrival => arrival.Draws.Count) == MaxTracedDraws)
        {
            yield return $"The trace stops after {MaxTracedDraws:N0} draws.";
        }
    }
}
