using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// One random set of live edges, along which a seed infects all that it reaches (Kempe, Kleinberg and Tardos 2003,
/// doi:10.1145/956750.956769). It is a trial for every node at once, and is reused from trial to trial.
/// </summary>
internal abstract class LiveEdgeSample
{
    /// <summary>Replaces the sample by a fresh one.</summary>
    public abstract void Draw(ref RandomStream random);

    /// <summary>How many nodes these seeds reach together, themselves included.</summary>
    public abstract int Reach(ReadOnlySpan<int> seeds);

    /// <summary>Adds the other nodes that each node reaches on its own.</summary>
    public abstract void AddReach(ReachTally tally);

    /// <summary>
    /// Adds what each node would add to the reach of these seeds, less the 1 that a node on its own adds. The sample
    /// must be drawn anew before it is used again.
    /// </summary>
    public abstract void AddGains(ReadOnlySpan<int> seeds, long[] surplus);
}
