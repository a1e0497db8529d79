using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>A coin for each position in a list of edges or arrows, tossed a batch at a time.</summary>
internal abstract class ArrowCoins
{
    /// <summary>The room that a caller gives to each batch of heads.</summary>
    public const int BatchSize = 4096;

    /// <summary>
    /// Tosses the coins from <paramref name="position"/> on, and moves it past them, to <paramref name="end"/> or
    /// beyond once all are tossed. Returns how many positions came up heads and were written.
    /// </summary>
    public abstract int NextHeads(Span<int> heads, ref int position, int end, ref RandomStream random);
}
