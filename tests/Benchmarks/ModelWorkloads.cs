using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Sampling;

namespace Corewalk.Benchmarks;

/// <summary>Further models at 10^7 edges, beside igraph where it has them. Their peers are in model_peers.py.</summary>
internal sealed class ModelWorkloads(Options options)
{
    private readonly int n = options.Scaled(1_000_000);

    public IEnumerable<Workload> All()
    {
        var (edges, p) = (10 * n, 10.0 / (n - 1));
        yield return Drawn(
            "watts-strogatz", "Watts-Strogatz, p 0.1", new WattsStrogatz { N = n, K = 20, P = 0.1 },
            "watts_strogatz", $"{n}", "20", "0.1");
        yield return Drawn("holme-kim", "Holme-Kim, m 10, p 0.5", new HolmeKim { N = n, M = 10, P = 0.5 });
        yield return Drawn(
            "configuration", "Configuration model, exponent 2.5",
            new Configuration { N = n, Exponent = 2.5, MinDegree = 8 },
            "configuration", $"{n}", "2.5", "8");
        yield return Drawn("price", "Price, m 10", new Price { N = n, M = 10 }, "price", $"{n}", "10");
        yield return Drawn(
            "erdos-renyi-edges", "Erdős-Rényi, fixed edges", new ErdosRenyi { N = n, Edges = edges },
            "fixed_edges", $"{n}", $"{edges}");
        yield return Drawn(
            "erdos-renyi-directed", "Erdős-Rényi, directed", new ErdosRenyi { N = n, P = p, Directed = true },
            "directed_pairs", $"{n}", $"{p}");

        var arrows = new ErdosRenyi { N = n, P = p, Directed = true };
        yield return Derived(
            "subgraph", "Largest strong component", arrows, new Subgraph { Keep = SubgraphPart.LargestStrongComponent },
            "strong_component", $"{n}", $"{p}");

        // One swap an edge keeps the peer's time short.
        var parallel = new Rewired { Method = RewiringMethod.Parallel };
        yield return Derived(
            "rewired-directed", "Rewiring, directed, 1 swap an edge, parallel",
            arrows, parallel with { SwapsPerEdge = 1 },
            "rewired_directed", $"{n}", $"{p}");
        yield return Derived(
            "rewired-parallel", "Rewiring, 10 swaps an edge, parallel",
            new ChungLu { N = n, Alpha = 1.5, B = 6.8 }, parallel);
    }

    private static Workload Drawn(string id, string title, GraphModel model, params string[] peer) => new(id, title)
    {
        Peer = peer.Length == 0 ? null : () => peer,
        Engine = () => () => Draw(model),
    };

    private static Workload Derived(string id, string title, GraphModel from, GraphModel model, params string[] peer) =>
        Drawn(id, title, model, peer) with
        {
            Engine = () =>
            {
                var source = Draw(from);
                return () => Draw(model, source);
            },
        };

    /// <summary>With its neighbour lists both ways, as igraph's graphs have.</summary>
    private static Graph Draw(GraphModel model, Graph? source = null)
    {
        var graph = model.Generate(new Seed(1), Engine.Run, source).Graph;
        graph.Outgoing(Engine.Run);
        graph.Incoming(Engine.Run);
        return graph;
    }
}
