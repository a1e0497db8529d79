namespace Corewalk.Domain.Walks;

/// <summary>How many walks arrived after each number of steps, and the first walk that did.</summary>
internal sealed class StepCounts
{
    private readonly long[] arrivals;
    private readonly long[] firstWalks;

    public StepCounts(int maxSteps)
    {
        arrivals = new long[maxSteps + 1];
        firstWalks = new long[maxSteps + 1];
        Array.Fill(firstWalks, long.MaxValue);
    }

    public long Reached => arrivals.Sum();

    public void Add(int steps, long walk, long count = 1)
    {
        arrivals[steps] += count;
        firstWalks[steps] = Math.Min(firstWalks[steps], walk);
    }

    /// <summary>Takes in another thread's counts.</summary>
    public StepCounts Merge(StepCounts other)
    {
        for (var steps = 0; steps < arrivals.Length; steps++)
        {
            Add(steps, other.firstWalks[steps], other.arrivals[steps]);
        }

        return this;
    }

    /// <summary>Item k is how many walks arrived within k steps.</summary>
    public long[] Cumulative()
    {
        var within = arrivals.ToArray();
        for (var steps = 1; steps < within.Length; steps++)
        {
            within[steps] += within[steps - 1];
        }

        return within;
    }

    /// <summary>The fewest steps within which half of so many walks arrived, or null if that never happened.</summary>
    public int? Median(long walks)
    {
        long arrived = 0;
        for (var steps = 0; steps < arrivals.Length; steps++)
        {
            arrived += arrivals[steps];
            if (arrived > 0 && 2 * arrived >= walks)
            {
                return steps;
            }
        }

        return null;
    }

    /// <summary>A walk of median length among those that arrived, or the first walk if none did.</summary>
    public long TypicalWalk() => Median(Reached) is { } steps ? firstWalks[steps] : 0;
}
