using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Processes.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using MathNet.Numerics;

namespace Corewalk.Domain.Processes;

/// <summary>
/// SIR in discrete rounds. A node that is infectious for t rounds makes each arrow out of it live with the chance
/// 1 - (1 - p)^t, so its arrows are not independent (Kenah and Robins 2007, doi:10.1103/PhysRevE.76.036113).
/// </summary>
internal sealed class SirEpidemic(ArrowChances chances) : Spreader(chances)
{
    private readonly Lazy<ArrowCoins> coins = new(() => chances.Coins(EdgeDirection.Out));
    private readonly Lazy<Hazards> outgoingHazards = new(() => new Hazards(chances, EdgeDirection.Out));
    private readonly Lazy<Hazards> incomingHazards = new(() => new Hazards(chances, EdgeDirection.In));
    private readonly GeometricSteps periods = new(chances.Setting.Recovery!.Value);

    public override Simulation NewSimulation(CancellationToken cancellation) => new RecoveringSimulation(
        Chances.Outgoing, coins.Value, Setting.Recovery!.Value, givesImmunity: true, cancellation);

    public override LiveEdgeSample NewSample(CancellationToken cancellation) =>
        new Sample(Chances.Outgoing, outgoingHazards.Value, periods, Chances.CanSkip, cancellation);

    public override ReverseSearch NewReverseSearch() => new Reverse(Chances.Incoming, incomingHazards.Value, periods);

    /// <summary>Each arrow's -log(1 - p). It is live when an exponential variate is below that times t.</summary>
    private sealed class Hazards(ArrowChances chances, EdgeDirection direction)
    {
        private readonly double[]? byPlace = chances.Setting.HasUniformChances ? null : chances.Along(direction, Of);

        public double Uniform { get; } = Of(chances.Setting.P);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsLive(int place, double period, ref RandomStream random) =>
            Ziggurat.Exponential(ref random) < (byPlace?[place] ?? Uniform) * period;

        private static double Of(double p) => p < 1 ? Math.Abs(SpecialFunctions.Log1p(-p)) : double.PositiveInfinity;
    }

    private sealed class Sample(
        Adjacency graph, Hazards hazards, GeometricSteps periods, bool canSkip, CancellationToken cancellation)
        : LiveArrows(graph, cancellation)
    {
        private readonly int[] batch = new int[ArrowCoins.BatchSize];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void DrawArrows(ref RandomStream random)
        {
            var offsets = Outgoing.Offsets;
            var count = 0;
            for (var node = 0; node + 1 < offsets.Length; node++)
            {
                var end = offsets[node + 1];
                double period = periods.Next(ref random);
                for (var place = NextLive(offsets[node], end, period, ref random); place < end;)
                {
                    batch[count++] = place;
                    if (count == batch.Length)
                    {
                        Keep(batch);
                        count = 0;
                    }

                    place = NextLive(place + 1, end, period, ref random);
                }
            }

            Keep(batch.AsSpan(0, count));
        }

        /// <summary>The first live arrow from this place on, or the end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int NextLive(int place, int end, double period, ref RandomStream random)
        {
            if (canSkip && place < end)
            {
                var skipped = Ziggurat.Exponential(ref random) / (hazards.Uniform * period);
                return skipped < end - place ? place + (int)skipped : end;
            }

            while (place < end && !hazards.IsLive(place, period, ref random))
            {
                place++;
            }

            return place;
        }
    }

    private sealed class Reverse(Adjacency incoming, Hazards hazards, GeometricSteps periods)
        : ReverseSearch(incoming.NodeCount)
    {
        // A node draws its period when the search first looks at one of its arrows.
        private readonly VisitedSet hasPeriod = new(incoming.NodeCount);
        private readonly double[] periodOf = LargeArray.Uninitialized<double>(incoming.NodeCount);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void FollowArrowsBack(ref RandomStream random)
        {
            hasPeriod.Clear();
            for (var i = 0; i < Found.Length; i++)
            {
                for (int place = incoming.Offsets[Found[i]], end = incoming.Offsets[Found[i] + 1]; place < end; place++)
                {
                    var source = incoming.Targets[place];
                    if (hasPeriod.Add(source))
                    {
                        periodOf[source] = periods.Next(ref random);
                    }

                    if (!Contains(source) && hazards.IsLive(place, periodOf[source], ref random))
                    {
                        Add(source);
                    }
                }
            }
        }
    }
}
