using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using CsCheck;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Pictures;

public class PictureSamplerTests
{
    private static readonly Gen<Layering> Layerings =
        Gen.Bool.Select(onion => onion ? Layering.Onion : Layering.Shell);

    [Fact]
    public void Rings_hold_the_named_nodes_as_many_shells_as_fit_and_the_edges_among_them() =>
        Gen.Select(Small, Layerings, Gen.Int[1, 45], Gen.Int[0, 39].Array[0, 5]).ForAll(request =>
        {
            var (graph, layering, maxNodes, wanted) = request;
            var include = wanted.Select(node => node % graph.NodeCount).ToList();
            var named = include.Distinct().ToList();
            var shellOf = layering == Layering.Shell ? graph.Prune().Shell : graph.Prune().Layer;
            var neighbours = graph.NeighbourSets();

            var picture = Rings(graph, maxNodes, layering, [.. include.Select(node => $"{node}")]);
            var nodes = Numbers(picture);

            Assert.Equal(named, nodes[..named.Count]);
            Assert.Equal(Math.Clamp(maxNodes, named.Count, graph.NodeCount), nodes.Distinct().Count());
            Assert.Equal(
                nodes.Select(node => new PictureNode($"{node}", neighbours[node].Count(), shellOf[node])),
                picture.Nodes);
            Assert.Equal(shellOf.Distinct().Order(), picture.Shells);
            Assert.Equal(Math.Min(picture.Shells.Count, ShellsOf(named) + nodes.Length - named.Count), ShellsOf(nodes));
            Assert.Equal(
                graph.Edges().Where(edge => nodes.Contains(edge.From) && nodes.Contains(edge.To))
                    .Select(Unordered).Order(),
                picture.Edges.Select(edge => Unordered((nodes[edge[0]], nodes[edge[1]]))).Order());
            Assert.Equal(nodes.Length < graph.NodeCount, picture.Sampled);

            int ShellsOf(IEnumerable<int> some) => some.DistinctBy(node => shellOf[node]).Count();
        });

    [Fact]
    public void A_small_sample_of_a_sparse_graph_hangs_together()
    {
        var picture = Rings(PlainGraph.HeavyTailed(nodes: 20_000, draws: 60_000), maxNodes: 300);
        var linked = picture.Edges.SelectMany(edge => edge).ToHashSet();

        Assert.All(picture.Nodes.Index(), node => Assert.Equal(node.Item.Degree > 0, linked.Contains(node.Index)));
        Assert.Contains("sample of 300 of the graph's 20,000 nodes", Assert.Single(picture.Notes));
    }

    [Fact]
    public void A_dense_picture_is_thinned_but_keeps_the_steps_of_a_walk()
    {
        var walk = Enumerable.Range(0, 250).Select(step => $"{step * 7 % 400}").ToArray();
        var picture = Rings(Complete(400), maxNodes: 400, include: walk);
        var edges = picture.Edges.Select(edge => Unordered((edge[0], edge[1]))).ToHashSet();

        Assert.Equal((20_000, 79_800, true), (edges.Count, picture.TotalEdges, picture.Sampled));
        Assert.Subset(edges, Path(walk.Length).Edges().ToHashSet());
        Assert.Contains(picture.Notes, note => note.Contains("20,000 of the 79,800 edges"));
    }

    [Fact]
    public void Growth_keeps_the_order_the_loops_and_the_repeats()
    {
        var graph = new Graph(4, [0, 0, 1, 0, 1, 0, 2, 1, 3, 0], edgeCount: 5, selfLoops: 1, parallelEdges: 1);
        var early = PictureSampler.Growth(graph.AsNetwork(), maxNodes: 3, OneThread);

        Assert.Equal([0, 1, 2], Numbers(early));
        Assert.Equal([[0, 0], [1, 0], [1, 0], [2, 1]], early.Edges);
        Assert.Equal((4, 5, true), (early.TotalNodes, early.TotalEdges, early.Sampled));
        Assert.False(PictureSampler.Growth(graph.AsNetwork(), maxNodes: 9, OneThread).Sampled);
    }

    [Fact]
    public void Growth_stops_at_the_last_node_whose_edges_all_fit()
    {
        var picture = PictureSampler.Growth(Complete(300).AsNetwork(), maxNodes: 300, OneThread);

        Assert.Equal((200, 19_900), (picture.Nodes.Count, picture.Edges.Count));
    }

    [Theory]
    [InlineData(0, "1", "maxNodes", "at least 1")]
    [InlineData(20_001, "1", "maxNodes", "at most 20,000")]
    [InlineData(5, "ghost", "include", "ghost")]
    public void Bad_requests_name_the_field(int maxNodes, string label, string field, string expected)
    {
        var error = Assert.Throws<InputException>(() => Rings(Path(3), maxNodes, include: [label]));

        Assert.Equal(field, error.Field);
        Assert.Contains(expected, error.Message);
    }

    private static NetworkPicture Rings(
        Graph graph, int maxNodes, Layering layering = default, string[]? include = null) =>
        PictureSampler.Rings(graph.AsNetwork(), layering, maxNodes, include ?? [], OneThread);

    private static int[] Numbers(NetworkPicture picture) =>
        [.. picture.Nodes.Select(node => int.Parse(node.Node, provider: null))];
}
