using System.Text.Json;
using Corewalk.Domain.Experiments;

namespace Corewalk.Benchmarks;

internal sealed class Workloads(Options options)
{
    private readonly EdgeListFiles files = new(options);
    private readonly int n = options.Scaled(1_000_000);

    private object HeavyTailed => files.HeavyTailedModel;

    public IEnumerable<Workload> All() =>
    [
        .. Models(),
        .. new ModelWorkloads(options).All(),
        .. OnEdgeList(),
        .. OnRealNetworks(),
        .. new ProcessWorkloads(options, files).All(),
        .. new CentralityWorkloads(options, files).All(),
    ];

    private static Workload Model(string model, string title, object parameters, params string[] peer) =>
        new(model, title)
        {
            Peer = peer.Length == 0 ? null : () => peer,
            Engine = () => () => Engine.Generate(model, parameters),
            Job = client => Task.FromResult(() => client.RunAsync($"generations/{model}", parameters)),
        };

    private IEnumerable<Workload> Models()
    {
        var p = 20.0 / (n - 1);
        int[] sizes = [n / 4, n / 4, n / 4, n / 4];
        int[][] kernel = [[50, 10, 10, 10], [10, 50, 10, 10], [10, 10, 50, 10], [10, 10, 10, 50]];
        yield return Model(
            "barabasi-albert", "Barabási-Albert, m 10", new { n, m = 10 }, "barabasi_albert", $"{n}", "10");
        yield return Model("erdos-renyi", "Erdős-Rényi", new { n, p }, "erdos_renyi", $"{n}", $"{p}");
        yield return Model(
            "stochastic-block", "Block model, 4 blocks", new { sizes, kernel },
            "stochastic_block", JsonSerializer.Serialize(sizes), JsonSerializer.Serialize(kernel));
        yield return Model("preferential-attachment", "Preferential attachment", new { n, m = 10, delta = -2 });
        yield return Model("chung-lu", "Chung-Lu", HeavyTailed);
        yield return Model("random-intersection", "Random intersection", new { n, beta = 1, gamma = 3, alpha = 3 });
        yield return new("cumulative", "Barabási-Albert, cumulative sampler")
        {
            Engine = () => () => Engine.Generate("barabasi-albert", new { n, m = 10, sampler = "cumulative" }),
        };
        yield return new("rewired", "Rewiring, 10 swaps an edge")
        {
            Engine = () =>
            {
                var source = Engine.Generate("chung-lu", HeavyTailed);
                return () => Engine.Generate("rewired", new { }, source);
            },
        };
    }

    private IEnumerable<Workload> OnEdgeList()
    {
        yield return new("k-shell", "k-shell, heavy-tailed")
        {
            Peer = () => ["k_shell", files.HeavyTailed()],
            Engine = () =>
            {
                var graph = Engine.Generate("chung-lu", HeavyTailed);
                return () => new Network(graph).Shells(Engine.Run);
            },
        };
        yield return new("read", "Read an edge list")
        {
            Peer = () => ["read", files.HeavyTailed()],
            Engine = () => () => Engine.Import(files.HeavyTailed()),
            Job = client => Task.FromResult(() => client.ImportAsync(files.HeavyTailed())),
        };
    }

    private IEnumerable<Workload> OnRealNetworks()
    {
        if (options.Smoke)
        {
            yield return Spreading("cascades", "cascades", "Power of every shell", files.HeavyTailed);
        }

        if (options.Networks is null)
        {
            yield break;
        }

        yield return Spreading("cascades", "cascades-facebook", "Power of every shell, Facebook", files.Facebook);
        yield return Spreading("cascades", "cascades-dblp", "Power of every shell, DBLP", files.Dblp);
        yield return Spreading("pseudo-cores", "study-github", "Whole study, GitHub", files.GitHub);
        yield return Spreading("pseudo-cores", "study-dblp", "Whole study, DBLP", files.Dblp);
    }

    private Workload Spreading(string experiment, string id, string title, Func<string> edgeList)
    {
        var (p, trials) = (0.05, options.Scaled(1000));
        return Workload.OfExperiment(id, title, experiment, new { p, trials }, edgeList) with
        {
            Peer = () => ["cascades", edgeList(), $"{p}", $"{trials}"],
        };
    }
}
