using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Nodes fall into blocks, and the chance that two are linked depends only on their blocks. It makes communities, or
/// a dense core with a sparse periphery.
/// </summary>
/// <remarks>Holland, Laskey and Leinhardt 1983, doi:10.1016/0378-8733(83)90021-7.</remarks>
public sealed record StochasticBlock : GraphModel
{
    private const int MaxBlocks = 2000;

    /// <summary>The number of nodes in each block, for up to 2,000 blocks. Blocks take consecutive nodes.</summary>
    public required IReadOnlyList<int> Sizes { get; init; }

    /// <summary>
    /// A symmetric table with a row and a column for each block. Nodes of blocks a and b are linked with probability
    /// kernel[a][b] / n, capped at 1, where n counts all nodes.
    /// </summary>
    public required IReadOnlyList<IReadOnlyList<double>> Kernel { get; init; }

    private double NodeCount => Sizes.Sum(size => (double)size);

    public override GraphSize ExpectedSize(GraphSize source) =>
        NodeCount > SizeLimits.Ceiling ? new GraphSize(NodeCount, 0) : Blocks().ExpectedSize();

    internal override double[] PredictDegrees(Seed seed, int maxDegree, RunContext run) =>
        BlockDegrees.Predict(Blocks(), maxDegree, run);

    protected override void Check()
    {
        var blocks = Sizes.Count;
        Require(blocks is >= 1 and <= MaxBlocks, "sizes", $"sizes must list 1 to {MaxBlocks:N0} blocks, not {blocks}.");
        Require(Sizes.Min() >= 1, "sizes", $"Each of sizes must be at least 1, not {Sizes.Min()}.");
        Require(
            Kernel.Count == blocks && Kernel.All(row => row.Count == blocks),
            "kernel",
            $"kernel must have {blocks} rows of {blocks} numbers: a row and a column for each of sizes.");
        for (var a = 0; a < blocks; a++)
        {
            for (var b = 0; b < blocks; b++)
            {
                CheckKernelEntry(a, b);
            }
        }
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var graph = Blocks().Draw(seed.Derive("pairs"), run.Stage("Drawing edges", 0, 1));
        var isCapped = Kernel.Max(row => row.Max()) > NodeCount;
        return new GeneratedGraph(graph)
        {
            Columns = [BlockColumn(graph.NodeCount)],
            Notes = isCapped ? ["Some kernel entries are above n, so their probability was capped at 1."] : [],
        };
    }

    private NodeColumn BlockColumn(int nodeCount)
    {
        var blocks = LargeArray.Uninitialized<double>(nodeCount);
        for (int block = 0, start = 0; block < Sizes.Count; start += Sizes[block++])
        {
            blocks.AsSpan(start, Sizes[block]).Fill(block);
        }

        return NodeColumn.OfNumbers("block", blocks);
    }

    private BlockPairs Blocks()
    {
        var nodes = NodeCount;
        return new BlockPairs(Sizes, (a, b) => Kernel[a][b] / nodes);
    }

    private void CheckKernelEntry(int a, int b)
    {
        var entry = Kernel[a][b];
        if (!(entry >= 0 && double.IsFinite(entry)))
        {
            throw new InputException($"kernel[{a}][{b}] must be a finite number of at least 0, not {entry}.", "kernel");
        }

        if (b < a && entry != Kernel[b][a])
        {
            throw new InputException(
                $"kernel must be symmetric, but kernel[{a}][{b}] is {entry} and kernel[{b}][{a}] is {Kernel[b][a]}.",
                "kernel");
        }
    }
}
