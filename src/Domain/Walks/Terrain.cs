using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure;

namespace Corewalk.Domain.Walks;

/// <summary>
/// What a strategy steers by. It climbs the first ranking while it can, and otherwise follows the second, or with
/// none takes any unvisited neighbour.
/// </summary>
internal readonly record struct Steering(Ranking? Climb, Ranking? Otherwise);

/// <summary>A graph as walks see it. Each ranking is built when first needed, and serves every target.</summary>
internal sealed class Terrain(Adjacency graph, Layers layers)
{
    private const int LocalOrder = 2;
    private const string StageName = "Ranking neighbours";

    private Ranking? byDegree;
    private Ranking? byShell;
    private Ranking? byLocalCoreness;

    public Adjacency Graph { get; } = graph;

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

    private Ranking ByShell(RunContext run) =>
        byShell ??= new Ranking(Graph, Layers.ShellOf, run.Stage(StageName, 0, 0.7));

    private Ranking ByLocalCoreness(RunContext run) => byLocalCoreness ??= new Ranking(
        Graph,
        LocalCoreness.AtOrder(Graph, LocalOrder, run.Stage("Estimating local coreness", 0, 0.4)),
        run.Stage(StageName, 0.4, 0.7));

    private Ranking ByDegree(RunContext run) => byDegree ??= new Ranking(
        Graph,
        [.. Enumerable.Range(0, Graph.NodeCount).Select(Graph.Degree)],
        run.Stage(StageName, 0.7, 1));
}
