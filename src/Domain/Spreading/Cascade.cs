using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading;

/// <summary>Runs independent cascades round by round, and holds the latest until the next is run.</summary>
internal sealed class Cascade(Adjacency graph, EdgeCoin coin, CancellationToken cancellation)
{
    public const int BytesPerNode = 16;

    private const int NodesBetweenChecks = 1024;

    private readonly Marks isInfected = new(graph.NodeCount);
    private readonly int[] infected = LargeArray.Uninitialized<int>(graph.NodeCount);
    private readonly int[] sources = LargeArray.Uninitialized<int>(graph.NodeCount);
    private readonly List<int> roundEnds = [];
    private int size;

    // The next toss that is not known to be tails: how many links ahead it is, and whether it is a head.
    private int tailsAhead;
    private bool endsInHead;

    /// <summary>The infected nodes in order of infection, the seeds first.</summary>
    public ReadOnlySpan<int> Infected => infected.AsSpan(0, size);

    /// <summary>Who infected each of <see cref="Infected"/>, or -1 for a seed.</summary>
    public ReadOnlySpan<int> Sources => sources.AsSpan(0, size);

    /// <summary>
    /// How many were infected by the end of round 0, 1, …, up to the last round that infected anybody.
    /// </summary>
    public IReadOnlyList<int> RoundEnds => roundEnds;

    /// <summary>Runs one cascade and returns its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run(ReadOnlySpan<int> seeds, ref RandomStream random)
    {
        isInfected.Clear();
        roundEnds.Clear();
        (size, tailsAhead, endsInHead) = (0, 0, false);
        foreach (var seed in seeds)
        {
            Infect(seed, source: -1);
        }

        for (var next = 0; next < size;)
        {
            roundEnds.Add(size);
            for (var roundEnd = size; next < roundEnd; next++)
            {
                if (next % NodesBetweenChecks == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                }

                TryNeighbours(infected[next], ref random);
            }
        }

        return size;
    }

    // One toss for each link. A run of tails carries over from one node's links to the next node's.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryNeighbours(int node, ref RandomStream random)
    {
        var neighbours = graph.Neighbours(node);
        var link = tailsAhead;
        while (link < neighbours.Length)
        {
            if (endsInHead)
            {
                Infect(neighbours[link++], node);
            }

            var tails = coin.NextRun(ref random);
            endsInHead = tails < EdgeCoin.LongestRun;
            link += tails;
        }

        tailsAhead = link - neighbours.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Infect(int node, int source)
    {
        if (isInfected.Add(node))
        {
            sources[size] = source;
            infected[size++] = node;
        }
    }
}
