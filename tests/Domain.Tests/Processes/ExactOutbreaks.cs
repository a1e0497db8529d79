using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Processes;

/// <summary>
/// The exact law of an outbreak on a tiny graph. Sets of nodes are bit masks. The cascade, SIR and SIS follow every
/// outcome of every round, and linear threshold every choice of live arrows.
/// </summary>
internal sealed class ExactOutbreaks
{
    private readonly int nodes;
    private readonly SpreadingProcess process;
    private readonly double recovery;
    private readonly List<(int From, int To, double Chance)> arrows;
    private readonly Dictionary<(int, int), double[]> finalSizes = [];

    public ExactOutbreaks(Graph graph, ProcessChoice choice, double p)
    {
        (nodes, process, recovery) = (graph.NodeCount, choice.Process, choice.Recovery ?? 1);
        var listed = graph.Edges()
            .Select((edge, index) => (edge.From, edge.To, Weight: graph.IsWeighted ? graph.Weights[index] : 1))
            .ToList();
        listed.AddRange(graph.IsDirected ? [] : listed.ConvertAll(each => (each.To, each.From, each.Weight)));
        arrows = listed.ConvertAll(arrow => (arrow.From, arrow.To, choice.Probability switch
        {
            EdgeProbability.Weights => arrow.Weight,
            EdgeProbability.Contacts => 1 - Math.Pow(1 - p, arrow.Weight),
            EdgeProbability.Uniform when process != SpreadingProcess.LinearThreshold => p,
            _ => 1.0 / listed.Count(other => other.To == arrow.To),
        }));
    }

    /// <summary>Weighted graphs of up to five nodes, directed or not, whose weights suit every process.</summary>
    public static Gen<Graph> Graphs { get; } =
        from nodes in Gen.Int[3, 5]
        from directed in Gen.Frequency((3, Gen.Const(true)), (1, Gen.Const(false)))
        from pairs in Gen.Shuffle(Pairs(nodes, directed))
        from count in Gen.Int[2, 10]
        from percents in Gen.Int[8, 25].Array[10]
        let edges = pairs.Take(count).ToArray()
        select Graph.FromEdges(nodes, edges, directed, percents.Take(edges.Length).Select(each => each / 100.0));

    /// <summary>The final size's law, from seeds drawn from a pool without replacement.</summary>
    public SizeLaw From(int[] pool, int seeds) => SizeLaw.FromPool(pool, seeds, From);

    public SizeLaw From(IEnumerable<int> seeds)
    {
        var mask = seeds.Sum(seed => 1 << seed);
        var law = process == SpreadingProcess.LinearThreshold ? ThresholdSizes(mask) : FinalSizes(mask, recovered: 0);
        return new SizeLaw(law.Index().ToDictionary());
    }

    /// <summary>The law of the number infectious in rounds 0, 1, ….</summary>
    public IEnumerable<SizeLaw> Infectious(int[] seeds)
    {
        Dictionary<(int Infectious, int Recovered), double> states = new() { [(seeds.Sum(seed => 1 << seed), 0)] = 1 };
        while (true)
        {
            yield return new SizeLaw(Totals(states.Select(state => (int.PopCount(state.Key.Infectious), state.Value))));
            states = Totals(
                from state in states
                from next in Round(state.Key.Infectious, state.Key.Recovered)
                select ((next.Infectious, next.Recovered), state.Value * next.Chance));
        }
    }

    private static Dictionary<T, double> Totals<T>(IEnumerable<(T Key, double Chance)> outcomes)
        where T : notnull =>
        outcomes.AggregateBy(each => each.Key, 0.0, (total, each) => total + each.Chance).ToDictionary();

    private static (int, int)[] Pairs(int nodes, bool directed)
    {
        var edges = TestGraphs.Complete(nodes).Edges();
        return directed ? [.. edges, .. edges.Select(edge => (edge.To, edge.From))] : edges;
    }

    private static bool Has(int set, int node) => (set & (1 << node)) != 0;

    private List<(int Infectious, int Recovered, double Chance)> Round(int infectious, int recovered)
    {
        List<(int Infectious, int Recovered, double Chance)> outcomes = [(0, recovered, 1)];
        foreach (var node in Enumerable.Range(0, nodes).Where(node => !Has(recovered, node)))
        {
            var escapes = arrows.Where(arrow => arrow.To == node && Has(infectious, arrow.From))
                .Aggregate(1.0, (product, arrow) => product * (1 - arrow.Chance));
            var isIll = Has(infectious, node) ? 1 - recovery : 1 - escapes;
            var immunity = Has(infectious, node) && process != SpreadingProcess.Sis ? 1 << node : 0;
            outcomes =
            [
                .. outcomes.Select(each => (each.Infectious | (1 << node), each.Recovered, each.Chance * isIll)),
                .. outcomes.Select(each => (each.Infectious, each.Recovered | immunity, each.Chance * (1 - isIll))),
            ];
        }

        return outcomes.FindAll(outcome => outcome.Chance > 0);
    }

    private double[] FinalSizes(int infectious, int recovered)
    {
        if (finalSizes.TryGetValue((infectious, recovered), out var known))
        {
            return known;
        }

        var law = new double[nodes + 1];
        law[int.PopCount(recovered)] = infectious == 0 ? 1 : 0;

        // A round that changes nothing is played again.
        var changes = Round(infectious, recovered).FindAll(next => next.Infectious != infectious);
        foreach (var next in changes)
        {
            foreach (var (size, chance) in FinalSizes(next.Infectious, next.Recovered).Index())
            {
                law[size] += chance * next.Chance / changes.Sum(change => change.Chance);
            }
        }

        return finalSizes[(infectious, recovered)] = law;
    }

    private double[] ThresholdSizes(int seeds)
    {
        var law = new double[nodes + 1];
        Choose([], 1);
        return law;

        void Choose(int[] parents, double chance)
        {
            if (parents.Length == nodes)
            {
                law[Enumerable.Range(0, nodes).Count(node => IsReached(node, parents, nodes))] += chance;
                return;
            }

            var incoming = arrows.FindAll(arrow => arrow.To == parents.Length);
            incoming.ForEach(arrow => Choose([.. parents, arrow.From], chance * arrow.Chance));
            Choose([.. parents, -1], chance * Math.Max(0, 1 - incoming.Sum(arrow => arrow.Chance)));
        }

        bool IsReached(int node, int[] parents, int steps) =>
            node >= 0 && steps >= 0 && (Has(seeds, node) || IsReached(parents[node], parents, steps - 1));
    }
}
