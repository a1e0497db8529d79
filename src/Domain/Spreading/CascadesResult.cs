using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Spreading;

/// <summary>The cascading power of every shell, and the pseudo-cores.</summary>
public sealed record CascadesResult : ExperimentResult
{
    public required Layering Layering { get; init; }

    public required CascadeMethod Method { get; init; }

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

    public required int Seeds { get; init; }

    public required double Threshold { get; init; }

    /// <summary>The number of nodes in the graph.</summary>
    public required int Nodes { get; init; }

    /// <summary>The highest shell.</summary>
    public required int Core { get; init; }

    public required double CorePower { get; init; }

    /// <summary>The power that makes a shell a pseudo-core: the threshold times the core's.</summary>
    public required double ThresholdPower { get; init; }

    /// <summary>Null where there is nothing to compare.</summary>
    public Regime? Regime { get; init; }

    /// <summary>A p to try where cascades die out or saturate.</summary>
    public double? ProposedP { get; init; }

    /// <summary>Why there is no verdict, and what to try. Null when the regime is discriminating.</summary>
    public string? Verdict { get; init; }

    /// <summary>Whether the core's power is below twice its number of seeds.</summary>
    public required bool DiesOut { get; init; }

    public required IReadOnlyList<int> PseudoCores { get; init; }

    public required IReadOnlyList<ShellPower> Shells { get; init; }

    /// <summary>Each node's power, which only percolation with one seed gives.</summary>
    internal Table? NodeTable { get; init; }

    public override IEnumerable<Table> Tables()
    {
        yield return Table.Of("shells", Shells);
        if (NodeTable is not null)
        {
            yield return NodeTable;
        }
    }
}

/// <summary>One shell's cascading power.</summary>
/// <param name="Power">The mean size of a cascade that starts in this shell, its seeds included.</param>
/// <param name="StdError">The standard error across trials. Null after a single trial.</param>
public sealed record ShellPower(int Shell, int Nodes, double Power, double? StdError, bool PseudoCore)
{
    /// <summary>Whether the power may rest on outbreaks seen too seldom to trust its standard error.</summary>
    public bool RareOutbreaks { get; init; }
}
