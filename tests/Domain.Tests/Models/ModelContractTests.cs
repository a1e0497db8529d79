using System.Text.Json;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

/// <summary>What every model promises: stable seeds, reusable parameters, limits and cancellation.</summary>
public class ModelContractTests
{
    public static TheoryData<string> Models => [.. ModelCatalog.All.Select(kind => kind.Name)];

    // Most are large enough to span several units of work. A changed checksum breaks the seeds that users kept.
    [Theory]
    [InlineData("barabasi-albert", """{"n": 30000, "m": 5}""", "70fcb59885f8")]
    [InlineData("barabasi-albert", """{"n": 30000, "m": 5, "mMin": 1, "initial": "random"}""", "0cf595600694")]
    [InlineData("barabasi-albert", """{"n": 3000, "m": 5, "power": 2}""", "d3119a2fb86d")]
    [InlineData("barabasi-albert", """{"n": 500, "auto": true}""", "6d9896936338")]
    [InlineData("preferential-attachment", """{"n": 30000, "m": 5, "delta": -2}""", "51cfbf3000ec")]
    [InlineData("preferential-attachment", """{"n": 30000, "m": 5, "selfLoops": false}""", "bba5381302ce")]
    [InlineData("erdos-renyi", """{"n": 100000, "p": 3e-4}""", "8e0dab1093eb")]
    [InlineData("chung-lu", """{"n": 100000, "alpha": 1.5, "b": 2}""", "bc731d1ce281")]
    [InlineData("stochastic-block", """{"sizes": [9000, 21000], "kernel": [[50, 5], [5, 10]]}""", "d219b8a6031e")]
    [InlineData("random-intersection", """{"n": 70000, "beta": 1, "gamma": 1, "alpha": 2}""", "f106546e394e")]
    [InlineData("rewired", """{"swapsPerEdge": 10}""", "2bf3667b6ccf")]
    [InlineData("barabasi-albert", """{"n": 3000, "m":3,"sampler":"cumulative","initial":"ring"}""", "66293a819ea1")]
    [InlineData("chung-lu", """{"weights": [9, 1, 4, 4, 2, 7, 3, 3, 5, 1]}""", "e659f644e60b")]
    [InlineData(
        "random-intersection",
        """{"n": 70000, "beta": 1, "gamma": 1, "alpha": 2, "output": "bipartite"}""",
        "0eb47d94e453")]
    [InlineData("erdos-renyi", """{"n": 100000, "edges": 150000}""", "aa5f3e116953")]
    [InlineData("erdos-renyi", """{"n": 100000, "p": 2e-5, "directed": true}""", "fb72d6791122")]
    [InlineData("watts-strogatz", """{"n": 30000, "k": 10, "p": 0.2}""", "d42672122617")]
    [InlineData("watts-strogatz", """{"n": 400, "k": 300, "p": 0.2}""", "fde51e2d37bd")]
    [InlineData("holme-kim", """{"n": 30000, "m": 5, "p": 0.5}""", "2991f4265a7f")]
    [InlineData("price", """{"n": 30000, "m": 5}""", "f206610d2e6e")]
    [InlineData("configuration", """{"n": 100000, "exponent": 2.2}""", "1e2793644932")]
    public void A_seed_always_gives_the_same_graph(string name, string json, string checksum)
    {
        var model = Drawing.Read(name, json);

        Assert.Equal(checksum, Checksum(7, TestGraphs.OneThread));
        Assert.Equal(checksum, Checksum(7, TestGraphs.TwoThreads));
        Assert.NotEqual(checksum, Checksum(8, TestGraphs.OneThread));

        string Checksum(int seed, RunContext run) =>
            model.Generate(new Seed(seed), run, TestGraphs.Ring(1000)).Graph.Checksum()[..12];
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_example_runs_and_reports_progress_until_canceled(string name)
    {
        var example = ModelCatalog.All.Single(kind => kind.Name == name).Example;
        var source = TestGraphs.Ring(1000);
        using var cancel = new CancellationTokenSource();
        var run = new RunContext { Threads = 1, Cancellation = cancel.Token, OnProgress = (_, _) => cancel.Cancel() };

        Assert.InRange(example.Draw(source: source).EdgeCount, 1000, 200_000);
        Assert.Throws<OperationCanceledException>(() => example.Generate(new Seed(1), run, source));
    }

    [Theory]
    [InlineData("barabasi-albert", """{"n": 50, "m": 2}""", "\"m0\":3")]
    [InlineData("barabasi-albert", """{"n": 50, "m": 2, "power": 2}""", "\"sampler\":\"cumulative\"")]
    [InlineData("barabasi-albert", """{"n": 50, "m": 2, "initialEdges": [[0, 1]], "draws": [0.5]}""", "\"m0\":2")]
    [InlineData("barabasi-albert", """{"n": 50, "auto": true}""", "\"sampler\":\"fast\"")]
    [InlineData("erdos-renyi", """{"n": 50, "edges": 9}""", "\"p\":null")]
    [InlineData("erdos-renyi", """{"n": 50, "p": 0}""", "\"p\":0,")]
    [InlineData("configuration", """{"n": 50, "exponent": 2}""", "\"maxDegree\":7")]
    [InlineData("configuration", """{"degrees": [2, 2, 2]}""", "\"minDegree\":null")]
    [InlineData("chung-lu", """{"n": 50, "alpha": 2}""", "\"b\":1")]
    [InlineData("chung-lu", """{"weights": [2, 3, 1]}""", "\"b\":null")]
    public void Parameters_as_used_show_the_defaults_and_can_be_given_again(string name, string json, string shown)
    {
        var model = Drawing.Read(name, json);

        var used = JsonSerializer.Serialize(model, model.GetType(), JsonContract.Options);

        Assert.Contains(shown, used);
        Assert.Equal(model.Draw().Checksum(), Drawing.Read(name, used).Draw().Checksum());
    }

    [Theory]
    [InlineData("barabasi-albert", """{"n": 2e7, "m": 20, "m0": 20}""", "399,999,790 edges")]
    [InlineData("barabasi-albert", """{"n": 1e6, "m": 1, "m0": 1e6}""", "499,999,500,000 edges")]
    [InlineData("preferential-attachment", """{"n": 1e7, "m": 1e9}""", "10,000,000,000,000,000 edges")]
    [InlineData("erdos-renyi", """{"n": 1e6, "p": 0.5}""", "249,999,750,000 edges")]
    [InlineData("chung-lu", """{"n": 1e9, "alpha": 2}""", "1,000,000,000 nodes")]
    [InlineData("stochastic-block", """{"sizes": [2e9, 2e9], "kernel": [[1, 1], [1, 1]]}""", "4,000,000,000 nodes")]
    [InlineData("random-intersection", """{"n": 1e6, "beta": 1, "gamma": 1e6, "alpha": 2}""", "499,999,500,000 edges")]
    [InlineData("watts-strogatz", """{"n": 1e7, "k": 1e6, "p": 0.1}""", "5,000,000,000,000 edges")]
    [InlineData("holme-kim", """{"n": 1e6, "m": 999999, "p": 0.1}""", "499,999,500,000 edges")]
    [InlineData("price", """{"n": 2e6, "m": 1e6}""", "1,000,000,000,000 edges")]
    [InlineData("configuration", """{"n": 1e7, "exponent": 2, "minDegree": 1000}""", "5,000,000,000 edges")]
    public void A_known_size_past_the_limits_is_refused_without_drawing(string name, string json, string size)
    {
        var expected = Drawing.Read(name, json).ExpectedSize(default);

        Assert.Contains(size, Assert.Throws<InputException>(() => new SizeLimits().Check(expected)).Message);
    }

    [Theory]
    [InlineData("barabasi-albert", """{"n": 1e6, "auto": true}""")]
    [InlineData("chung-lu", """{"n": 1e5, "alpha": 3, "b": 1e4}""")]
    [InlineData("random-intersection", """{"n": 1e5, "beta": 1, "gamma": 10, "alpha": 0.8}""")]
    [InlineData("random-intersection", """{"n": 1e5, "beta": 1, "gamma": 10, "alpha": 0.3, "output": "bipartite"}""")]
    [InlineData("random-intersection", """{"n": 1000, "beta": 1e9, "gamma": 1, "alpha": 2}""")]
    [InlineData("configuration", """{"n": 1e5, "exponent": 0, "maxDegree": 5e4}""")]
    public void A_drawn_size_past_the_limits_fails_before_the_graph_is_allocated(string name, string json)
    {
        var model = Drawing.Read(name, json);
        new SizeLimits().Check(model.ExpectedSize(default));
        var before = GC.GetAllocatedBytesForCurrentThread();

        var error = Assert.Throws<InputException>(() => model.Draw());

        Assert.Matches("would have about [0-9,]{11,} (edges|nodes), past the limit", error.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
    }

    [Theory]
    [InlineData("barabasi-albert", """{"n": 10}""", "m")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 0}""", "m")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 10}""", "m")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 4, "m0": 3}""", "m")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 4, "m0": 11}""", "m0")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 4, "mMin": 5}""", "mMin")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "power": -1}""", "power")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "draws": [0.5, 1]}""", "draws")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "draws": [0.5], "sampler": "fast"}""", "draws")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": []}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 1, 2]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, -1]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 1], [1, 1]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 1], [1, 0]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 2147483647]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 2, "m": 1, "initialEdges": [[0, 1], [1, 2]]}""", "initialEdges")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 1]], "m0": 3}""", "m0")]
    [InlineData("barabasi-albert", """{"n": 10, "m": 1, "initialEdges": [[0, 1]], "initial": "ring"}""", "initial")]
    [InlineData("barabasi-albert", """{"n": 9, "auto": true}""", "n")]
    [InlineData("barabasi-albert", """{"n": 10, "auto": true, "m": 1}""", "m")]
    [InlineData("preferential-attachment", """{"n": 10, "m": 2, "delta": -2}""", "delta")]
    [InlineData("preferential-attachment", """{"n": 1, "selfLoops": false}""", "n")]
    [InlineData("erdos-renyi", """{"n": 10, "p": 1.01}""", "p")]
    [InlineData("chung-lu", """{"alpha": 2}""", "n")]
    [InlineData("chung-lu", """{"n": 10}""", "alpha")]
    [InlineData("chung-lu", """{"n": 10, "alpha": 0}""", "alpha")]
    [InlineData("chung-lu", """{"n": 10, "alpha": 2, "b": 0}""", "b")]
    [InlineData("chung-lu", """{"weights": []}""", "weights")]
    [InlineData("chung-lu", """{"weights": [0, 0]}""", "weights")]
    [InlineData("chung-lu", """{"weights": [2, -1]}""", "weights")]
    [InlineData("chung-lu", """{"weights": [1e308, 1e308]}""", "weights")]
    [InlineData("chung-lu", """{"weights": [1, 1], "alpha": 2}""", "alpha")]
    [InlineData("chung-lu", """{"weights": [1, 1], "n": 3}""", "n")]
    [InlineData("stochastic-block", """{"sizes": [], "kernel": []}""", "sizes")]
    [InlineData("stochastic-block", """{"sizes": [0], "kernel": [[1]]}""", "sizes")]
    [InlineData("stochastic-block", """{"sizes": [5, 5], "kernel": [[1, 1]]}""", "kernel")]
    [InlineData("stochastic-block", """{"sizes": [5, 5], "kernel": [[1, 1], [1]]}""", "kernel")]
    [InlineData("stochastic-block", """{"sizes": [5, 5], "kernel": [[1, 1], [2, 1]]}""", "kernel")]
    [InlineData("stochastic-block", """{"sizes": [5], "kernel": [[-1]]}""", "kernel")]
    [InlineData("random-intersection", """{"n": 10, "beta": 0, "gamma": 1, "alpha": 2}""", "beta")]
    [InlineData("random-intersection", """{"n": 10, "beta": 1, "gamma": -1, "alpha": 2}""", "gamma")]
    [InlineData("rewired", """{"swapsPerEdge": -1}""", "swapsPerEdge")]
    [InlineData("erdos-renyi", """{"n": 10}""", "p")]
    [InlineData("erdos-renyi", """{"n": 10, "p": 0, "edges": 3}""", "edges")]
    [InlineData("erdos-renyi", """{"n": 10, "edges": 46}""", "edges")]
    [InlineData("erdos-renyi", """{"n": 10, "edges": 91, "directed": true}""", "edges")]
    [InlineData("watts-strogatz", """{"n": 10, "k": 3, "p": 0.1}""", "k")]
    [InlineData("watts-strogatz", """{"n": 10, "k": 10, "p": 0.1}""", "k")]
    [InlineData("holme-kim", """{"n": 10, "m": 10, "p": 0.1}""", "m")]
    [InlineData("price", """{"n": 10, "m": 11}""", "m")]
    [InlineData("price", """{"n": 10, "m": 2, "a": 0}""", "a")]
    [InlineData("configuration", """{"n": 10}""", "exponent")]
    [InlineData("configuration", """{"degrees": []}""", "degrees")]
    [InlineData("configuration", """{"degrees": [1, 1], "maxDegree": 1}""", "maxDegree")]
    [InlineData("configuration", """{"n": 3, "exponent": 2}""", "minDegree")]
    [InlineData("configuration", """{"n": 9, "exponent": 2, "maxDegree": 9}""", "maxDegree")]
    [InlineData("configuration", """{"n": 9, "exponent": 2, "minDegree": 3}""", "n")]
    [InlineData("subgraph", """{"keep": "core"}""", "k")]
    [InlineData("subgraph", """{"k": 2}""", "k")]
    public void Bad_input_is_refused_by_the_name_of_its_field(string name, string json, string field)
    {
        var error = Assert.Throws<InputException>(() => Drawing.Read(name, json));

        Assert.Equal(field, error.Field);
        Assert.Contains(field, error.Message);
    }

    [Fact]
    public void NaN_is_refused_wherever_a_number_goes() => Assert.All<GraphModel>(
        [
            new BarabasiAlbert { N = 5, M = 1, Power = double.NaN },
            new BarabasiAlbert { N = 5, M = 1, Draws = [double.NaN] },
            new PreferentialAttachment { N = 5, Delta = double.NaN },
            new ErdosRenyi { N = 5, P = double.NaN },
            new ChungLu { Weights = [1, double.NaN] },
            new StochasticBlock { Sizes = [5], Kernel = [[double.NaN]] },
        ],
        model => Assert.Contains("NaN", Assert.Throws<InputException>(model.Validate).Message));
}
