using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes;

/// <summary>
/// The independent cascade (Kempe, Kleinberg and Tardos 2003, doi:10.1145/956750.956769): a node tries each arrow
/// once, in the round after its infection. So each arrow is live independently.
/// </summary>
internal sealed class IndependentCascade(ArrowChances chances) : Spreader(chances)
{
    private readonly Lazy<ArrowCoins> outgoingCoins = new(() => chances.Coins(EdgeDirection.Out));
    private readonly Lazy<ArrowCoins> incomingCoins = new(() => chances.Coins(EdgeDirection.In));
    private readonly Lazy<ArrowCoins> edgeCoins = new(chances.EdgeCoins);

    // A cascade tries an edge one way at the most, so one coin serves both ways where their chances are equal.
    public override bool IsSymmetric => !Graph.IsDirected && !Chances.AreByInDegree;

    /// <summary>The coin of every edge, where <see cref="DensePercolation"/> is the quicker way to toss it.</summary>
    public EdgeCoin? DenseCoin =>
        IsSymmetric && edgeCoins.Value is EdgeCoin coin
        && DensePercolation.Suits(Graph.NodeCount, Chances.Outgoing.EdgeCount, coin.P) ? coin : null;

    public override Simulation NewSimulation(CancellationToken cancellation) => outgoingCoins.Value switch
    {
        UnevenCoins coins => new OneAttemptSimulation(Chances.Outgoing, coins.ForOutbreaks(), cancellation),
        var coin => new UniformRounds(Chances.Outgoing, (EdgeCoin)coin, cancellation),
    };

    public override LiveEdgeSample NewSample(CancellationToken cancellation) => IsSymmetric
        ? new Percolation(Chances.Outgoing, edgeCoins.Value, cancellation)
        : new Sample(Chances.Outgoing, outgoingCoins.Value, cancellation);

    public override ReverseSearch NewReverseSearch() => new Reverse(Chances.Incoming, incomingCoins.Value);

    /// <summary>With one chance for all arrows, a run of tails carries over from one node's to the next's.</summary>
    private sealed class UniformRounds(Adjacency graph, EdgeCoin coin, CancellationToken cancellation)
        : Simulation(graph.NodeCount, cancellation)
    {
        // The next toss that is not known to be tails: how many arrows ahead it is, and whether it is a head.
        private int tailsAhead;
        private bool endsInHead;

        protected override void Begin(ref RandomStream random) => (tailsAhead, endsInHead) = (0, false);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override int PlayRound(ReadOnlySpan<int> newest, ref RandomStream random)
        {
            var before = Infected.Length;
            for (var i = 0; i < newest.Length; i++)
            {
                CheckCancellation(i);
                var neighbours = graph.Neighbours(newest[i]);
                var arrow = tailsAhead;
                while (arrow < neighbours.Length)
                {
                    if (endsInHead)
                    {
                        Infect(neighbours[arrow++], newest[i]);
                    }

                    var tails = coin.NextRun(ref random);
                    endsInHead = tails < EdgeCoin.LongestRun;
                    arrow += tails;
                }

                tailsAhead = arrow - neighbours.Length;
            }

            return Infected.Length - before;
        }
    }

    private sealed class Sample(Adjacency graph, ArrowCoins coins, CancellationToken cancellation)
        : LiveArrows(graph, cancellation)
    {
        private readonly int[] heads = new int[ArrowCoins.BatchSize];

        protected override void DrawArrows(ref RandomStream random)
        {
            for (int place = 0, end = Outgoing.Offsets[^1]; place < end;)
            {
                Keep(heads.AsSpan(0, coins.NextHeads(heads, ref place, end, ref random)));
            }
        }
    }

    private sealed class Reverse(Adjacency incoming, ArrowCoins coins) : ReverseSearch(incoming.NodeCount)
    {
        private readonly int[] heads = new int[ArrowCoins.BatchSize];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void FollowArrowsBack(ref RandomStream random)
        {
            for (var i = 0; i < Found.Length; i++)
            {
                for (int place = incoming.Offsets[Found[i]], end = incoming.Offsets[Found[i] + 1]; place < end;)
                {
                    foreach (var head in heads.AsSpan(0, coins.NextHeads(heads, ref place, end, ref random)))
                    {
                        Add(incoming.Targets[head]);
                    }
                }
            }
        }
    }
}
