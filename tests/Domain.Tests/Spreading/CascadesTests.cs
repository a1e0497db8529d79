using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Support;
using MathNet.Numerics.Statistics;
using static Corewalk.Domain.Tests.Spreading.ExactCascades;
using static Corewalk.Domain.Tests.Spreading.SpreadingGraphs;

namespace Corewalk.Domain.Tests.Spreading;

public class CascadesTests
{
    [Theory]
    [InlineData(CascadeMethod.Percolation)]
    [InlineData(CascadeMethod.Simulation)]
    public void Known_powers_at_one_half(CascadeMethod method)
    {
        var experiment =
            new CascadesExperiment { P = 0.5, Trials = 50_000, Method = method, Layering = Layering.Onion };

        AssertFirstShell(1.75, experiment, TestGraphs.Path(3), [0]);
        AssertFirstShell(2.25, experiment, TestGraphs.Ring(3), [0]);
        AssertFirstShell(2.5625, experiment, TestGraphs.Ring(4), [0]);
        AssertFirstShell(2.75, experiment with { Seeds = 2 }, TestGraphs.Path(3), [0, 2]);

        static void AssertFirstShell(double known, CascadesExperiment experiment, Graph graph, int[] seeds)
        {
            var law = new ExactCascades(graph, 0.5).From(seeds);
            Assert.Equal(known, law.Mean, tolerance: 1e-12);
            law.AssertMeanOf(experiment.Trials, experiment.On(graph).Shells[0].Power);
        }
    }

    [Theory]
    [InlineData(CascadeMethod.Percolation, 1)]
    [InlineData(CascadeMethod.Percolation, 2)]
    [InlineData(CascadeMethod.Percolation, 3)]
    [InlineData(CascadeMethod.Simulation, 1)]
    [InlineData(CascadeMethod.Simulation, 2)]
    [InlineData(CascadeMethod.Simulation, 3)]
    public void Power_matches_the_enumeration_of_all_edge_subsets(CascadeMethod method, int seeds) => Cases.ForAll(
        each =>
        {
            var exact = new ExactCascades(each.Graph, each.P);
            var members = each.Graph.ShellsOf().Index().ToLookup(node => node.Item, node => node.Index);

            var result = new CascadesExperiment { P = each.P, Trials = 10_000, Method = method, Seeds = seeds }
                .On(each.Graph);

            Assert.Equal(members.Select(shell => shell.Key).Order(), result.Shells.Select(row => row.Shell));
            Assert.All(result.Shells, row =>
                exact.From([.. members[row.Shell]], seeds).AssertMeanOf(10_000, row.Power));
        },
        count: 15);

    [Fact]
    public void The_nodes_table_holds_the_power_of_every_node()
    {
        const int trials = 50_000;
        var exact = new ExactCascades(Kite, 0.4);

        var table = new CascadesExperiment { P = 0.4, Trials = trials }.On(Kite)
            .Tables().Single(each => each.Name == "nodes");

        Assert.Equal(["node", "shell", "power"], table.Columns);
        Assert.Equal(
            Kite.ShellsOf().Select((shell, node) => $"{node} {shell}"),
            table.Rows.Select(row => $"{row[0]} {row[1]}"));
        Assert.All(table.Rows, (row, node) => exact.From([node]).AssertMeanOf(trials, (double)row[2]!));
    }

    [Theory]
    [InlineData(CascadeMethod.Percolation, 2)]
    [InlineData(CascadeMethod.Simulation, 1)]
    public void Only_percolation_from_one_seed_has_a_nodes_table(CascadeMethod method, int seeds)
    {
        var result = new CascadesExperiment { Method = method, Seeds = seeds }.On(Kite);

        Assert.Equal("shells", Assert.Single(result.Tables()).Name);
    }

