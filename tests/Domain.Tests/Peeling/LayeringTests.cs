using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Tests.Structure;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Peeling;

/// <summary>The layerings that need directions or weights.</summary>
public class LayeringTests
{
    [Fact]
    public void Directed_shells_equal_literal_removal() => RandomGraphs.Directed.ForAll(graph =>
    {
        Assert.Equal(Levels(graph, (node, edge) => edge.To == node), ShellsOf(Layering.InShell));
        Assert.Equal(Levels(graph, (node, edge) => edge.From == node), ShellsOf(Layering.OutShell));

        IEnumerable<double> ShellsOf(Layering layering) => Peel(graph, layering).ShellOf.Select(shell => (double)shell);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strength_levels_equal_literal_removal(bool directed) => RandomGraphs.Of(directed, true).ForAll(graph =>
    {
        var expected = Levels(graph, (node, edge) => edge.From == node || edge.To == node);
        var numbered = expected.Append(0).Distinct().Order().ToList();
        var layers = Peel(graph, Layering.Strength);

        Assert.Equal(expected.Select(level => numbered.IndexOf(level)), layers.ShellOf);
        Assert.Equal(expected, expected.Select((_, node) => layers.StrengthOf(layers.RankOfNode(node))!.Value));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(1e-20 / 3)]
    public void Equal_weights_give_the_shells_whatever_their_rounding(double weight)
    {
        var plain = PlainGraph.HeavyTailed(nodes: 2000, draws: 20_000);
        var weighted = Graph.FromEdges(2000, plain.Edges(), weights: Enumerable.Repeat(weight, plain.EdgeCount));
        var (shells, levels) = (Peel(plain, Layering.Shell), Peel(weighted, Layering.Strength));

        Assert.Equal(
            Enumerable.Range(0, 2000).Select(shells.RankOfNode), Enumerable.Range(0, 2000).Select(levels.RankOfNode));
    }

    [Fact]
    public void Levels_are_one_only_if_they_differ_by_rounding()
    {
        var graph = Graph.FromEdges(6, [(0, 1), (2, 3), (4, 5)], weights: [0.3, 0.1 + 0.2, 0.3000000001]);

        Assert.Equal([1, 1, 1, 1, 2, 2], Peel(graph, Layering.Strength).ShellOf);
    }

    [Fact]
    public void In_shell_zero_is_an_ordinary_shell_and_out_shell_zero_is_not()
    {
        var graph = Graph.FromEdges(4, [(0, 1), (1, 2), (2, 1), (2, 3)], directed: true);
        var (inward, outward) = (Peel(graph, Layering.InShell), Peel(graph, Layering.OutShell));

        Assert.Equal([0, 1, 1, 1], inward.ShellOf);
        Assert.Equal([1, 1, 1, 0], outward.ShellOf);
        Assert.Equal((0, 1), (inward.PeripheryRank, outward.PeripheryRank));
        Assert.Empty(inward.Notes());
        Assert.Contains("single shell above shell 0", Assert.Single(outward.Notes()));
    }

    [Theory]
    [InlineData(Layering.InShell, "no directed cycle")]
    [InlineData(Layering.OutShell, "no directed cycle")]
    [InlineData(Layering.Strength, "Every edge has weight 0")]
    public void A_linked_graph_that_is_all_shell_zero_says_why(Layering layering, string reason)
    {
        var graph = Graph.FromEdges(3, [(0, 1), (1, 2)], directed: true, weights: [0, 0]);

        Assert.Contains(reason, Peel(graph, layering).Notes().First());
    }

    [Theory]
    [InlineData(Layering.Shell, "Directions and weights are set aside")]
    [InlineData(Layering.InShell, "Weights are set aside")]
    [InlineData(Layering.Strength, "Directions are set aside")]
    public void Notes_say_what_is_set_aside(Layering layering, string start)
    {
        var graph = Graph.FromEdges(3, [(0, 1), (1, 2)], directed: true, weights: [1, 2]);

        Assert.StartsWith(start, Peel(graph, layering).Notes().Last());
    }

    [Theory]
    [InlineData(Layering.InShell, "in-shell needs a directed graph")]
    [InlineData(Layering.OutShell, "out-shell needs a directed graph")]
    [InlineData(Layering.Strength, "strength needs a weighted graph")]
    public void A_graph_that_lacks_what_a_layering_needs_is_refused(Layering layering, string reason)
    {
        var error = Assert.Throws<InputException>(() => Peel(Ring(4), layering));

        Assert.Contains(reason, error.Message);
        Assert.Equal("layering", error.Field);
    }

    private static Layers Peel(Graph graph, Layering layering) => graph.AsNetwork().Layers(layering, OneThread);

    /// <summary>Removes a node of least summed weight again and again, and notes the highest sum so far.</summary>
    private static double[] Levels(Graph graph, Func<int, (int From, int To), bool> counts)
    {
        var weights = graph.IsWeighted ? graph.Weights.ToArray() : [.. Enumerable.Repeat(1.0, graph.EdgeCount)];
        var edges = graph.Edges().Zip(weights, (ends, weight) => (Ends: ends, Weight: weight)).ToList();
        var left = Enumerable.Range(0, graph.NodeCount).ToList();
        var levels = new double[graph.NodeCount];
        for (var level = 0.0; left.Count > 0;)
        {
            var weakest = left.MinBy(Sum);
            levels[weakest] = level = Math.Max(level, Sum(weakest));
            left.Remove(weakest);
            edges.RemoveAll(edge => edge.Ends.From == weakest || edge.Ends.To == weakest);
        }

        return levels;

        double Sum(int node) => edges.Where(edge => counts(node, edge.Ends)).Sum(edge => edge.Weight);
    }
}
