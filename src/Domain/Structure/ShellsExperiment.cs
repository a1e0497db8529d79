using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Structure;

/// <summary>
/// Peels the graph from its periphery to its core and describes each shell: its size, how tightly it is knit, and
/// how strongly it links to the shells above.
/// </summary>
public sealed record ShellsExperiment : Experiment<ShellsResult>
{
    public static ShellsExperiment Example { get; } = new();

    /// <summary>Group the nodes by k-shell, or by the finer onion layers inside the shells.</summary>
    public Layering Layering { get; init; } = Layering.Shell;

    public override bool IsRandom() => false;

    // Every other node of a long path starts an onion layer, and each layer is a row.
    public override double EstimateBytes(GraphSize size, int threads) =>
        (8 * size.Edges) + ((Layering == Layering.Onion ? 100 : 20) * size.Nodes);

    private protected override ShellsResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.5));
        var graph = network.Graph.Adjacency(run);
        var rows = Describe(graph, layers, run.Stage($"Measuring each {layers.Noun}", 0.5, 1));
        AssignRoles(rows.AsSpan(Math.Min(layers.PeripheryRank, rows.Length - 1)..^1));

        List<string> notes = [.. layers.Notes()];
        if (rows.Any(row => !row.DiameterExact))
        {
            notes.Add($"The diameter of a {layers.Noun} of more than {Diameter.ExactUpTo:N0} nodes is a lower bound.");
        }

        return new ShellsResult(Layering, layers.Core, rows) { Notes = notes };
    }

    private static ShellRow[] Describe(Adjacency graph, Layers layers, RunContext run)
    {
        var rows = new ShellRow[layers.Count];
        var placeInShell = LargeArray.Uninitialized<int>(graph.NodeCount);
        var quiet = run.Quiet();
        run.ForEach(layers.Count, rank =>
        {
            var shell = ShellSubgraph.Extract(graph, layers, rank, placeInShell, quiet);
            var pairs = shell.NodeCount * (shell.NodeCount - 1.0) / 2;
            var isExact = shell.NodeCount <= Diameter.ExactUpTo;
            rows[rank] = new ShellRow(
                layers.Shells[rank],
                shell.NodeCount,
                shell.EdgeCount,
                Density: pairs > 0 ? shell.EdgeCount / pairs : null,
                Diameter: isExact ? Diameter.Exact(shell, quiet) : Diameter.LowerBound(shell, quiet),
                DiameterExact: isExact,
                Leakage: (double)shell.ShellsJumped / shell.NodeCount,
                Role: null);
        });
        return rows;
    }

    /// <summary>
    /// Ranks the shells between shell 0 and the core by leakage. Of two equals, the higher shell wins.
    /// </summary>
    private static void AssignRoles(Span<ShellRow> rows)
    {
        var quarter = rows.Length / 4;
        if (quarter == 0)
        {
            return;
        }

        var leakages = rows.ToArray().Select(row => row.Leakage).ToArray();
        var ranking = Enumerable.Range(0, rows.Length).OrderBy(place => leakages[place]).ToArray();
        foreach (var place in ranking[^quarter..])
        {
            rows[place] = rows[place] with { Role = ShellRole.Teleportation };
        }

        var highestTeleportation = ranking[^quarter..].Max();
        foreach (var place in ranking[..quarter].Where(place => place < highestTeleportation))
        {
            rows[place] = rows[place] with { Role = ShellRole.Barricade };
        }
    }
}
