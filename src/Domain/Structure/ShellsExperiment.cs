using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Structure.Shells;

namespace Corewalk.Domain.Structure;

/// <summary>
/// Peels the graph from its periphery to its core and describes each shell: its size, how tightly it is knit, and
/// how strongly it links to the shells above.
/// </summary>
public sealed record ShellsExperiment : Experiment<ShellsResult>
{
    private const int ExactDiameterUpTo = 2000;

    public static ShellsExperiment Example { get; } = new();

    /// <summary>Group the nodes by k-shell, by the finer onion layers, or by in-degree, out-degree or weight.</summary>
    public Layering Layering { get; init; } = Layering.Shell;

    /// <summary>Find teleportation and barricade shells by all upward edges, or by each node's longest jump.</summary>
    public LeakageMeasure LeakageBy { get; init; } = LeakageMeasure.AllEdges;

    public override bool IsRandom() => false;

    public override Experiment BoundTo(Network network, RunContext run)
    {
        Layers.Check(network.Graph, Layering);
        return this;
    }

    // Every other node of a long path starts an onion layer, any node can have a strength level of its own, and each
    // of those is a row.
    public override double EstimateBytes(GraphSize size, int threads) =>
        (8 * Math.Min(size.Edges, threads * ExactDiameterUpTo * (ExactDiameterUpTo / 2.0))) +
        ((Layering is Layering.Onion or Layering.Strength ? 160 : 12) * size.Nodes);

    private protected override ShellsResult Measure(Network network, Seed seed, RunContext run)
    {
        var layers = network.Layers(Layering, run.Stage("Peeling", 0, 0.5));
        var graph = network.Graph.Adjacency(run);
        var rows = Describe(graph, layers, run.Stage($"Measuring each {layers.Noun}", 0.5, 1));
        AssignRoles(rows.AsSpan(Math.Min(layers.PeripheryRank, rows.Length - 1)..^1));

        List<string> notes = [.. layers.Notes()];
        if (Layering is Layering.InShell or Layering.OutShell or Layering.Strength)
        {
            notes.AddRange(SetAside.Notes(network.Graph, "each shell's edges, density, diameter and leakage"));
        }

        if (rows.Any(row => !row.DiameterExact))
        {
            notes.Add($"The diameter of a {layers.Noun} of more than {ExactDiameterUpTo:N0} nodes is a lower bound.");
        }

        return new ShellsResult(Layering, layers.Core, rows) { LeakageBy = LeakageBy, Notes = notes };
    }

    private static ShellRow[] Describe(Adjacency graph, Layers layers, RunContext run)
    {
        var rows = new ShellRow[layers.Count];
        var placeInShell = LargeArray.Uninitialized<int>(graph.NodeCount);
        var quiet = run.Quiet();

        // The top shells come first, since they hold the most edges.
        run.ForEach(layers.Count, () => new DiameterSweeps(graph, run.Cancellation), (sweeps, fromTop) =>
        {
            var rank = layers.Count - 1 - fromTop;
            var nodes = layers.Members(rank).Length;
            var (edges, shellsJumped, longestJumps) = ShellLinks.Count(graph, layers, rank, quiet);
            var pairs = nodes * (nodes - 1.0) / 2;
            var isExact = nodes <= ExactDiameterUpTo;
            var diameter = isExact
                ? Diameter.Exact(ShellSubgraph.Extract(graph, layers, rank, edges, placeInShell), quiet)
                : sweeps.LowerBound(layers.Members(rank));
            rows[rank] = new ShellRow(
                layers.Shells[rank],
                nodes,
                edges,
                Density: pairs > 0 ? edges / pairs : null,
                Diameter: diameter,
                DiameterExact: isExact,
                Leakage: (double)shellsJumped / nodes,
                Role: null)
            {
                LongestJump = (double)longestJumps / nodes,
                Strength = layers.StrengthOf(rank),
            };
        });
        return rows;
    }

    /// <summary>
    /// Ranks the shells between shell 0 and the core by leakage. Of two equals, the higher shell wins.
    /// </summary>
    private void AssignRoles(Span<ShellRow> rows)
    {
        var quarter = rows.Length / 4;
        if (quarter == 0)
        {
            return;
        }

        var leakages = Array.ConvertAll(
            rows.ToArray(), row => LeakageBy == LeakageMeasure.LongestJump ? row.LongestJump : row.Leakage);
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
