using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Processes.EdgeProbability;
using static Corewalk.Domain.Processes.SpreadingProcess;

namespace Corewalk.Domain.Tests.Processes;

/// <summary>Every process against the enumeration of all its outcomes.</summary>
public class ProcessTests
{
    private const int Trials = 8000;
    private const double P = 0.4;

    private static readonly Graph Diamond = Graph.FromEdges(4, [(0, 1), (0, 2), (1, 3), (2, 3)], directed: true);

    public static TheoryData<SpreadingProcess, EdgeProbability, double?> Choices => new()
    {
        { Cascade, Uniform, null },
        { Cascade, WeightedCascade, null },
        { Cascade, Weights, null },
        { Cascade, Contacts, null },
        { Sir, Uniform, 0.4 },
        { Sir, WeightedCascade, 0.6 },
        { Sir, Weights, 0.3 },
        { Sir, Contacts, 0.2 },
        { LinearThreshold, Uniform, null },
        { LinearThreshold, Weights, null },
    };

    private static CascadesExperiment Cascades(ProcessChoice choice, double p) => new()
    {
        Process = choice.Process,
        Probability = choice.Probability,
        Recovery = choice.Recovery,
        GivenP = choice.HasP ? p : null,
        Trials = Trials,
    };

    [Theory]
    [MemberData(nameof(Choices))]
    public void Every_node_s_power_is_exact(SpreadingProcess process, EdgeProbability probability, double? recovery) =>
        ExactOutbreaks.Graphs.ForAll(
            graph =>
            {
                var choice = new ProcessChoice(process, probability, recovery);
                var exact = new ExactOutbreaks(graph, choice, P);

                var nodes = Cascades(choice, P).On(graph).Tables().Single(table => table.Name == "nodes");

                Assert.All(nodes.Rows, (row, node) => exact.From([node]).AssertMeanOf(Trials, (double)row[2]!));
            },
            count: 12);

    [Theory]
    [MemberData(nameof(Choices))]
    public void Both_methods_are_exact_from_several_seeds(
        SpreadingProcess process, EdgeProbability probability, double? recovery) => ExactOutbreaks.Graphs.ForAll(
        graph =>
        {
            var choice = new ProcessChoice(process, probability, recovery);
            var exact = new ExactOutbreaks(graph, choice, P);
            var members = graph.ShellsOf().Index().ToLookup(node => node.Item, node => node.Index);

            foreach (var method in Enum.GetValues<CascadeMethod>())
            {
                var result = (Cascades(choice, P) with { Method = method, Seeds = 2 }).On(graph);

                Assert.All(result.Shells, row =>
                    exact.From([.. members[row.Shell]], 2).AssertMeanOf(Trials, row.Power));
            }
        },
        count: 8);

    [Theory]
    [MemberData(nameof(Choices))]
    public void A_node_is_in_as_many_reverse_reachable_sets_as_it_infects_nodes(
        SpreadingProcess process, EdgeProbability probability, double? recovery) => ExactOutbreaks.Graphs.ForAll(
        graph =>
        {
            var choice = new ProcessChoice(process, probability, recovery);
            var exact = new ExactOutbreaks(graph, choice, P);
            var search = choice.Bind(graph.AsNetwork(), P, null, TestGraphs.OneThread).NewReverseSearch();
            var random = new Domain.Sampling.Seed(1).Stream();

            var covered = 0;
            for (var set = 0; set < Trials * graph.NodeCount; set++)
            {
                covered += search.From(set % graph.NodeCount, ref random).ContainsAny(0, 1) ? 1 : 0;
            }

            // Each other node adds a coin, whose variance is at most a quarter.
            var error = Math.Sqrt((graph.NodeCount - 2) / 4.0 / Trials);
            SizeLaw.AssertNear(exact.From([0, 1]).Mean, (double)covered / Trials, error);
        },
        count: 8);

    [Theory]
    [InlineData(Cascade, Uniform, null)]
    [InlineData(Cascade, Contacts, null)]
    [InlineData(Sir, Uniform, 0.4)]
    [InlineData(Sir, Contacts, 0.4)]
    public void A_sweep_is_exact_at_each_p_and_shares_its_draws(
        SpreadingProcess process, EdgeProbability probability, double? recovery) => ExactOutbreaks.Graphs.ForAll(
        graph =>
        {
            var members = graph.ShellsOf().Index().ToLookup(node => node.Item, node => node.Index);
            var sweep = new CascadeSweepExperiment
            {
                Process = process,
                Probability = probability,
                Recovery = recovery,
                Ps = [0.4, 0.401, 0.402, 0.403, 0, 1],
                Trials = Trials / 4,
            };

            var points = sweep.On(graph).Points;

            Assert.All(points, point =>
            {
                var exact = new ExactOutbreaks(graph, new ProcessChoice(process, probability, recovery), point.P);
                Assert.All(point.Shells, row =>
                    exact.From([.. members[row.Shell]], 1).AssertMeanOf(sweep.Trials, row.Power));
            });
            var powers = points.Take(4).Select(point => point.CorePower);
            Assert.Equal(powers.Order(), powers);
        },
        count: 6);

