using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Walks;

/// <summary>
/// Neighbour lists in falling order of a score such as degree or shell. They are ordered once for all walks, so that
/// a step looks at a few neighbours and not at all of a hub's.
/// </summary>
internal sealed class RankedNeighbours
{
    private const int NodesBetweenReports = 256;

    private readonly int[] offsets;
    private readonly int[] targets;

    public RankedNeighbours(Adjacency outgoing, Adjacency incoming, int[] score, RunContext run)
    {
        Score = score;
        offsets = outgoing.Offsets;
        targets = LargeArray.Uninitialized<int>(offsets[^1]);
        Fill(incoming, ByFallingScore(score), run);
    }

    public int[] Score { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Neighbours(int node) => targets.AsSpan(offsets[node], offsets[node + 1] - offsets[node]);

    /// <summary>The start of a ranked list, as far as it ties with its first node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Leaders(ReadOnlySpan<int> ranked)
    {
        // Ties are mostly few but can be a hub's whole list: double the step while it ties, then halve it.
        var best = Score[ranked[0]];
        int last = 0, step = 1;
        for (; last + step < ranked.Length && Score[ranked[last + step]] == best; step *= 2)
        {
            last += step;
        }

        for (step /= 2; step > 0; step /= 2)
        {
            last += last + step < ranked.Length && Score[ranked[last + step]] == best ? step : 0;
        }

        return ranked[..(last + 1)];
    }

    private static int[] ByFallingScore(int[] score)
    {
        var next = new int[score.Max() + 1];
        foreach (var value in score)
        {
            next[value]++;
        }

        for (int value = next.Length - 1, start = 0; value >= 0; value--)
        {
            (next[value], start) = (start, start + next[value]);
        }

        var order = LargeArray.Uninitialized<int>(score.Length);
        for (var node = 0; node < score.Length; node++)
        {
            order[next[score[node]]++] = node;
        }

        return order;
    }

    // Each node in turn joins the lists of those that point to it, which sorts them all without a comparison.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Adjacency incoming, int[] order, RunContext run)
    {
        var (lists, next) = (targets, offsets[..^1]);
        for (var i = 0; i < order.Length; i++)
        {
            if (i % NodesBetweenReports == 0)
            {
                run.Report((double)i / order.Length);
            }

            var node = order[i];
            foreach (var neighbour in incoming.Neighbours(node))
            {
                lists[next[neighbour]++] = node;
            }
        }
    }
}
