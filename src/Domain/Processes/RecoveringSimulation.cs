using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes;

/// <summary>The rounds of SIR and SIS: every infectious node tries each neighbour, and then may recover.</summary>
/// <param name="givesImmunity">Whether a node that has recovered stays so.</param>
internal class RecoveringSimulation(
    Adjacency graph, ArrowCoins coins, double recovery, bool givesImmunity, CancellationToken cancellation)
    : Simulation(graph.NodeCount, cancellation)
{
    private readonly int[] heads = new int[ArrowCoins.BatchSize];
    private readonly int[] infectious = LargeArray.Uninitialized<int>(graph.NodeCount);
    private readonly bool[] isInfectious = new bool[graph.NodeCount];

    protected int InfectiousCount { get; private set; }

    protected sealed override void Begin(ref RandomStream random)
    {
        foreach (var node in infectious.AsSpan(0, InfectiousCount))
        {
            isInfectious[node] = false;
        }

        InfectiousCount = 0;
        foreach (var seed in Infected)
        {
            MakeInfectious(seed);
        }
    }

    // Recoveries come after all attempts, so that nobody is infected again in the round of their recovery.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override int PlayRound(ReadOnlySpan<int> newest, ref RandomStream random)
    {
        var spreading = InfectiousCount;
        for (var i = 0; i < spreading; i++)
        {
            CheckCancellation(i);
            TryNeighbours(infectious[i], ref random);
        }

        var kept = 0;
        for (var i = 0; i < InfectiousCount; i++)
        {
            var node = infectious[kept] = infectious[i];
            isInfectious[node] = i >= spreading || !CoinSampler.Flip(recovery, random.NextUniform());
            kept += isInfectious[node] ? 1 : 0;
        }

        return InfectiousCount = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryNeighbours(int node, ref RandomStream random)
    {
        for (int place = graph.Offsets[node], end = graph.Offsets[node + 1]; place < end;)
        {
            foreach (var head in heads.AsSpan(0, coins.NextHeads(heads, ref place, end, ref random)))
            {
                var target = graph.Targets[head];
                if (Infect(target, node))
                {
                    MakeInfectious(target);
                }
                else if (!givesImmunity && !isInfectious[target])
                {
                    CountInfection(target, node);
                    MakeInfectious(target);
                }
            }
        }
    }

    private void MakeInfectious(int node)
    {
        isInfectious[node] = true;
        infectious[InfectiousCount++] = node;
    }
}
