using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes;

/// <summary>
/// Rounds in which each newly infected node tosses the coin of each of its arrows. The arrows are queued in blocks of
/// eight and tossed a queue at a time, so that memory is fetched ahead and few branches depend on chance.
/// </summary>
internal sealed class OneAttemptSimulation(Adjacency graph, OutbreakCoins coins, CancellationToken cancellation)
    : Simulation(graph.NodeCount, cancellation)
{
    private const int QueueLength = 128;
    private const int NodesAhead = 8;

    private readonly Block[] blocks = new Block[QueueLength];
    private readonly Block[] withHeads = new Block[(QueueLength * KeyedHash.Lanes) + 1];
    private ulong key;

    protected override void Begin(ref RandomStream random) => key = random.NextBits();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int PlayRound(ReadOnlySpan<int> newest, ref RandomStream random)
    {
        var (offsets, before, queued) = (graph.Offsets, Infected.Length, 0);
        for (var i = 0; i < newest.Length; i++)
        {
            CheckCancellation(i);
            LargeArray.Prefetch(offsets, newest[Math.Min(i + NodesAhead, newest.Length - 1)]);
            var node = newest[i];
            for (int first = offsets[node], end = offsets[node + 1]; first < end; first += KeyedHash.Lanes)
            {
                coins.Prefetch(first);
                blocks[queued++] = new Block(node, first, (uint)(end - first));
                if (queued == QueueLength)
                {
                    Toss(queued);
                    queued = 0;
                }
            }
        }

        Toss(queued);
        return Infected.Length - before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Toss(int queued)
    {
        var (hash, pending, targets) = (new KeyedHash(key), withHeads, graph.Targets);
        var count = 0;
        foreach (var block in blocks.AsSpan(0, queued))
        {
            var heads = coins.Heads(block.First, (int)block.Arrows, hash);
            LargeArray.Prefetch(targets, block.First);
            pending[count] = block with { Arrows = heads };
            count += heads != 0 ? 1 : 0;
        }

        // Takes one head from a block, and queues the block again if it has more.
        for (var i = 0; i < count; i++)
        {
            var (source, first, heads) = pending[i];
            var rest = heads & (heads - 1);
            pending[count] = new Block(source, first, rest);
            count += rest != 0 ? 1 : 0;
            Infect(targets[first + BitOperations.TrailingZeroCount(heads)], source);
        }
    }

    /// <param name="Arrows">How many the source has from here on, and once tossed, a bit for each head.</param>
    private readonly record struct Block(int Source, int First, uint Arrows);
}
