using System.Text.Json;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Studies;

namespace Corewalk.Benchmarks;

/// <summary>The engine, called with a job's parameters. A graph is returned ready to query.</summary>
internal static class Engine
{
    public static RunContext Run { get; } = new();

    public static Graph Generate(string model, object parameters, Graph? source = null) =>
        Indexed(Read(ModelCatalog.All, model, parameters).Generate(new Seed(1), Run, source).Graph);

    public static Graph Import(string path, bool directed = false)
    {
        using var file = File.OpenRead(path);
        var options = new ImportOptions { FileName = Path.GetFileName(path), Directed = directed };
        return Indexed(GraphImporter.Read(file, options, Run).Graph);
    }

    /// <summary>Peeling is included, since the network is new each time.</summary>
    public static ExperimentResult Measure(string experiment, object parameters, Graph graph) =>
        Read(ExperimentCatalog.All, experiment, parameters).Run(new Network(graph), new Seed(1), Run);

    /// <summary>Writes a plain edge list of nodes numbered from 0, which the peers can read too.</summary>
    public static void Export(Graph graph, string path)
    {
        using var file = File.Create(path);
        var labels = NodeLabels.Numbered(graph.NodeCount);
        GraphExporter.Prepare(ExportFormat.Edgelist, graph, labels, () => default).WriteTo(file, default);
    }

    private static Graph Indexed(Graph graph)
    {
        graph.Adjacency(Run);
        return graph;
    }

    private static T Read<T>(IEnumerable<Kind<T>> kinds, string name, object parameters)
        where T : Parameters
    {
        var fields = JsonSerializer.SerializeToNode(parameters)!.AsObject();
        return ParameterReader.Read(kinds.Single(kind => kind.Name == name), fields);
    }
}
