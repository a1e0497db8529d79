using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Pictures;

/// <summary>The values that a drawing can colour and size its nodes by. Each is that of the whole graph.</summary>
internal static class PictureColumns
{
    public static IEnumerable<PictureColumn> Of(
        Network network, List<int> nodes, IReadOnlyList<NodeColumn> jobColumns, RunContext run)
    {
        var graph = network.Graph;
        var shellOf = network.Layers(Layering.Shell, run).ShellOf;
        var layerOf = network.Layers(Layering.Onion, run).ShellOf;
        yield return Computed("shell", node => shellOf[node]);
        yield return Computed("onionLayer", node => layerOf[node]);
        if (graph.IsDirected)
        {
            var (incoming, outgoing) = (graph.Incoming(run), graph.Outgoing(run));
            yield return Computed("inDegree", node => incoming.Degree(node));
            yield return Computed("outDegree", node => outgoing.Degree(node));
        }

        if (graph.IsWeighted)
        {
            var undirected = graph.Adjacency(run);
            yield return Computed("strength", node => undirected.WeightsOf(node).ToArray().Sum());
        }

        foreach (var column in jobColumns)
        {
            yield return Stored(column, ColumnSource.Job);
        }

        foreach (var column in network.Columns)
        {
            yield return Stored(column, ColumnSource.Graph);
        }

        PictureColumn Computed(string name, Func<int, double> valueOf) =>
            new(name, NodeColumnType.Number, ColumnSource.Structure, [.. nodes.Select(node => (object)valueOf(node))]);

        PictureColumn Stored(NodeColumn column, ColumnSource source) =>
            new(column.Name, column.Type, source, [.. nodes.Select(node => column[node])]);
    }
}