    [Theory]
    [InlineData(Cascade, Uniform, null)]
    [InlineData(Sir, Uniform, 0.4)]
    [InlineData(Sis, Uniform, 0.5)]
    [InlineData(Sis, Uniform, 0.0)]
    [InlineData(Sis, WeightedCascade, 0.7)]
    public void Curves_by_round_are_exact(SpreadingProcess process, EdgeProbability probability, double? recovery) =>
        ExactOutbreaks.Graphs.ForAll(
            graph =>
            {
                var choice = new ProcessChoice(process, probability, recovery);
                var seed = graph.Ends[0];

                var result = (Spread(choice, P, seed) with { MaxRounds = process == Sis ? 2 : null }).On(graph);

                var laws = new ExactOutbreaks(graph, choice, P).Infectious([seed]);
                Assert.All(laws.Zip(result.Rounds.Take(3)), each =>
                    each.First.AssertMeanOf(Trials, each.Second.Infectious));
                Assert.All(result.Rounds, row =>
                {
                    Assert.Equal(graph.NodeCount, row.Susceptible + row.Infectious + row.Recovered, tolerance: 1e-9);
                    Assert.Equal(process == Sis ? 0 : row.Infected - row.Infectious, row.Recovered, tolerance: 1e-9);
                });
                var last = result.Rounds[^1];
                Assert.Equal(process == Sis ? last.Infectious : last.Infected, result.Mean, tolerance: 1e-9);
                Assert.True(process != Sir || last.Infectious == 0);
                Assert.True(process != Sis || last.Round == 2);
            },
            count: 10);

    [Fact]
    public void The_known_means_hold_for_the_enumeration_and_for_the_engine()
    {
        var path = TestGraphs.Path(3);

        AssertKnown(2.4375, Diamond, new ProcessChoice(Cascade, Uniform, null));
        AssertKnown(3.75, Diamond, new ProcessChoice(Cascade, WeightedCascade, null));
        AssertKnown(4, Diamond, new ProcessChoice(LinearThreshold, Uniform, null));
        AssertKnown(19.0 / 9, path, new ProcessChoice(Sir, Uniform, 0.5));

        var sis = new ProcessChoice(Sis, Uniform, 1);
        var afterTwoRounds = new ExactOutbreaks(path, sis, 0.5).Infectious([1]).ElementAt(2);
        Assert.Equal(0.4375, afterTwoRounds.Mean, tolerance: 1e-12);
        afterTwoRounds.AssertMeanOf(Trials, (Spread(sis, 0.5, seed: 1) with { MaxRounds = 2 }).On(path).Mean);

        static void AssertKnown(double known, Graph graph, ProcessChoice choice)
        {
            var law = new ExactOutbreaks(graph, choice, 0.5).From([0]);
            Assert.Equal(known, law.Mean, tolerance: 1e-12);
            law.AssertMeanOf(Trials, Spread(choice, 0.5, seed: 0).On(graph).Mean);
        }
    }

    [Fact]
    public void Sir_with_immediate_recovery_gives_the_cascade_s_numbers()
    {
        var cascade = new CascadesExperiment { P = 0.3, Trials = 50 };

        var sir = (cascade with { Process = Sir }).On(SpreadingGraphs.Layered(100));

        Assert.Equal(cascade.On(SpreadingGraphs.Layered(100)).Shells, sir.Shells);
        Assert.Equal(1, sir.Recovery);
    }

    [Fact]
    public void The_example_of_sis_lists_a_node_each_time_that_it_is_infected()
    {
        var experiment = Spread(new ProcessChoice(Sis, Uniform, 1), p: 1, seed: 0) with { MaxRounds = 3, Trials = 2 };

        var result = experiment.On(TestGraphs.Path(2));

        Assert.Equal(
            [new("0", 0, null), new("1", 1, "0"), new("0", 2, "1"), new Infection("1", 3, "0")], result.Example);
        Assert.Equal(
            [(1, 1), (2, 1), (2, 1), (2.0, 1.0)], result.Rounds.Select(row => (row.Infected, row.NewlyInfected)));
    }

    private static SpreadExperiment Spread(ProcessChoice choice, double p, int seed)
    {
        var experiment = new SpreadExperiment
        {
            Nodes = [new NodeName($"{seed}")],
            Process = choice.Process,
            Probability = choice.Probability,
            Recovery = choice.Recovery,
            Trials = Trials,
        };
        return choice.HasP ? experiment with { P = p } : experiment;
    }
}
