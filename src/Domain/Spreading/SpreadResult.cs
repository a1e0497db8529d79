using Corewalk.Domain.Experiments;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Spreading;

/// <summary>Many cascades from the same seeds.</summary>
public sealed record SpreadResult : ExperimentResult
{
    public SpreadingProcess Process { get; init; }

    public EdgeProbability Probability { get; init; }

    /// <summary>Null unless nodes recover.</summary>
    public double? Recovery { get; init; }

    /// <summary>As used. Where the process has none, it is null, and NaN in C#.</summary>
    [NullWhenUnused]
    public required double P { get; init; }

    /// <summary>The chance of passing it on, as a multiple of the epidemic threshold.</summary>
    public double? RelativeP { get; init; }

    /// <summary>The mean-field threshold. Null unless chances are uniform and it exists.</summary>
    public double? EpidemicThreshold { get; init; }

    public required int Trials { get; init; }

    public required IReadOnlyList<string> Seeds { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The mean size of a cascade, its seeds included. For SIS, the number infectious at the end.</summary>
    public required double Mean { get; init; }

    /// <summary>Null after a single trial.</summary>
    public required double? StdError { get; init; }

    /// <summary>Whether the mean may rest on outbreaks seen too seldom to trust its standard error.</summary>
    public bool RareOutbreaks { get; init; }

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
/// <param name="Infected">The nodes ever infected by the end of this round.</param>
/// <param name="NewlyInfected">Those infected in this round.</param>
public sealed record RoundMean(int Round, double Infected, double NewlyInfected)
{
    public double Susceptible { get; init; }

    /// <summary>Those that will try their neighbours in the next round.</summary>
    public double Infectious { get; init; }

    /// <summary>Those that are done with it for good. Always 0 for SIS.</summary>
    public double Recovered { get; init; }
}

/// <summary>Who infected a node, and when.</summary>
/// <param name="From">Null for a seed.</param>
public sealed record Infection(string Node, int Round, string? From);
