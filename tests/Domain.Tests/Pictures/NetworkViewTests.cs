using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Pictures;

public class NetworkViewTests
{
    private const int Nodes = 12;

    private static readonly Gen<(int From, int To)[]> Arrows = Gen.Select(Gen.Int[0, Nodes - 1], Gen.Int[0, Nodes - 1])
        .Array[0, 90]
        .Select(pairs => pairs.Where(pair => pair.Item1 != pair.Item2).Distinct().ToArray());

    [Fact]
    public void Arrows_keep_their_directions_and_weights_and_a_mutual_pair_is_never_split() =>
        Gen.Select(Arrows, Gen.Int[1, Nodes + 2], Gen.Int[0, 90]).ForAll(request =>
        {
            var (arrows, maxNodes, maxEdges) = request;
            var graph = Graph.FromEdges(Nodes, arrows, directed: true, arrows.Select(WeightOf));

            var picture = Draw(new Network(graph), new() { MaxNodes = maxNodes, MaxEdges = maxEdges });

            int[] nodes = [.. picture.Nodes.Select(node => int.Parse(node.Node, provider: null))];
            var among = arrows.Where(arrow => nodes.Contains(arrow.From) && nodes.Contains(arrow.To)).ToHashSet();
            var drawn = picture.Edges.Select(edge => (From: nodes[edge[0]], To: nodes[edge[1]])).ToList();
            Assert.True(picture.Directed);
            Assert.Subset(among, drawn.ToHashSet());
            Assert.Equal(drawn.Select(WeightOf), picture.Weights);
            Assert.InRange(drawn.Count, among.Count <= maxEdges ? among.Count : maxEdges / 2, maxEdges);
            Assert.All(drawn, arrow =>
                Assert.Equal(among.Contains((arrow.To, arrow.From)), drawn.Contains((arrow.To, arrow.From))));
            Assert.Equal(nodes.Length < Nodes || drawn.Count < arrows.Length, picture.Sampled);
            Assert.Equal(picture.Sampled, picture.Notes.Count > 0);
        });

    [Fact]
    public void An_undirected_graph_within_the_limits_is_drawn_whole_with_each_edge_once()
    {
        var graph = Graph.FromEdges(4, [(2, 0), (0, 1), (1, 2)]);

        var picture = Draw(new Network(graph), new() { MaxNodes = 4, MaxEdges = 3 });

        Assert.Equal(["0", "1", "2", "3"], picture.Nodes.Select(node => node.Node));
        Assert.Equal([(0, 1), (0, 2), (1, 2)], picture.Edges.Select(edge => (edge[0], edge[1])).Order());
        Assert.Equal((false, false, null), (picture.Sampled, picture.Directed, picture.Weights));
    }

    [Fact]
    public void A_sample_gives_its_nodes_the_values_that_they_have_in_the_whole_graph()
    {
        var graph = Graph.FromEdges(4, [(0, 1), (1, 0), (1, 2), (2, 0), (3, 1)], directed: true, [1, 2, 4, 8, 16]);
        var network = new Network(graph) { Columns = [NodeColumn.OfText("club", ["a", "b", "c", null])] };
        var power = NodeColumn.OfNumbers("power", [1.5, 2.5, 3.5, 4.5]);

        var picture = Draw(network, new() { MaxNodes = 2, Include = ["3", "1"], JobColumns = [power] });

        Assert.Equal(
            [
                ("shell", ColumnSource.Structure, 1.0, 2.0),
                ("onionLayer", ColumnSource.Structure, 1.0, 2.0),
                ("inDegree", ColumnSource.Structure, 0.0, 2.0),
                ("outDegree", ColumnSource.Structure, 1.0, 2.0),
                ("strength", ColumnSource.Structure, 16.0, 23.0),
                ("power", ColumnSource.Job, 4.5, 2.5),
                ("club", ColumnSource.Graph, null, "b"),
            ],
            picture.Columns.Select(column => (column.Name, column.Source, column.Values[0], column.Values[1])));
    }

    private static double WeightOf((int From, int To) arrow) => (100 * arrow.From) + arrow.To;

    private static NetworkPicture Draw(Network network, PictureOptions options) =>
        PictureSampler.Network(network, options, RunContext.Default);
}
