using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Coins;
using Corewalk.Domain.Runs;
using MathNet.Numerics;

namespace Corewalk.Domain.Processes;

/// <summary>The chance along each arrow of a graph. An undirected edge acts as two arrows.</summary>
internal sealed class ArrowChances(Graph graph, ProcessSetting setting, RunContext run)
{
    /// <summary>A number and a coin along each of the two views, at the most.</summary>
    public const int BytesPerArrow = 20;

    public Graph Graph => graph;

    public ProcessSetting Setting => setting;

    public Adjacency Outgoing => graph.Outgoing(run);

    public Adjacency Incoming => graph.Incoming(run);

    /// <summary>Set for a sweep: every arrow takes the same draw at every p, which rules out skipping.</summary>
    public bool SharesDraws { get; init; }

    /// <summary>Whether the arrows that fail can be skipped without a draw for each.</summary>
    public bool CanSkip => setting.HasUniformChances && !SharesDraws;

    /// <summary>Whether each chance is one over the in-degree of the arrow's target.</summary>
    public bool AreByInDegree => setting.Probability == EdgeProbability.WeightedCascade
        || (setting.Process == SpreadingProcess.LinearThreshold && setting.Probability == EdgeProbability.Uniform);

    /// <summary>A coin for each place in the outgoing or the incoming lists.</summary>
    public ArrowCoins Coins(EdgeDirection direction)
    {
        if (CanSkip)
        {
            return new EdgeCoin(setting.P);
        }

        return AreByInDegree && direction == EdgeDirection.In
            ? new InDegreeCoins()
            : new UnevenCoins(Limits(direction));
    }

    /// <summary>The chances along a view, as uneven coins take them.</summary>
    public uint[] Limits(EdgeDirection direction) => Along(direction, UnevenCoins.Limit, padding: UnevenCoins.Lanes);

    /// <summary>A coin for each edge of an undirected graph whose chances are the same both ways.</summary>
    public ArrowCoins EdgeCoins()
    {
        if (CanSkip)
        {
            return new EdgeCoin(setting.P);
        }

        var limits = LargeArray.Zeroed<uint>(Outgoing.EdgeCount + UnevenCoins.Lanes);
        for (var edge = 0; edge < Outgoing.EdgeCount; edge++)
        {
            limits[edge] = UnevenCoins.Limit(OfWeight(Outgoing.Weights is null ? 1 : graph.Weights[edge]));
        }

        return new UnevenCoins(limits);
    }

    /// <summary>A function of the chance at each place in the outgoing or the incoming lists.</summary>
    public T[] Along<T>(EdgeDirection direction, Func<double, T> convert, int padding = 0)
        where T : unmanaged
    {
        var (view, incoming, areByInDegree) = (graph.View(direction, run), Incoming, AreByInDegree);
        var values = LargeArray.Uninitialized<T>(view.Offsets[^1] + padding);
        run.ForEachBlock(view.NodeCount, (start, end) =>
        {
            for (var node = start; node < end; node++)
            {
                for (var place = view.Offsets[node]; place < view.Offsets[node + 1]; place++)
                {
                    var target = direction == EdgeDirection.In ? node : view.Targets[place];
                    var chance = areByInDegree ? 1.0 / incoming.Degree(target) : OfWeight(view.Weights?[place] ?? 1);
                    values[place] = convert(chance);
                }
            }
        });
        return values;
    }

    private double OfWeight(double weight) => setting.Probability switch
    {
        EdgeProbability.Weights => weight,
        EdgeProbability.Contacts when weight == 0 => 0,
        EdgeProbability.Contacts when setting.P < 1 =>
            -SpecialFunctions.Expm1(weight * SpecialFunctions.Log1p(-setting.P)),
        _ => setting.P,
    };
}
