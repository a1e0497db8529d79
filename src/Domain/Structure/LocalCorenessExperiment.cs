using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Structure;

/// <summary>
/// How well can a node tell its shell without seeing the whole graph? It starts from its degree, and each order
/// improves the guess with news from one step farther away.
/// </summary>
public sealed record LocalCorenessExperiment : Experiment<LocalCorenessResult>
{
    private const int MaxOrders = 10_000;

    public static LocalCorenessExperiment Example { get; } = new();

    /// <summary>The last order to compute. Leave it out to go on until every node's guess is exact.</summary>
    [Range(0, MaxOrders)]
    public int? Orders { get; init; }

    public override bool IsRandom() => false;

    public override double EstimateBytes(GraphSize size, int threads) => 33 * size.Nodes;

    private protected override LocalCorenessResult Measure(Network network, Seed seed, RunContext run)
    {
        var shells = network.Decompose(run.Stage("Peeling", 0, 0.2)).Shell;
        var coreness = new LocalCoreness(network.Graph.Adjacency(run), shells);
        var refining = run.Stage("Refining each node's guess", 0.2, 1);
        List<CorenessOrder> orders = [];
        int? exactAt = null;
        for (var order = 0; order <= (Orders ?? exactAt ?? MaxOrders); order++)
        {
            if (order > 0 && exactAt is null)
            {
                coreness.Advance(refining.Quiet());
            }

            var (wrongNodes, totalError) = (coreness.WrongNodes, coreness.TotalError);
            double nodes = shells.Length;
            orders.Add(new CorenessOrder(order, (nodes - wrongNodes) / nodes, totalError / nodes));
            exactAt ??= wrongNodes == 0 ? order : null;
            refining.Report(orders[^1].ExactShare);
        }

        List<string> notes = [.. SetAside.Notes(network.Graph, "local coreness and the shells")];
        if (exactAt is null)
        {
            notes.Add($"Some nodes are still above their shell at order {orders[^1].Order:N0}.");
        }

        return new LocalCorenessResult(exactAt, orders) { Notes = notes };
    }
}

/// <summary>How close local coreness is to the true shells, order by order.</summary>
/// <param name="ExactAt">The first order at which every node is exact, if that was reached.</param>
public sealed record LocalCorenessResult(int? ExactAt, IReadOnlyList<CorenessOrder> Orders) : ExperimentResult
{
    public override IEnumerable<Table> Tables() => [Table.Of("orders", Orders)];
}

/// <summary>The share of nodes whose value equals their shell, and the mean distance from it.</summary>
public sealed record CorenessOrder(int Order, double ExactShare, double MeanAbsoluteError);
