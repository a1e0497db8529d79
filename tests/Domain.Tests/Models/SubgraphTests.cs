using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Models;

public class SubgraphTests
{
    // The pair 0→1, and the cycle 2→4→5→2 with a tail to 3.
    private static readonly Network Source = new(
        Graph.FromEdges(6, [(0, 1), (2, 4), (5, 3), (4, 5), (5, 2)], directed: true, weights: [1, 2, 3, 4, 5]))
    {
        Columns = [NodeColumn.OfText("letter", ["a", "b", "c", "d", "e", "f"])],
    };

    [Theory]
    [InlineData("{}", "2c 3d 4e 5f", "2→4:2 5→3:3 4→5:4 5→2:5")]
    [InlineData("""{"keep": "largest-strong-component"}""", "2c 4e 5f", "2→4:2 4→5:4 5→2:5")]
    [InlineData("""{"keep": "core", "k": 2}""", "2c 4e 5f", "2→4:2 4→5:4 5→2:5")]
    [InlineData("""{"keep": "core", "k": 1}""", "0a 1b 2c 3d 4e 5f", "0→1:1 2→4:2 5→3:3 4→5:4 5→2:5")]
    public void Keeps_labels_columns_directions_and_weights(string json, string nodes, string edges)
    {
        var model = Drawing.Read("subgraph", json);

        var part = Network.Of(model.Run(source: Source.Graph), new Origin(model, default), Source);

        var (graph, labels) = (part.Graph, part.Labels);
        Assert.True(graph.IsDirected);
        Assert.Equal(nodes.Split(), Enumerable.Range(0, graph.NodeCount).Select(i => labels[i] + part.Columns[0][i]));
        Assert.Equal(
            edges.Split(),
            graph.Edges().Select((edge, i) => $"{labels[edge.From]}→{labels[edge.To]}:{graph.Weights[i]}"));
    }

    [Fact]
    public void A_core_past_the_highest_shell_is_refused() => Assert.Contains(
        "k must be at most 2",
        Assert.Throws<InputException>(() => new Subgraph { Keep = SubgraphPart.Core, K = 3 }.Run(source: Source.Graph))
            .Message);

    [Fact]
    public void Says_what_it_left_out_and_when_components_tie() => Assert.Equal(
        [
            "This keeps 2 of 5 nodes and 1 of 3 edges.",
            "Self-loops and parallel edges were dropped.",
            "2 components are equally large, and the one with the earliest node was kept.",
        ],
        new Subgraph().Run(source: TestGraphs.Of(5, (0, 1), (1, 0), (2, 3))).Notes);

    [SkippableFact]
    public void The_largest_component_of_GrQc_has_its_known_size() => Assert.Equal(
        new GraphSize(4158, 13_422), new Subgraph().Draw(source: SharedNetworks.Load("ca-GrQc.txt.gz").Graph).Size);
}
