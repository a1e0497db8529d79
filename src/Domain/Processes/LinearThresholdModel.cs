using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes;

/// <summary>
/// The linear threshold model (Kempe, Kleinberg and Tardos 2003, doi:10.1145/956750.956769): a node turns active once
/// the weights of its active in-neighbours reach its uniform threshold. Each node keeps at most one live arrow.
/// </summary>
internal sealed class LinearThresholdModel(ArrowChances chances) : Spreader(chances)
{
    private readonly Lazy<ParentDraw> parents = new(() => new ParentDraw(chances.Incoming, chances.AreByInDegree));
    private readonly Lazy<OutbreakCoins> coins =
        new(() => OutbreakCoins.OneIntoEachNode(chances.Outgoing, chances.Limits(EdgeDirection.Out)));

    public override Simulation NewSimulation(CancellationToken cancellation) =>
        new Rounds(Chances.Outgoing, parents.Value, cancellation);

    // Following the live arrows touches only the nodes that turn active.
    public override Simulation NewQuickSimulation(CancellationToken cancellation) =>
        new OneAttemptSimulation(Chances.Outgoing, coins.Value, cancellation);

    public override LiveEdgeSample NewSample(CancellationToken cancellation) =>
        new Sample(Chances.Outgoing, parents.Value, cancellation);

    public override ReverseSearch NewReverseSearch() => new Reverse(Graph.NodeCount, parents.Value);

    private sealed class Rounds(Adjacency graph, ParentDraw parents, CancellationToken cancellation)
        : Simulation(graph.NodeCount, cancellation)
    {
        // A node draws its threshold when an active node first points to it.
        private readonly VisitedSet hasThreshold = new(graph.NodeCount);
        private readonly double[] weightToGo = LargeArray.Uninitialized<double>(graph.NodeCount);

        protected override void Begin(ref RandomStream random) => hasThreshold.Clear();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override int PlayRound(ReadOnlySpan<int> newest, ref RandomStream random)
        {
            var before = Infected.Length;
            var weights = parents.UsesWeights ? graph.Weights : null;
            for (var i = 0; i < newest.Length; i++)
            {
                CheckCancellation(i);
                var node = newest[i];
                for (var place = graph.Offsets[node]; place < graph.Offsets[node + 1]; place++)
                {
                    var target = graph.Targets[place];
                    if (hasThreshold.Add(target))
                    {
                        weightToGo[target] = random.NextUniform() * parents.FullWeight(target);
                    }

                    weightToGo[target] -= weights?[place] ?? 1;
                    if (weightToGo[target] < 0)
                    {
                        Infect(target, node);
                    }
                }
            }

            return Infected.Length - before;
        }
    }

    private sealed class Sample(Adjacency graph, ParentDraw parents, CancellationToken cancellation)
        : LiveForest(graph, cancellation)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Draw(ref RandomStream random)
        {
            for (var node = 0; node < Parents.Length; node++)
            {
                Parents[node] = parents.Of(node, ref random);
            }
        }
    }

    private sealed class Reverse(int nodeCount, ParentDraw parents) : ReverseSearch(nodeCount)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void FollowArrowsBack(ref RandomStream random)
        {
            var node = parents.Of(Found[0], ref random);
            while (node != LiveForest.NoParent && Add(node))
            {
                node = parents.Of(node, ref random);
            }
        }
    }
}
