using Corewalk.Domain.Graphs;
using Corewalk.Domain.Tests.Support;
using CsCheck;

namespace Corewalk.Domain.Tests.Graphs;

public class SimplifierTests
{
    [Theory]
    [InlineData(6, 30, 200)]
    [InlineData(500, 200_000, 3)]
    public void Keeps_the_first_of_each_edge_in_order(int nodes, int mostEdges, int count)
    {
        var node = Gen.Int[0, nodes - 1];

        Gen.Select(node, node).Array[mostEdges / 2, mostEdges].ForAll(
            edges =>
            {
                var links = edges.Where(edge => edge.Item1 != edge.Item2).ToList();
                var expected = links.DistinctBy(TestGraphs.Unordered).ToArray();
                var ends = TestGraphs.Of(nodes, edges).EndsBuffer;

                var simple = Simplifier.Simplify(nodes, ends, edges.Length, TestGraphs.TwoThreads);

                Assert.True(expected.SequenceEqual(simple.Graph.Edges()));
                Assert.Equal(edges.Length - links.Count, simple.SelfLoops);
                Assert.Equal(links.Count - expected.Length, simple.Repeats);
            },
            count);
    }
}
