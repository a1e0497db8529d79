using System.Runtime.InteropServices;

namespace Corewalk.Domain.Spreading;

/// <summary>The sizes of many cascades and their infections by round, without keeping the cascades.</summary>
internal sealed class SpreadTally
{
    public const int MaxRounds = 100_000;

    private readonly Dictionary<int, (int Count, int FirstTrial)> bySize = [];
    private readonly List<long> infectionsByRound = [];

    public bool RanPastMaxRounds { get; private set; }

    public void Add(Cascade cascade, int trial)
    {
        AddSize(cascade.Infected.Length, 1, trial);
        var ends = cascade.RoundEnds;
        RanPastMaxRounds |= ends.Count > MaxRounds;
        for (var round = 0; round < Math.Min(ends.Count, MaxRounds); round++)
        {
            AddInfections(round, ends[round] - (round == 0 ? 0 : ends[round - 1]));
        }
    }

    /// <summary>Takes in another thread's tally.</summary>
    public SpreadTally Merge(SpreadTally other)
    {
        RanPastMaxRounds |= other.RanPastMaxRounds;
        foreach (var (size, (count, firstTrial)) in other.bySize)
        {
            AddSize(size, count, firstTrial);
        }

        foreach (var (round, infections) in other.infectionsByRound.Index())
        {
            AddInfections(round, infections);
        }

        return this;
    }

    public SizeCount[] Sizes() =>
        [.. bySize.Select(entry => new SizeCount(entry.Key, entry.Value.Count)).OrderBy(row => row.Size)];

    public Estimate Size()
    {
        var moments = default(Moments);
        foreach (var size in bySize.SelectMany(entry => Enumerable.Repeat(entry.Key, entry.Value.Count)))
        {
            moments.Add(size);
        }

        return moments.Estimate();
    }

    public RoundMean[] Rounds(int trials)
    {
        var rounds = new RoundMean[infectionsByRound.Count];
        long soFar = 0;
        for (var round = 0; round < rounds.Length; round++)
        {
            soFar += infectionsByRound[round];
            rounds[round] = new RoundMean(round, (double)soFar / trials, (double)infectionsByRound[round] / trials);
        }

        return rounds;
    }

    /// <summary>A trial of median size among those that got beyond their seeds, or the first if none did.</summary>
    public int TypicalTrial(int seeds)
    {
        var spreading = Array.FindAll(Sizes(), row => row.Size > seeds);
        var untilMedian = (spreading.Sum(row => row.Count) + 1) / 2;
        foreach (var row in spreading)
        {
            untilMedian -= row.Count;
            if (untilMedian <= 0)
            {
                return bySize[row.Size].FirstTrial;
            }
        }

        return 0;
    }

    private void AddSize(int size, int count, int trial)
    {
        ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(bySize, size, out var isKnown);
        entry = (entry.Count + count, isKnown ? Math.Min(entry.FirstTrial, trial) : trial);
    }

    private void AddInfections(int round, long infections)
    {
        if (round == infectionsByRound.Count)
        {
            infectionsByRound.Add(0);
        }

        infectionsByRound[round] += infections;
    }
}
