using System.Text.Json;
using Corewalk.Domain.Experiments;

namespace Corewalk.Benchmarks;

internal sealed class Workloads(Options options)
{
    private static readonly RealNetwork Facebook = new("facebook", "Facebook", "facebook_combined.txt.gz");
    private static readonly RealNetwork GitHub = new("github", "GitHub", "musae_git_edges.csv.gz");
    private static readonly RealNetwork Dblp = new("dblp", "DBLP", "com-dblp.ungraph.txt.gz");

    private readonly int n = options.Scaled(1_000_000);

    private object HeavyTailed => new { n, alpha = 1.5, b = 6.8 };

    public IEnumerable<Workload> All() => [.. Models(), .. OnEdgeList(), .. OnRealNetworks()];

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
            Peer = () => ["k_shell", HeavyTailedEdgeList()],
            Engine = () =>
            {
                var graph = Engine.Generate("chung-lu", HeavyTailed);
                return () => new Network(graph).Shells(Engine.Run);
            },
        };
        yield return new("read", "Read an edge list")
        {
            Peer = () => ["read", HeavyTailedEdgeList()],
            Engine = () => () => Engine.Import(HeavyTailedEdgeList()),
            Job = client => Task.FromResult(() => client.ImportAsync(HeavyTailedEdgeList())),
        };
    }

    private IEnumerable<Workload> OnRealNetworks()
    {
        if (options.Smoke)
        {
            yield return Spreading("cascades", "cascades", "Power of every shell", HeavyTailedEdgeList);
        }

        if (options.Networks is null)
        {
            yield break;
        }

        foreach (var (id, name, file) in new[] { Facebook, Dblp })
        {
            yield return Spreading(
                "cascades", $"cascades-{id}", $"Power of every shell, {name}", () => Renumbered(file));
        }

        foreach (var (id, name, file) in new[] { GitHub, Dblp })
        {
            yield return Spreading("pseudo-cores", $"study-{id}", $"Whole study, {name}", () => Renumbered(file));
        }

        string Renumbered(string file) => WriteOnce(file, () => Engine.Import(Path.Combine(options.Networks, file)));
    }

    private Workload Spreading(string experiment, string id, string title, Func<string> edgeList)
    {
        var (p, trials) = (0.05, options.Scaled(1000));
        return new Workload(id, title)
        {
            Peer = () => ["cascades", edgeList(), $"{p}", $"{trials}"],
            Engine = () =>
            {
                var graph = Engine.Import(edgeList());
                return () => Engine.Measure(experiment, new { p, trials }, graph);
            },
            Job = async client =>
            {
                var graphId = (await client.ImportAsync(edgeList())).GraphId();
                return () => client.RunAsync($"experiments/{experiment}", new { graphId, p, trials });
            },
        };
    }

    private string HeavyTailedEdgeList() => WriteOnce("heavy-tailed", () => Engine.Generate("chung-lu", HeavyTailed));

    private string WriteOnce(string name, Func<Domain.Graphs.Graph> make)
    {
        var path = Path.Combine(options.Scratch, name + ".edges");
        if (!File.Exists(path))
        {
            Engine.Export(make(), path);
        }

        return path;
    }

    private sealed record RealNetwork(string Id, string Name, string File);
}
