using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;

namespace Corewalk.Domain.Processes;

/// <summary>
/// SIS in discrete rounds (Pastor-Satorras and Vespignani 2001, doi:10.1103/PhysRevLett.86.3200): a node that recovers
/// is susceptible from the next round on. An outbreak's size is the number infectious after the last round.
/// </summary>
internal sealed class SisEpidemic(ArrowChances chances) : Spreader(chances)
{
    private readonly Lazy<ArrowCoins> coins = new(() => chances.Coins(EdgeDirection.Out));

    public override Simulation NewSimulation(CancellationToken cancellation) =>
        new Rounds(Chances.Outgoing, coins.Value, Setting.Recovery!.Value, cancellation);

    private sealed class Rounds(Adjacency graph, ArrowCoins coins, double recovery, CancellationToken cancellation)
        : RecoveringSimulation(graph, coins, recovery, givesImmunity: false, cancellation)
    {
        protected override int Size => InfectiousCount;
    }
}
