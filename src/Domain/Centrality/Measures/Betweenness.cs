using Corewalk.Domain.Centrality.Paths;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// The share of shortest paths that pass through a node, summed over all pairs of other nodes (Brandes 2001,
/// doi:10.1080/0022250X.2001.9990249). Sampled sources are scaled up to all (Brandes and Pich 2007).
/// </summary>
internal sealed class Betweenness : Measure
{
    public override EdgeData Uses => EdgeData.Directions;

    public override bool TakesSources => true;

    public override double EstimateSteps(Workload work) => (30 * work.Size) + work.Searches(sourcesAtOnce: 8);

    public override double EstimateBytes(GraphSize size, int threads) =>
        (3 * SearchLayout.EstimateBytes(size)) + (80 * size.Nodes) + Brandes.EstimateBytes(size, threads);

    public override MeasureValues Compute(MeasureInput input, RunContext run) => new(
        input.IsSampled || input.Graph.IsDirected ? FromSources(input, run) : FromCore(input, run),
        Exact: !input.IsSampled);

    private static double[] FromSources(MeasureInput input, RunContext run)
    {
        var layout = input.LayoutAlongArrows(run);
        int[] sizes = [.. Enumerable.Repeat(1, input.NodeCount)];
        var dependencies = Brandes.Dependencies(layout, layout.SourcesAmong(input.Sources), sizes, run);
        var scale = (input.Graph.IsDirected ? 1 : 0.5) * input.NodeCount / input.Sources.Length;
        return Array.ConvertAll(layout.Numbering.Restore(dependencies), dependency => scale * dependency);
    }

    /// <summary>Searches only the 2-core, where each node stands for the trees that hang from it.</summary>
    private static double[] FromCore(MeasureInput input, RunContext run)
    {
        var trees = HangingTrees.Of(input.Graph, run.Quiet());
        var core = new Renumbering(trees.Core, input.NodeCount);
        var layout = SearchLayout.Of(core.Apply(input.Adjacency(run), run), run);
        var sizes = Array.ConvertAll(layout.Numbering.Nodes, number => trees.Sizes[core.Nodes[number]]);
        var inCore = core.Restore(layout.Numbering.Restore(Brandes.Dependencies(layout, layout.Sources, sizes, run)));
        return AtEachNode(input.NodeCount, node => trees.PairsThrough[node] + (inCore[node] / 2));
    }
}
