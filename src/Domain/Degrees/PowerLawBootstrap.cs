using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Degrees;

/// <summary>
/// Tests a fit on synthetic samples that follow the data below xmin and the fitted law from there up. Each is
/// fitted as the data were, with a search for xmin unless that is fixed (Clauset, Shalizi and Newman 2009).
/// </summary>
internal static class PowerLawBootstrap
{
    /// <summary>The share of samples at least as far from their own fit. Null if none could be fitted.</summary>
    public static double? PValue(Sample data, BestPowerLaw fit, int? fixedXmin, int samples, Seed seed, RunContext run)
    {
        var body = data.AtLeast(1).Below(fit.Law.Xmin);
        var quiet = run.Quiet();
        int fitted = 0, noCloser = 0;
        run.ForEach(samples, unit =>
        {
            if (PowerLawSearch.Best(Draw(body, fit, seed.Derive(unit), quiet), quiet, fixedXmin) is { } synthetic)
            {
                Interlocked.Increment(ref fitted);
                Interlocked.Add(ref noCloser, synthetic.Distance >= fit.Distance ? 1 : 0);
            }
        });
        return fitted > 0 ? (double)noCloser / fitted : null;
    }

    private static Sample Draw(Sample body, BestPowerLaw fit, Seed seed, RunContext run)
    {
        // The last of the body's places that each of its values takes up.
        var lastPlaces = new int[body.Counts.Length];
        for (int i = 0, place = -1; i < lastPlaces.Length; i++)
        {
            lastPlaces[i] = place += body.Counts[i];
        }

        var random = seed.Stream();
        var tally = new Sample.Tally();
        var size = body.Size + fit.TailSize;
        for (var drawn = 0; drawn < size; drawn++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var place = random.NextBelow(size);
            if (place < body.Size)
            {
                var found = lastPlaces.AsSpan().BinarySearch(place);
                tally.Add(body.Values[found < 0 ? ~found : found]);
            }
            else
            {
                tally.Add(fit.Law.Draw(ref random));
            }
        }

        return tally.ToSample();
    }
}
