using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;

namespace Corewalk.Domain.Tests.Models;

public class ModelColumnTests
{
    [Fact]
    public void The_block_model_keeps_each_nodes_block() => Assert.Equal(
        [0, 0, 1, 1, 1], Column(new StochasticBlock { Sizes = [2, 3], Kernel = [[1, 1], [1, 1]] }, "block").Numbers);

    [Fact]
    public void Chung_Lu_keeps_each_nodes_weight() =>
        Assert.Equal([3, 0.5, 7, 1], Column(new ChungLu { Weights = [3, 0.5, 7, 1] }, "weight").Numbers);

    [Fact]
    public void Random_intersection_keeps_weights_and_gives_attributes_none()
    {
        var model = new RandomIntersection { N = 10, Beta = 0.3, Gamma = 1, Alpha = 2, B = 4 };

        var weights = Column(model, "weight").Numbers;
        var bipartite = Column(model with { Output = IntersectionOutput.Bipartite }, "weight").Numbers;

        Assert.Equal(10, weights.Distinct().Count(weight => weight >= 4));
        Assert.Equal([.. weights, double.NaN, double.NaN, double.NaN], bipartite);
    }

    private static NodeColumn Column(GraphModel model, string name) =>
        model.Run().Columns.Single(column => column.Name == name);
}
