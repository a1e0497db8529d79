using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using Corewalk.Domain.Walks;

namespace Corewalk.Domain.Tests.Studies;

/// <summary>What all the spreading experiments owe their caller.</summary>
public class SpreadingContractTests
{
    private static readonly Kind<Experiment>[] Kinds =
    [
        new("cascades", CascadesExperiment.Example),
        new("cascade-sweep", CascadeSweepExperiment.Example),
        new("spread", SpreadExperiment.Example),
        new("best-seeds", BestSeedsExperiment.Example),
        new("walks", WalksExperiment.Example),
        new("pseudo-cores", PseudoCoreStudy.Example),
    ];

    private static readonly Network Layered = SpreadingGraphs.Layered(1000).AsNetwork();

    /// <summary>A request for each long loop, and the stage that reports it.</summary>
    public static TheoryData<string, string, string> Loops => new()
    {
        { "cascades", """{"p": 0.2, "trials": 300}""", "Running cascades" },
        { "cascades", """{"p": 0.2, "trials": 300, "seeds": 3, "layering": "onion"}""", "Running cascades" },
        { "cascades", """{"p": 0.2, "trials": 100, "method": "simulation"}""", "Running cascades" },
        { "cascade-sweep", """{"trials": 200, "layering": "onion"}""", "Running cascades" },
        { "spread", """{"nodes": [0, "7"], "p": 0.2, "trials": 300}""", "Running cascades" },
        { "best-seeds", """{"p": 0.2, "trials": 100}""", "Choosing seed 2 of 10" },
        { "best-seeds", """{"trials": 200, "layering": "onion"}""", "Comparing strategies" },
        { "cascades", """{"process": "sir", "recovery": 0.5, "trials": 60}""", "Running cascades" },
        { "cascades", """{"process": "linear-threshold", "trials": 60, "seeds": 2}""", "Running cascades" },
        { "cascade-sweep", """{"process": "sir", "recovery": 0.5, "trials": 20}""", "Running cascades" },
        { "spread", """{"nodes": [0], "process": "sis", "p": 0.2, "trials": 30}""", "Running cascades" },
        { "best-seeds", """{"probability": "weighted-cascade", "trials": 50}""", "Drawing reverse-reachable sets" },
        { "walks", """{"repeats": 50, "strategies": ["random"]}""", "Walking to the core: random" },
        { "walks", """{"repeats": 20, "layering": "onion"}""", "Walking to the core: local" },
        { "pseudo-cores", """{"p": 0.3, "repeats": 50}""", "Walking to the core or a pseudo-core: shell" },
    };

