using Corewalk.Domain.Graphs;
using Corewalk.Domain.Spectra;
using Corewalk.Domain.Tests.Support;
using MathNet.Numerics.LinearAlgebra;
using static Corewalk.Domain.Tests.Support.TestGraphs;

namespace Corewalk.Domain.Tests.Spectra;

public class NonBacktrackingTests
{
    [Fact]
    public void The_threshold_is_one_over_the_leading_eigenvalue_of_the_Ihara_Bass_matrix() => Small.ForAll(graph =>
    {
        if (Threshold(graph) is not { } threshold)
        {
            Assert.True(graph.AsNetwork().Decompose(OneThread).Shell.Max() < 2);
            return;
        }

        var n = graph.NodeCount;
        var matrix = Matrix<double>.Build.Dense(2 * n, 2 * n, (row, column) => (row < n, column < n) switch
        {
            (true, true) => graph.Neighbours(row).Contains(column) ? 1 : 0,
            (true, false) => row == column - n ? 1 - graph.Neighbours(row).Length : 0,
            _ => row - n == column ? 1 : 0,
        });

        // The dense solver finds a double root, as a lone cycle has, to only half its digits.
        Assert.Equal(matrix.Evd().EigenValues.Max(value => value.Real), 1 / threshold, 1e-6);
    });

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void Three_long_paths_between_two_nodes_double_the_walks_once_a_path(int length)
    {
        var edges = from path in Enumerable.Range(0, 3)
                    from step in Enumerable.Range(0, length)
                    select (Node(path, step), Node(path, step + 1));

        Assert.Equal(Math.Pow(2, -1.0 / length), Threshold(Graph.FromEdges(3 * length - 1, edges))!.Value, 1e-9);

        int Node(int path, int step) => step == 0 ? 0 : step == length ? 1 : 1 + (path * (length - 1)) + step;
    }

    [Fact]
    public void A_small_dense_component_sets_the_threshold_beside_a_large_sparse_one()
    {
        var clique = Complete(4).Edges().Select(edge => (5000 + edge.From, 5000 + edge.To));

        Assert.Equal(0.5, Threshold(Graph.FromEdges(5004, [.. Ring(5000).Edges(), (0, 2500), .. clique]))!.Value, 1e-9);
    }

    private static double? Threshold(Graph graph)
    {
        var shells = graph.AsNetwork().Decompose(OneThread).Shell;
        var (threshold, converged) = NonBacktracking.Of(graph.Adjacency(OneThread), shells, OneThread);
        Assert.True(converged);
        return threshold;
    }
}
