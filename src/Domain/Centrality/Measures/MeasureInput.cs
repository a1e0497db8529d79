using Corewalk.Domain.Centrality.Paths;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The network to be measured, and the searches that several measures share, each made once.</summary>
/// <param name="sources">How many nodes to sample for the measures that search from all. Null for all.</param>
internal sealed class MeasureInput(Network network, int? sources, Seed seed)
{
    private SearchLayout? alongArrows;
    private SearchLayout? undirected;
    private NearbySums? atDistanceTwo;
    private DistanceSums? distances;

    public Network Network { get; } = network;

    public Graph Graph => Network.Graph;

    public int NodeCount => Graph.NodeCount;

    /// <summary>Whether PageRank is to rank senders, by walking against the arrows.</summary>
    public bool RanksSenders { get; init; }

    /// <summary>The nodes to search from, in rising order.</summary>
    public int[] Sources { get; } = Connectivity.Sources.Sample(network.Graph.NodeCount, sources ?? int.MaxValue, seed);

    public bool IsSampled => Sources.Length < NodeCount;

    public static double EstimateSearchBytes(GraphSize size, int threads) =>
        (2 * SearchLayout.EstimateBytes(size)) + (40 * size.Nodes) + DistanceSums.EstimateBytes(size, threads);

    public Adjacency Adjacency(RunContext run) => Graph.Adjacency(run.Quiet());

    public int[] Shells(RunContext run) => Network.Decompose(run.Quiet()).Shell;

    public SearchLayout UndirectedLayout(RunContext run) => undirected ??= SearchLayout.Of(Adjacency(run), run);

    public SearchLayout LayoutAlongArrows(RunContext run) =>
        alongArrows ??= Graph.IsDirected ? SearchLayout.Of(Graph, run) : UndirectedLayout(run);

    /// <summary>The number of nodes at distance 2 from each node, and the sum of their degrees.</summary>
    public NearbySums AtDistanceTwo(RunContext run) =>
        atDistanceTwo ??= NearbySums.Of(UndirectedLayout(run), Adjacency(run).Degree, factors: [0, 1], run);

    /// <summary>A value for each node from its distances to the sources, along the arrows.</summary>
    /// <param name="value">Takes the sums, the node's number in them, and the number of sources other than it.</param>
    public MeasureValues FromDistances(Func<DistanceSums, int, double, double> value, RunContext run)
    {
        // A search against the arrows arrives at the nodes that reach its source.
        var layout = LayoutAlongArrows(run);
        distances ??= DistanceSums.From(layout.SourcesAmong(Sources), layout.Incoming, layout.Outgoing, run);
        var values = new double[NodeCount];
        for (var node = 0; node < values.Length; node++)
        {
            var others = Sources.Length - (Array.BinarySearch(Sources, node) >= 0 ? 1 : 0);
            var number = layout.Numbering.NumberOf[node];
            values[node] = distances.Reaching(number) > 0 ? value(distances, number, others) : 0;
        }

        return new MeasureValues(values, Exact: !IsSampled);
    }
}
