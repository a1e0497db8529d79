using System.Text;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure;
using Corewalk.Domain.Structure.Listing;
using Corewalk.Domain.Tests.Support;
using CsCheck;

using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Structure;

public class NodeListingTests
{
    [Fact]
    public void A_page_is_a_slice_of_the_stably_sorted_rows() =>
        Gen.Select(Small, Gen.Enum<NodeSort>(), Gen.Bool, Gen.Int[0, 20], Gen.Int[0, 30]).ForAll(request =>
        {
            var (graph, sort, descending, offset, limit) = request;
            var (shell, layer) = graph.Prune();
            var neighbours = graph.NeighbourSets();
            var expected = Enumerable.Range(0, graph.NodeCount)
                .OrderBy(node => (descending ? -1 : 1) * Key(node))
                .Select(node => new NodeRow($"{node}", neighbours[node].Count(), shell[node], layer[node]));

            Assert.Equal(
                expected.Skip(offset).Take(limit),
                NodeListing.Page(graph.AsNetwork(), sort, descending, offset, limit, OneThread));

            int Key(int node) => new[] { node, neighbours[node].Count(), shell[node], layer[node] }[(int)sort];
        });

    [Fact]
    public void Labels_sort_as_numbers_by_value_and_then_as_text()
    {
        string[] sorted =
        [
            "-3", "2", "2.5", "7", "007", "10", "99999999999999999", "100000000000000000", "100000000000000001",
            "Infinity", "NaN", "Zoe", "a10", "a2", "é",
        ];
        var labels = sorted.Select((_, i) => sorted[i * 7 % sorted.Length]).ToArray();
        var offsets = Enumerable.Range(0, labels.Length + 1)
            .Select(count => labels[..count].Sum(Encoding.UTF8.GetByteCount));
        var text = Encoding.UTF8.GetBytes(string.Concat(labels));
        var network = new Network(Of(labels.Length), new NodeLabels(text, [.. offsets]));

        Assert.Equal(sorted, Page(descending: false, offset: 0, limit: int.MaxValue));
        Assert.Equal(sorted[3..7], Page(descending: false, offset: 3, limit: 4));
        Assert.Equal(["a2", "a10"], Page(descending: true, offset: 1, limit: 2));

        IEnumerable<string> Page(bool descending, int offset, int limit) =>
            NodeListing.Page(network, NodeSort.Node, descending, offset, limit, OneThread).Select(row => row.Node);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20_000)]
    public void Two_sorted_runs_take_no_more_comparisons_than_a_heap_needs(int offset)
    {
        const int Count = 40_000;
        var comparisons = 0;
        var page = new SortedPage([.. Enumerable.Range(0, Count)], descending: false, offset, 100, default);

        var nodes = page.By((x, y) =>
        {
            comparisons++;
            return Label(x) - Label(y);
        });

        Assert.Equal(Enumerable.Range(offset, 100), nodes.Select(Label));

        // A four-way heap takes 4 comparisons on each of log4(n) levels, and a node goes in and out once at most.
        Assert.InRange(comparisons, Count - 1, 2 * Count * 4 * Math.Log(Count, 4));

        // The even numbers in order, and then the odd ones.
        static int Label(int node) => (2 * (node % (Count / 2))) + (node / (Count / 2));
    }

    [Fact]
    public void A_page_by_value_is_stable_and_has_the_missing_values_last() =>
        Gen.Int[-2, 2].Select(k => k == 1 ? double.NaN : k).Array[0, 30]
            .Select(Gen.Bool, Gen.Int[0, 30], Gen.Int[0, 30])
            .ForAll(request =>
            {
                var (values, descending, offset, limit) = request;
                int[] nodes = [.. Enumerable.Range(0, values.Length)];
                var expected = nodes
                    .OrderBy(node => double.IsNaN(values[node]))
                    .ThenBy(node => descending ? -values[node] : values[node]);

                var page = new SortedPage(nodes, descending, offset, limit, default).ByValue(values);

                Assert.Equal(expected.Skip(offset).Take(limit), page);
            });

    [Theory]
    [InlineData(-1, 5, "offset")]
    [InlineData(0, -1, "limit")]
    public void Refuses_a_negative_window(int offset, int limit, string field)
    {
        var error = Assert.Throws<InputException>(
            () => NodeListing.Page(Path(3).AsNetwork(), NodeSort.Node, false, offset, limit, OneThread));

        Assert.Equal(field, error.Field);
    }
}
