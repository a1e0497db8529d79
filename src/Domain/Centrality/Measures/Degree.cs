using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The number of a node's neighbours, or of its edges in one direction.</summary>
internal sealed class Degree(EdgeDirection direction) : Measure
{
    public override EdgeData Needs => direction == EdgeDirection.All ? EdgeData.None : EdgeData.Directions;

    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var graph = input.Graph.View(direction, run.Quiet());
        return new MeasureValues(AtEachNode(graph.NodeCount, node => graph.Degree(node)));
    }
}
