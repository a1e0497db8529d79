using System.Runtime.InteropServices;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading.Power;

namespace Corewalk.Domain.Spreading;

/// <summary>The sizes of many outbreaks and their course by round, without keeping the outbreaks.</summary>
internal sealed class SpreadTally
{
    private readonly Dictionary<int, Outcome> bySize = [];
    private readonly List<RoundTotal> byRound = [];

    public bool RanPastMaxRounds { get; private set; }

    public void Add(Simulation outbreak, int size, int seeds, int trial)
    {
        var hasSpread = outbreak.Infections > seeds;
        Add(size, new Outcome(Count: 1, Spreading: hasSpread ? 1 : 0, hasSpread ? trial : int.MaxValue));
        RanPastMaxRounds |= outbreak.RanPastRecord;
        for (var round = 0; round < outbreak.Rounds.Count; round++)
        {
            var (firstInfections, infections, infectious) = outbreak.Rounds[round];
            Add(round, new RoundTotal(firstInfections, infections, infectious));
        }
    }

    /// <summary>Takes in another thread's tally.</summary>
    public SpreadTally Merge(SpreadTally other)
    {
        RanPastMaxRounds |= other.RanPastMaxRounds;
        foreach (var (size, outcome) in other.bySize)
        {
            Add(size, outcome);
        }

        foreach (var (round, total) in other.byRound.Index())
        {
            Add(round, total);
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

    /// <summary>The rounds in which anybody was infectious.</summary>
    public int RoundCount => byRound.Count;

    /// <summary>The means of so many rounds, which may go on past the end of every outbreak.</summary>
    public RoundMean[] Rounds(int count, int trials, int nodes, bool givesImmunity)
    {
        var rounds = new RoundMean[count];
        long infected = 0;
        for (var round = 0; round < count; round++)
        {
            var total = round < byRound.Count ? byRound[round] : default;
            infected += total.FirstInfections;
            var recovered = givesImmunity ? infected - total.Infectious : 0;
            rounds[round] = new RoundMean(round, (double)infected / trials, (double)total.Infections / trials)
            {
                Susceptible = (double)(((long)nodes * trials) - total.Infectious - recovered) / trials,
                Infectious = (double)total.Infectious / trials,
                Recovered = (double)recovered / trials,
            };
        }

        return rounds;
    }

    /// <summary>A trial of median size among those that infected anybody, or null if none did.</summary>
    public int? TypicalTrial()
    {
        Outcome[] spreading = [.. bySize.OrderBy(entry => entry.Key).Select(entry => entry.Value)];
        var untilMedian = (spreading.Sum(outcome => outcome.Spreading) + 1) / 2;
        foreach (var outcome in spreading.Where(outcome => outcome.Spreading > 0))
        {
            untilMedian -= outcome.Spreading;
            if (untilMedian <= 0)
            {
                return outcome.FirstTrial;
            }
        }

        return null;
    }

    private void Add(int size, Outcome more)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(bySize, size, out var isKnown);
        var firstTrial = isKnown ? Math.Min(known.FirstTrial, more.FirstTrial) : more.FirstTrial;
        known = new Outcome(known.Count + more.Count, known.Spreading + more.Spreading, firstTrial);
    }

    private void Add(int round, RoundTotal more)
    {
        if (round == byRound.Count)
        {
            byRound.Add(default);
        }

        var (firstInfections, infections, infectious) = byRound[round];
        byRound[round] = new RoundTotal(
            firstInfections + more.FirstInfections, infections + more.Infections, infectious + more.Infectious);
    }

    /// <summary>The trials that ended at one size, those among them that infected anybody, and their first.</summary>
    private readonly record struct Outcome(int Count, int Spreading, int FirstTrial);

    private readonly record struct RoundTotal(long FirstInfections, long Infections, long Infectious);
}
