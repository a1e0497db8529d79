using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Centrality;

/// <summary>
/// Gives every node a value by each measure of importance, from degree and k-shell to PageRank and betweenness.
/// </summary>
public sealed record CentralitiesExperiment : Experiment<CentralitiesResult>
{
    private const int TopNodes = 10;

    public static CentralitiesExperiment Example { get; } = new();

    /// <summary>The measures to compute. Leave it out for all that apply to the graph and stay fast on it.</summary>
    public IReadOnlyList<CentralityMeasure>? Measures { get; init; }

    /// <summary>
    /// Estimate closeness, harmonic and betweenness from this many sampled nodes. Leave it out for exact values.
    /// </summary>
    [Range(1, int.MaxValue)]
    public int? Sources { get; init; }

    private MeasureSelection Selection => new(Measures, Sources);

    public override Experiment BoundTo(Network network, RunContext run) =>
        this with { Measures = Selection.On(network.Graph, run) };

    public override double EstimateBytes(GraphSize size, int threads) => Selection.EstimateBytes(size, threads);

    public override double EstimateSteps(GraphSize size) => Selection.EstimateSteps(size);

    protected override void Check()
    {
        Selection.Check();
        if (Measures is [])
        {
            throw new InputException("measures is empty. Name at least one, or leave it out.", "measures");
        }
    }

    private protected override CentralitiesResult Measure(Network network, Seed seed, RunContext run)
    {
        var (columns, notes) = Selection.Compute(network, ranksSenders: false, seed, run);
        return new CentralitiesResult
        {
            Nodes = network.Graph.NodeCount,
            Sources = Sources,
            Measures = [.. columns.Select(column => Summarize(column, network.Labels))],
            NodeTable = Table.OfNodes(network.Labels, [.. columns.Select(column => column.AsNodeColumn())]),
            Notes = notes,
        };
    }

    private static CentralitySummary Summarize(MeasureColumn column, NodeLabels labels)
    {
        var values = column.Values;
        List<int> top = [];
        for (var node = 0; node < values.Length; node++)
        {
            if (top.Count < TopNodes || values[node] > values[top[^1]])
            {
                var place = top.Count;
                while (place > 0 && values[top[place - 1]] < values[node])
                {
                    place--;
                }

                top.Insert(place, node);
                top.RemoveRange(Math.Min(TopNodes, top.Count), Math.Max(0, top.Count - TopNodes));
            }
        }

        return new CentralitySummary(
            column.Name,
            values.Sum(),
            values[top[0]],
            column.Exact,
            [.. top.Select(node => new TopNode(labels[node], values[node]))]);
    }
}
