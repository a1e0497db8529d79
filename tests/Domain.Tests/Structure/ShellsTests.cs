using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Structure.Shells;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

public class ShellsTests
{
    [Theory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.Onion)]
    public void Rows_follow_their_definitions(Layering layering)
    {
        Small.ForAll(graph => AssertDefinitions(graph, layering));
        AssertDefinitions(PlainGraph.HeavyTailed(nodes: 500, draws: 900), layering);
    }

    [Fact]
    public void Roles_go_to_the_outer_quarters_and_barricades_lie_below_a_teleportation_shell()
    {
        // One node in each of the shells 1..8, linked only to a core of 20. Shell k leaks k(19 - k), which rises.
        var rising = Measure(CoreWithSatellites(20, 1, 2, 3, 4, 5, 6, 7, 8)).Shells;
        Assert.Equal([7, 8], WithRole(rising, ShellRole.Teleportation));
        Assert.Equal([1, 2], WithRole(rising, ShellRole.Barricade));

        // Shell 18 leaks as little as shell 1, but no teleportation shell is above it. Shell 0 is not ranked.
        var peaked = Measure(CoreWithSatellites(20, 0, 1, 3, 4, 5, 8, 9, 15, 18)).Shells;
        Assert.Equal([8, 9], WithRole(peaked, ShellRole.Teleportation));
        Assert.Equal([1], WithRole(peaked, ShellRole.Barricade));

        Assert.All(Measure(CoreWithSatellites(20, 0, 1, 2, 3)).Shells, row => Assert.Null(row.Role));
    }

    [Fact]
    public void Roles_can_follow_the_longest_jump()
    {
        // By all edges, shell k leaks k(19 - k). Its longest jump is 19 - k, which falls.
        var network = CoreWithSatellites(20, 1, 2, 3, 4, 5, 6, 7, 8).AsNetwork();
        var result = new ShellsExperiment { LeakageBy = LeakageMeasure.LongestJump }.Run(network, default, OneThread);

        Assert.Equal([18, 17, 16, 15, 14, 13, 12, 11, 0], result.Shells.Select(row => row.LongestJump));
        Assert.Equal([1, 2], WithRole(result.Shells, ShellRole.Teleportation));
        Assert.Empty(WithRole(result.Shells, ShellRole.Barricade));
    }

    [Theory]
    [InlineData(2000, true)]
    [InlineData(2001, false)]
    public void The_diameter_is_marked_as_a_bound_above_2000_nodes(int nodes, bool isExact)
    {
        // A pair, and then a path whose lowest node is in the middle, where one search would find only half.
        var path = Path(nodes - 2).Edges().Select(edge => (Shift(edge.From), Shift(edge.To)));
        var result = Measure(Of(nodes, [(0, 1), .. path]));

        var row = Assert.Single(result.Shells);
        Assert.Equal((nodes - 3, isExact), (row.Diameter, row.DiameterExact));
        Assert.Equal(!isExact, result.Notes.Any(note => note.Contains("lower bound")));

        int Shift(int node) => 2 + ((node + 1000) % (nodes - 2));
    }

    [Fact]
    public void The_bound_lies_between_half_the_diameter_and_all_of_it() => Small.ForAll(graph =>
    {
        var layers = graph.AsNetwork().Layers(Layering.Shell, OneThread);
        var adjacency = graph.Adjacency(OneThread);
        var sweeps = new DiameterSweeps(adjacency, CancellationToken.None);
        for (var rank = 0; rank < layers.Count; rank++)
        {
            var edges = ShellLinks.Count(adjacency, layers, rank, OneThread).InnerEdges;
            var shell = ShellSubgraph.Extract(adjacency, layers, rank, edges, new int[graph.NodeCount]);
            var exact = Diameter.Exact(shell, OneThread);
            var bound = sweeps.LowerBound(layers.Members(rank));
            Assert.InRange(bound, (exact + 1) / 2, exact);
            Assert.Equal(Diameter.LowerBound(shell, OneThread), bound);
        }
    });

    [Fact]
    public void Graphs_with_nothing_to_compare_say_so()
    {
        var edgeless = Measure(Of(3));
        Assert.Equal(new ShellRow(0, 3, 0, 0, 0, true, 0, null), Assert.Single(edgeless.Shells));
        Assert.Contains("no edges", Assert.Single(edgeless.Notes));

        var complete = Measure(Complete(5));
        Assert.Equal(new ShellRow(4, 5, 10, 1, 1, true, 0, null), Assert.Single(complete.Shells));
        Assert.Contains("layering: onion", Assert.Single(complete.Notes));
    }

    private static ShellsResult Measure(Graph graph, Layering layering = Layering.Shell) =>
        new ShellsExperiment { Layering = layering }.Run(graph.AsNetwork(), default, TwoThreads);

    private static void AssertDefinitions(Graph graph, Layering layering)
    {
        var shellOf = layering == Layering.Shell ? graph.Prune().Shell : graph.Prune().Layer;
        var neighbours = graph.NeighbourSets();
        var expected =
            from node in Enumerable.Range(0, graph.NodeCount)
            group node by shellOf[node] into shell
            orderby shell.Key
            let nodes = shell.ToHashSet()
            let rises = nodes.SelectMany(node => neighbours[node]).Select(other => shellOf[other] - shell.Key)
            let edges = rises.Count(rise => rise == 0) / 2
            select new ShellRow(
                shell.Key,
                nodes.Count,
                edges,
                Density: nodes.Count == 1 ? null : 2.0 * edges / (nodes.Count * (nodes.Count - 1)),
                graph.DiameterAmong(nodes),
                DiameterExact: true,
                Leakage: (double)rises.Where(rise => rise > 0).Sum() / nodes.Count,
                Role: null)
            {
                LongestJump = nodes.Average(
                    node => neighbours[node].Append(node).Max(other => shellOf[other]) - shell.Key),
            };

        var result = Measure(graph, layering);
        Assert.Equal(expected, result.Shells.Select(row => row with { Role = null }));
        Assert.Equal(shellOf.Max(), result.Core);
    }

    private static Graph CoreWithSatellites(int core, params int[] degrees) => Of(
        core + degrees.Length,
        [
            .. Complete(core).Edges(),
            .. degrees.SelectMany((degree, i) => Enumerable.Range(0, degree).Select(to => (core + i, to))),
        ]);

    private static IEnumerable<int> WithRole(IEnumerable<ShellRow> rows, ShellRole role) =>
        rows.Where(row => row.Role == role).Select(row => row.Shell);
}
