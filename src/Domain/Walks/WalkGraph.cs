using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure;

namespace Corewalk.Domain.Walks;

/// <summary>
/// What a strategy steers by. It climbs the first ranking while it can, and otherwise follows the second, or with
/// none takes any unvisited neighbour.
/// </summary>
internal readonly record struct Steering(RankedNeighbours? Climb, RankedNeighbours? Otherwise);

/// <summary>
/// A graph as walks see it: they follow its arrows, and steer by the structure of the undirected graph. Each ranking
/// is built when first needed, and serves every target.
/// </summary>
internal sealed class WalkGraph(Graph graph, Layers layers, RunContext indexing)
{
    private const int LocalOrder = 2;
    private const string StageName = "Ranking neighbours";

    private readonly Adjacency undirected = graph.Adjacency(indexing);
    private RankedNeighbours? byDegree;
    private RankedNeighbours? byShell;
    private RankedNeighbours? byLocalCoreness;

    public Graph Graph { get; } = graph;

    public Adjacency Outgoing { get; } = graph.Outgoing(indexing);

    public Adjacency Incoming { get; } = graph.Incoming(indexing);

    public Layers Layers { get; } = layers;

    /// <summary>How many rankings these strategies need between them.</summary>
    public static int RankingsFor(IReadOnlyList<WalkStrategy> strategies)
    {
        return OneIfAny(WalkStrategy.Degree, WalkStrategy.ShellDegree, WalkStrategy.Local) +
            OneIfAny(WalkStrategy.Shell, WalkStrategy.ShellDegree) +
            OneIfAny(WalkStrategy.Local);

        int OneIfAny(params WalkStrategy[] users) => strategies.Intersect(users).Any() ? 1 : 0;
    }

    public Steering SteeringOf(WalkStrategy strategy, RunContext run) => strategy switch
    {
        WalkStrategy.Degree => new(null, ByDegree(run)),
        WalkStrategy.Shell => new(ByShell(run), null),
        WalkStrategy.ShellDegree => new(ByShell(run), ByDegree(run)),
        WalkStrategy.Local => new(ByLocalCoreness(run), ByDegree(run)),
        _ => default,
    };

    private RankedNeighbours ByShell(RunContext run) => byShell ??= Rank(Layers.ShellOf, run.Stage(StageName, 0, 0.7));

    private RankedNeighbours ByLocalCoreness(RunContext run) => byLocalCoreness ??= Rank(
        LocalCoreness.AtOrder(undirected, LocalOrder, run.Stage("Estimating local coreness", 0, 0.4)),
        run.Stage(StageName, 0.4, 0.7));

    private RankedNeighbours ByDegree(RunContext run) => byDegree ??= Rank(
        [.. Enumerable.Range(0, undirected.NodeCount).Select(undirected.Degree)], run.Stage(StageName, 0.7, 1));

    private RankedNeighbours Rank(int[] score, RunContext run) => new(Outgoing, Incoming, score, run);
}
