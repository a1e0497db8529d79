using System.Diagnostics;
using System.Text.Json;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Centrality;

/// <summary>The measures against igraph's, through igraph_measures.py.</summary>
public class IgraphTests
{
    private const string Python = "/usr/bin/python3";
    private const int PeersMissing = 3;

    [SkippableFact]
    public void Every_node_gets_what_igraph_gives_it()
    {
        var heavyTailed = PlainGraph.HeavyTailed(nodes: 700, draws: 1500);
        List<Graph> graphs =
        [
            Of(1), Of(6), Path(2), Path(90), Ring(70), Complete(9), PlainGraph.Grid(9, 14), heavyTailed,
            Graph.FromEdges(700, heavyTailed.Edges(), directed: true),
        ];
        RandomGraphs.Any.ForAll(graphs.Add);
        Small.ForAll(graph => graphs.Add(Bipartite(graph)), count: 50);

        var answers = AskIgraph(graphs);

        Assert.Equal(graphs.Count, answers.Length);
        foreach (var (place, (graph, expected)) in graphs.Zip(answers).Index())
        {
            var found = graph.Centralities();
            foreach (var (measure, values) in expected)
            {
                // igraph's iterations are accurate in absolute terms only.
                Measuring.AssertClose(values, found[measure], $"In graph {place}, {measure}", floor: 1e-9);
            }
        }
    }

    private static Graph Bipartite(Graph graph) =>
        Of(graph.NodeCount, [.. graph.Edges().Where(edge => (edge.From + edge.To) % 2 == 1)]);

    private static Dictionary<string, double[]>[] AskIgraph(IEnumerable<Graph> graphs)
    {
        Skip.IfNot(File.Exists(Python), $"There is no {Python}.");
        var script = System.IO.Path.Combine(Repository.Root, "tests/Domain.Tests/Centrality/igraph_measures.py");
        var file = System.IO.Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, JsonSerializer.Serialize(graphs.Select(graph => new
            {
                nodes = graph.NodeCount,
                edges = graph.Ends.ToArray().Chunk(2),
                directed = graph.IsDirected,
                weights = graph.Weights.ToArray(),
            })));
            using var process = Process.Start(new ProcessStartInfo(Python, [script, file])
            {
                RedirectStandardOutput = true,
            })!;
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Skip.If(process.ExitCode == PeersMissing, $"igraph or NumPy is not installed for {Python}.");
            Assert.Equal(0, process.ExitCode);
            return JsonSerializer.Deserialize<Dictionary<string, double[]>[]>(output)!;
        }
        finally
        {
            File.Delete(file);
        }
    }
}
