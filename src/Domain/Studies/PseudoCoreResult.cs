using Corewalk.Domain.Degrees;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Studies;

/// <summary>The whole study of one graph.</summary>
/// <param name="Findings">What the numbers say, in a few sentences.</param>
/// <param name="WalksToPseudoCores">The walks whose target is the core together with the pseudo-cores.</param>
public sealed record PseudoCoreResult(
    IReadOnlyList<string> Findings,
    DegreesResult Degrees,
    ShellsResult Shells,
    CascadesResult Cascades,
    WalksResult WalksToCore,
    WalksResult WalksToPseudoCores) : ExperimentResult
{
    /// <summary>The two targets compared over the starts that they share. Null without pseudo-cores.</summary>
    public PairedWalks? Paired { get; init; }

    public override IEnumerable<Table> Tables() =>
    [
        ShellTable(),
        .. Cascades.Tables().Where(table => table.Name != "shells"),
        .. Prefixed("degrees", Degrees),
        .. Prefixed("walks-to-core", WalksToCore),
        .. Prefixed("walks-to-pseudo-cores", WalksToPseudoCores),
    ];

    private static IEnumerable<Table> Prefixed(string prefix, ExperimentResult part) =>
        part.Tables().Select(table => table with { Name = $"{prefix}-{table.Name}" });

    /// <summary>Each shell's structure beside its power.</summary>
    private Table ShellTable()
    {
        var structure = Table.Of("shells", Shells.Shells);
        return structure with
        {
            Columns = [.. structure.Columns, "power", "stdError", "pseudoCore", "rareOutbreaks"],
            Rows = structure.Rows.Zip(
                Cascades.Shells,
                object?[] (cells, row) => [.. cells, row.Power, row.StdError, row.PseudoCore, row.RareOutbreaks]),
        };
    }
}

/// <summary>One strategy's walks from the starts of both targets. A median is null if most walks failed.</summary>
public sealed record PairedWalks(int Starts, WalkStrategy Strategy, int? MedianToCore, int? MedianToPseudoCores);