    [Fact]
    public void The_standard_error_is_taken_across_trials_and_not_across_nodes()
    {
        // Both ends of one edge have the size 2 together or 1 together.
        var row = new CascadesExperiment { P = 0.5, Trials = 400 }.On(TestGraphs.Path(2)).Shells[0];

        var kept = row.Power - 1;
        Assert.Equal(Math.Sqrt(kept * (1 - kept) / 399), row.StdError!.Value, tolerance: 1e-12);
        Assert.Null(new CascadesExperiment { Trials = 1 }.On(Kite).Shells[1].StdError);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void The_methods_agree_on_a_graph_with_many_shells(int seeds)
    {
        const int runs = 50;
        var graph = Layered(1500);
        var experiment = new CascadesExperiment { P = 0.15, Trials = 30, Seeds = seeds };

        var percolated = Replicates(experiment);
        var simulated = Replicates(experiment with { Method = CascadeMethod.Simulation });

        // The errors come from the scatter of independent runs, and not from what a run reports.
        Assert.All(percolated, shell => SizeLaw.AssertNear(
            shell.Mean(),
            simulated[shell.Key].Mean(),
            Math.Sqrt((shell.Variance() + simulated[shell.Key].Variance()) / runs)));

        ILookup<int, double> Replicates(CascadesExperiment each) => Enumerable.Range(0, runs)
            .SelectMany(seed => each.On(graph, seed).Shells)
            .ToLookup(row => row.Shell, row => row.Power);
    }

    [Theory]
    [InlineData(Layering.Shell, 0.0, new[] { 1 })]
    [InlineData(Layering.Shell, 0.71, new[] { 1 })]
    [InlineData(Layering.Shell, 0.72, new int[0])]
    [InlineData(Layering.Onion, 0.0, new[] { 2, 3, 4 })]
    [InlineData(Layering.Onion, 1.0, new[] { 3, 4 })]
    public void Pseudo_cores_reach_the_threshold_and_are_neither_the_core_nor_isolated(
        Layering layering, double threshold, int[] expected)
    {
        // At p = 1 the core has the power 7, and shell 1 has (3 × 7 + 2 × 2) / 5 = 5.
        var result = new CascadesExperiment { P = 1, Trials = 3, Threshold = threshold, Layering = layering }.On(Kite);

        Assert.Equal(expected, result.PseudoCores);
        Assert.Equal(expected, result.Shells.Where(row => row.PseudoCore).Select(row => row.Shell));
        Assert.Equal((7, 7 * threshold), (result.CorePower, result.ThresholdPower));
    }

    [Fact]
    public void A_shell_with_too_few_nodes_is_seeded_whole_and_a_note_names_it()
    {
        var result = new CascadesExperiment { P = 0, Seeds = 5 }.On(Kite);

        Assert.Equal([1.0, 5, 4], result.Shells.Select(row => row.Power));
        Assert.Contains(result.Notes, note => note.Contains("shells 0 and 3"));
    }

    [Fact]
    public void A_sweep_matches_the_enumeration_at_every_p_in_the_order_given()
    {
        double[] ps = [0.6, 0, 0.2, 1, 0.25];
        var members = Kite.ShellsOf().Index().ToLookup(node => node.Item, node => node.Index);

        var result = new CascadeSweepExperiment { Ps = ps, Trials = 30_000 }.On(Kite);

        Assert.Equal(ps, result.Points.Select(point => point.P));
        foreach (var point in result.Points)
        {
            var exact = new ExactCascades(Kite, point.P);
            Assert.All(point.Shells, row => exact.From([.. members[row.Shell]], 1).AssertMeanOf(30_000, row.Power));
        }

        Assert.Equal((Regime.Dying, 0), (result.Points[1].Regime, result.Points[1].PseudoCores.Count));
        Assert.Empty(result.Points[3].PseudoCores);
    }

    [Fact]
    public void A_sweep_shares_its_draws_so_that_power_never_falls_as_p_rises()
    {
        double[] ps = [.. Enumerable.Range(0, 50).Select(step => 0.1 + (step * 0.001))];

        var points = new CascadeSweepExperiment { Ps = ps, Trials = 3, Layering = Layering.Onion }
            .On(Layered(500)).Points;

        Assert.True(points[^1].CorePower > points[0].CorePower);
        Assert.All(points.Zip(points.Skip(1)), step => Assert.All(
            step.First.Shells.Zip(step.Second.Shells), rows => Assert.True(rows.First.Power <= rows.Second.Power)));
    }
}
