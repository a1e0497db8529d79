using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Models;

/// <summary>Every model, each on one line. Its route, schema, job kind and form follow from here.</summary>
public static class ModelCatalog
{
    public static IReadOnlyList<Kind<GraphModel>> All { get; } =
    [
        new("barabasi-albert", new BarabasiAlbert { N = 10_000, M = 3 }) { Title = "Barabási-Albert" },
        new("preferential-attachment", new PreferentialAttachment { N = 10_000, M = 8, Delta = -6 }),
        new("erdos-renyi", new ErdosRenyi { N = 10_000, P = 0.001 }) { Title = "Erdős-Rényi" },
        new("chung-lu", new ChungLu { N = 20_000, Alpha = 1.3, B = 3 }) { Title = "Chung-Lu" },
        new("stochastic-block", new StochasticBlock { Sizes = [200, 800, 4000], Kernel = CoreAndPeriphery }),
        new("random-intersection", new RandomIntersection { N = 10_000, Beta = 0.5, Gamma = 2, Alpha = 1.8 }),
        new("rewired", new Rewired()),
        new("watts-strogatz", new WattsStrogatz { N = 1000, K = 10, P = 0.05 }) { Title = "Watts-Strogatz" },
        new("holme-kim", new HolmeKim { N = 10_000, M = 4, P = 0.6 }) { Title = "Holme-Kim" },
        new("configuration", new Configuration { N = 10_000, Exponent = 2.3 }),
        new("price", new Price { N = 10_000, M = 4 }),
        new("subgraph", new Subgraph()),
    ];

    public static Kind<GraphModel>? Named(string name) => All.FirstOrDefault(model => model.Name == name);

    private static double[][] CoreAndPeriphery => [[800, 60, 10], [60, 90, 6], [10, 6, 3]];
}
