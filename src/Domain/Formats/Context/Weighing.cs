namespace Corewalk.Domain.Formats;

/// <summary>
/// One way to read a file, or a part of it, with the evidence for it. Only differences of scores count.
/// </summary>
internal readonly record struct Candidate<T>(T Value, double Score);

/// <summary>
/// Decides between the ways to read a file: a clear winner is taken, and otherwise the user is asked.
/// </summary>
internal static class Weighing
{
    /// <summary>The lead that makes a winner clear.</summary>
    public const double Margin = 2;

    private const int MostOffered = 6;

    /// <summary>The best candidate and those close to it, in order, with scores that count from the best.</summary>
    public static List<Candidate<T>> Contenders<T>(IEnumerable<Candidate<T>> candidates)
    {
        var ranked = candidates.OrderByDescending(candidate => candidate.Score).ToList();
        return
        [
            .. ranked
                .Select(candidate => candidate with { Score = candidate.Score - ranked[0].Score })
                .Where(candidate => candidate.Score > -Margin)
                .Take(MostOffered),
        ];
    }

    /// <param name="doubt">What is not clear, to follow "It is not clear".</param>
    public static T Choose<T>(
        IEnumerable<Candidate<T>> candidates, string doubt, Func<T, ImportReading> describe, string? field = null)
    {
        var contenders = Contenders(candidates);
        if (contenders.Count == 1)
        {
            return contenders[0].Value;
        }

        var readings = contenders.ConvertAll(contender => describe(contender.Value));
        throw ImportReading.Question($"It is not clear {doubt}. Choose a reading:", readings, field);
    }
}
