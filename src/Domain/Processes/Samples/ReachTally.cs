using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>Sums of how many other nodes each node reaches, by node and by the rank of its shell.</summary>
internal sealed class ReachTally(int[] rankOf, int ranks)
{
    public int[] RankOf { get; } = rankOf;

    public long[] ByNode { get; } = LargeArray.Zeroed<long>(rankOf.Length);

    public long[] ByRank { get; } = new long[ranks];
}
