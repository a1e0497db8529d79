using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes;

/// <summary>The state of an outbreak at the end of one round.</summary>
/// <param name="FirstInfections">The nodes that this round infected for the first time.</param>
/// <param name="Infections">All that it infected.</param>
internal readonly record struct RoundCount(int FirstInfections, int Infections, int Infectious);

/// <summary>Plays a process round by round, and holds the latest outbreak until the next is played.</summary>
internal abstract class Simulation(int nodeCount, CancellationToken cancellation)
{
    public const int BytesPerNode = 20;
    public const int MaxRecordedRounds = 100_000;
    public const int MaxLoggedInfections = 10_000;

    private const int NodesBetweenChecks = 1024;

    private readonly VisitedSet wasInfected = new(nodeCount);
    private readonly int[] infected = LargeArray.Uninitialized<int>(nodeCount);
    private readonly List<RoundCount> rounds = [];
    private int infectedCount;
    private long round;

    /// <summary>Rounds 0, 1, …, for as long as anybody was infectious, up to <see cref="MaxRecordedRounds"/>.</summary>
    public IReadOnlyList<RoundCount> Rounds => rounds;

    public bool RanPastRecord { get; private set; }

    public long Infections { get; private set; }

    /// <summary>Set this to have the first infections listed. A seed's source is -1.</summary>
    public List<(int Node, int Source, int Round)>? Log { get; set; }

    /// <summary>The round after which an outbreak is cut off, if any.</summary>
    public int? LastRound { get; set; }

    /// <summary>The nodes ever infected, in order of their first infection.</summary>
    protected ReadOnlySpan<int> Infected => infected.AsSpan(0, infectedCount);

    /// <summary>The outbreak's size once it is over.</summary>
    protected virtual int Size => infectedCount;

    /// <summary>Plays one outbreak and returns its size.</summary>
    public int Run(ReadOnlySpan<int> seeds, ref RandomStream random)
    {
        wasInfected.Clear();
        rounds.Clear();
        (infectedCount, Infections, round, RanPastRecord) = (0, 0, 0, false);
        foreach (var seed in seeds)
        {
            Infect(seed, source: -1);
        }

        Begin(ref random);
        rounds.Add(new RoundCount(infectedCount, infectedCount, infectedCount));
        var newestFrom = 0;
        while (round != LastRound)
        {
            round++;
            var (countBefore, infectionsBefore) = (infectedCount, Infections);
            var infectious = PlayRound(infected.AsSpan(newestFrom..countBefore), ref random);
            newestFrom = countBefore;
            if (infectious == 0)
            {
                break;
            }

            RanPastRecord = rounds.Count == MaxRecordedRounds;
            if (!RanPastRecord)
            {
                var infections = (int)(Infections - infectionsBefore);
                rounds.Add(new RoundCount(infectedCount - countBefore, infections, infectious));
            }
        }

        return Size;
    }

    /// <summary>Forgets the outbreak before. The seeds are infected already.</summary>
    protected virtual void Begin(ref RandomStream random)
    {
    }

    /// <summary>Plays one round, and returns how many nodes are infectious after it.</summary>
    /// <param name="newest">The nodes that the round before infected for the first time.</param>
    protected abstract int PlayRound(ReadOnlySpan<int> newest, ref RandomStream random);

    /// <summary>Infects a node that has never been infected. Returns whether it was such a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Infect(int node, int source)
    {
        if (!wasInfected.Add(node))
        {
            return false;
        }

        infected[infectedCount++] = node;
        CountInfection(node, source);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CountInfection(int node, int source)
    {
        if (++Infections <= MaxLoggedInfections)
        {
            Log?.Add((node, source, (int)Math.Min(round, int.MaxValue)));
        }
    }

    /// <summary>Call for each node of a round, with its place in the round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CheckCancellation(int place)
    {
        if (place % NodesBetweenChecks == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
