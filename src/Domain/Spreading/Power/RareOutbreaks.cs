namespace Corewalk.Domain.Spreading.Power;

/// <summary>Tells when a mean may rest on outbreaks that were seen too seldom to trust its standard error.</summary>
internal static class RareOutbreaks
{
    /// <summary>A count of rare events is roughly normal, and its error known, from about this many on.</summary>
    private const int EnoughOutbreaks = 10;

    /// <summary>An outbreak matters if one more of it would move the mean by this share.</summary>
    private const double ShareThatMatters = 0.01;

    /// <summary>Whether the largest observations carry the variance, and are too few.</summary>
    public static bool AmongSeen(Estimate estimate) => AreTooFew(estimate, estimate.Largest - estimate.Mean);

    /// <summary>
    /// Whether the variance is below what enough outbreaks would give, each of which raises one observation by
    /// <paramref name="excess"/>. That holds too when none was seen.
    /// </summary>
    public static bool AreTooFew(Estimate estimate, double excess) =>
        estimate.SquaredDeviations < EnoughOutbreaks * excess * excess
        && excess / estimate.Trials > ShareThatMatters * estimate.Mean;

    /// <summary>The note that asks for more trials.</summary>
    public static string Note(string subject) =>
        $"{subject} may rest on a few large outbreaks, seen too seldom or not at all, so the standard error may be " +
        "far too small. Run more trials.";
}