    [Theory]
    [MemberData(nameof(Loops))]
    public void One_seed_gives_one_result_at_any_thread_count_and_from_the_echoed_parameters(
        string kind, string json, string _)
    {
        var bound = Read(kind, json).BoundTo(Layered, TestGraphs.OneThread);
        var echoed = Read(kind, JsonSerializer.Serialize<object>(bound, JsonContract.Options));

        var first = Everything(Read(kind, json).Run(Layered, new Seed(5), TestGraphs.OneThread));

        Assert.Equal(first, Everything(echoed.Run(Layered, new Seed(5), TestGraphs.TwoThreads)));
        Assert.NotEqual(first, Everything(echoed.Run(Layered, new Seed(6), TestGraphs.TwoThreads)));
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void Progress_rises_to_the_end_in_many_steps(string kind, string json, string stage)
    {
        var reports = new List<(double Fraction, string Stage)>();
        var run = TestGraphs.OneThread with { OnProgress = (fraction, name) => reports.Add((fraction, name)) };

        Read(kind, json).Run(Layered, new Seed(5), run);

        Assert.True(reports.Count(report => report.Stage == stage) > 10);
        Assert.All(reports.Zip(reports.Skip(1)), pair =>
            Assert.True(pair.Second.Fraction > pair.First.Fraction - 1e-9));
        Assert.Equal(1, reports[^1].Fraction, tolerance: 1e-9);
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void A_cancel_stops_the_loop_before_its_next_report(string kind, string json, string stage)
    {
        using var source = new CancellationTokenSource();
        var reports = 0;
        var run = TestGraphs.OneThread with
        {
            Cancellation = source.Token,
            OnProgress = (_, name) =>
            {
                if ((name == stage || reports > 0) && ++reports == 5)
                {
                    source.Cancel();
                }
            },
        };

        Assert.Throws<OperationCanceledException>(() => Read(kind, json).Run(Layered, new Seed(5), run));
        Assert.Equal(5, reports);
    }

    [Fact]
    public void A_cancel_is_heard_inside_a_single_trial_or_walk()
    {
        var canceled = new CancellationToken(canceled: true);
        var run = TestGraphs.OneThread;
        var graph = new WalkGraph(Layered.Graph, Layered.Layers(default, run), run);
        var target = new WalkTarget(graph, [graph.Layers.Core], run);
        var walker = new Walker(graph.Outgoing, target, WalkStrategy.Random, default, maxSteps: 10, canceled);
        var random = new Seed(1).Stream();

        Assert.Throws<OperationCanceledException>(() => walker.Walk(target.Starts[0], new Seed(1)));
        ProcessChoice[] choices =
        [
            new(SpreadingProcess.Cascade, EdgeProbability.Uniform, null),
            new(SpreadingProcess.Cascade, EdgeProbability.WeightedCascade, null),
            new(SpreadingProcess.Sir, EdgeProbability.Uniform, 0.5),
            new(SpreadingProcess.LinearThreshold, EdgeProbability.Uniform, null),
        ];
        Assert.All(choices.Select(choice => choice.Bind(Layered, p: 1, null, run)), spreader =>
        {
            var sample = spreader.NewSample(canceled);
            Assert.Throws<OperationCanceledException>(() => spreader.NewSimulation(canceled).Run([0], ref random));
            Assert.Throws<OperationCanceledException>(() =>
            {
                sample.Draw(ref random);
                sample.Reach([0]);
            });
        });
    }

    [Theory]
    [InlineData("cascades", """{"p": 1.5}""", "p", "at most 1, not 1.5")]
    [InlineData("cascades", """{"trials": 1000001}""", "trials", "at most 1,000,000")]
    [InlineData("cascades", """{"seeds": 0}""", "seeds", "at least 1")]
    [InlineData("cascade-sweep", """{"ps": []}""", "ps", "from 1 to 200")]
    [InlineData("cascade-sweep", """{"ps": [0.1, -0.2]}""", "ps", "not -0.2")]
    [InlineData("cascade-sweep", """{"ps": [0.1, 0.1]}""", "ps", "0.1 twice")]
    [InlineData("spread", """{"nodes": []}""", "nodes", "from 1 to")]
    [InlineData("spread", """{"nodes": [3, "3"]}""", "nodes", "\"3\" twice")]
    [InlineData("spread", """{"nodes": [0, "nobody"]}""", "nodes", "\"nobody\", which is not in this graph")]
    [InlineData("spread", """{"nodes": [0], "p": -0.1}""", "p", "at least 0")]
    [InlineData("best-seeds", """{"k": 11}""", "k", "at most 10, the number of nodes")]
    [InlineData("walks", """{"targetShells": [3, 2]}""", "targetShells", "shell 2, which has no nodes")]
    [InlineData("walks", """{"targetShells": [-2147483648]}""", "targetShells", "nearest that has is 0")]
    [InlineData("walks", """{"targetShells": []}""", "targetShells", "at least one")]
    [InlineData("pseudo-cores", """{"strategies": []}""", "strategies", "at least one")]
    [InlineData("pseudo-cores", """{"strategies": ["local", "local"]}""", "strategies", "local twice")]
    public void Bad_input_is_refused_by_name_before_any_work(string kind, string json, string field, string expected)
    {
        var network = SpreadingGraphs.Kite.AsNetwork();

        var error = Assert.Throws<InputException>(() => Read(kind, json).BoundTo(network, TestGraphs.OneThread));

        Assert.Equal(field, error.Field);
        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public void A_result_of_over_a_million_rows_is_refused()
    {
        var sweep = new CascadeSweepExperiment
        {
            Ps = [.. Enumerable.Range(0, 200).Select(step => step / 200.0)],
            Layering = Domain.Peeling.Layering.Onion,
        };

        var error = Assert.Throws<InputException>(
            () => sweep.BoundTo(TestGraphs.Path(10_002).AsNetwork(), TestGraphs.OneThread));

        Assert.Contains("1,000,200 rows", error.Message);
    }

    [Fact]
    public void Every_example_runs_on_edgeless_complete_and_disconnected_graphs()
    {
        var graphs = new[] { TestGraphs.Of(5), TestGraphs.Complete(5), TestGraphs.Path(5), SpreadingGraphs.Kite };
        foreach (var graph in graphs)
        {
            var results = Kinds.Select(kind => kind.Example.Run(graph.AsNetwork(), new Seed(1), TestGraphs.OneThread));

            Assert.All(results.SelectMany(result => result.Tables()), table => Assert.All(table.Rows, row =>
            {
                Assert.Equal(table.Columns.Count, row.Length);
                Assert.All(row.OfType<double>(), cell => Assert.True(double.IsFinite(cell)));
            }));
        }
    }

    private static Experiment Read(string kind, string json) =>
        ParameterReader.Read(Kinds.Single(each => each.Name == kind), JsonNode.Parse(json)!.AsObject());

    private static string Everything(ExperimentResult result) =>
        JsonSerializer.Serialize(new object[] { result, result.Tables() }, JsonContract.Options);
}
