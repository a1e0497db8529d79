using Corewalk.Domain.Experiments;

namespace Corewalk.Domain.Centrality;

/// <summary>Each measure in brief. The table "nodes" has every node's values.</summary>
public sealed record CentralitiesResult : ExperimentResult
{
    public int Nodes { get; init; }

    /// <summary>The size of the sample asked for, if any.</summary>
    public int? Sources { get; init; }

    public IReadOnlyList<CentralitySummary> Measures { get; init; } = [];

    internal Table? NodeTable { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        new Table(
            "measures",
            ["measure", "sum", "max", "exact"],
            Measures.Select(object?[] (row) => [row.Measure, row.Sum, row.Max, row.Exact])),
        .. NodeTable is null ? [] : new[] { NodeTable },
    ];
}

/// <summary>One measure over all nodes.</summary>
/// <param name="Exact">False for an estimate from sampled sources, and for an iteration that has not converged.</param>
/// <param name="Top">The ten highest nodes. Of equals, the earlier node comes first.</param>
public sealed record CentralitySummary(string Measure, double Sum, double Max, bool Exact, IReadOnlyList<TopNode> Top);

/// <summary>A node's label and its value.</summary>
public sealed record TopNode(string Node, double Value);
