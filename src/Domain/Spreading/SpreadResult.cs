using Corewalk.Domain.Experiments;

namespace Corewalk.Domain.Spreading;

/// <summary>Many cascades from the same seeds.</summary>
public sealed record SpreadResult : ExperimentResult
{
    public required double P { get; init; }

    public required int Trials { get; init; }

    public required IReadOnlyList<string> Seeds { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The mean size of a cascade, its seeds included.</summary>
    public required double Mean { get; init; }

    /// <summary>Null after a single trial.</summary>
    public required double? StdError { get; init; }

    /// <summary>The sizes that occurred, in rising order.</summary>
    public required IReadOnlyList<SizeCount> Sizes { get; init; }

    public required IReadOnlyList<RoundMean> Rounds { get; init; }

    /// <summary>The full size of the example cascade.</summary>
    public required int ExampleSize { get; init; }

    /// <summary>
    /// The first 10,000 infections of one cascade, of median size among those that got beyond the seeds.
    /// </summary>
    public required IReadOnlyList<Infection> Example { get; init; }

    public override IEnumerable<Table> Tables() =>
        [Table.Of("sizes", Sizes), Table.Of("rounds", Rounds), Table.Of("example", Example)];
}

/// <summary>How many cascades ended at one size.</summary>
public sealed record SizeCount(int Size, int Count);

/// <summary>One round, averaged over all cascades, those that have ended too.</summary>
/// <param name="Infected">The nodes infected by the end of this round.</param>
/// <param name="NewlyInfected">Those infected in this round.</param>
public sealed record RoundMean(int Round, double Infected, double NewlyInfected);

/// <summary>Who infected a node, and when.</summary>
/// <param name="From">Null for a seed.</param>
public sealed record Infection(string Node, int Round, string? From);
