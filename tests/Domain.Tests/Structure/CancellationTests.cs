using Corewalk.Domain.Centrality;
using Corewalk.Domain.Degrees;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Structure;

public class CancellationTests
{
    public static TheoryData<Experiment, string> Stages => new()
    {
        { new DegreesExperiment(), "Fitting a power law" },
        { new DegreesExperiment { Bootstrap = 100 }, "Testing the fit" },
        { new ShellsExperiment(), "Measuring each shell" },
        { new ClusteringExperiment(), "Counting triangles" },
        { new SummaryExperiment(), "Measuring distances" },
        { new SummaryExperiment(), "Finding the non-backtracking threshold" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.MixedDegree] }, "Computing mixed-degree" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.Gravity] }, "Computing gravity" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.Eigenvector] }, "Finding the eigenvector" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.Pagerank] }, "Computing pagerank" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.Closeness] }, "Computing closeness" },
        { new CentralitiesExperiment { Measures = [CentralityMeasure.Betweenness] }, "Computing betweenness" },
        { new LocalCorenessExperiment(), "Refining each node's guess" },
    };

    [Theory]
    [MemberData(nameof(Stages), DisableDiscoveryEnumeration = true)]
    public void An_experiment_stops_partway_through_its_long_stage(Experiment experiment, string stage)
    {
        var network = PlainGraph.HeavyTailed(nodes: 5000, draws: 20_000).AsNetwork();

        AssertStopsPartway(stage, run => experiment.Run(network, default, run));
    }

    [Fact]
    public void An_ensemble_stops_between_graphs() =>
        AssertStopsPartway("Drawing and measuring graphs", run => Ensemble.Example.RunReplicates(0, 20, default, run));

    /// <summary>Cancels once the stage has moved forward twice, after which it must not move again.</summary>
    private static void AssertStopsPartway(string stage, Action<RunContext> work)
    {
        using var cancel = new CancellationTokenSource();
        SortedSet<double> fractions = [];
        var run = new RunContext
        {
            Threads = 1,
            Cancellation = cancel.Token,
            OnProgress = (fraction, name) =>
            {
                fractions.UnionWith(name == stage ? [fraction] : []);
                if (fractions.Count == 3)
                {
                    cancel.Cancel();
                }
            },
        };

        Assert.Throws<OperationCanceledException>(() => work(run));
        Assert.Equal(3, fractions.Count);
        Assert.True(fractions.Max < 1);
    }
}
