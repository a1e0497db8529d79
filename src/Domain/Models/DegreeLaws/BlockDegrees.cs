using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.DegreeLaws;

/// <summary>The exact degree law of a block model: a sum of one independent binomial for each block.</summary>
internal static class BlockDegrees
{
    public static double[] Predict(BlockPairs pairs, int maxDegree, RunContext run)
    {
        var laws = new CountDistribution[pairs.BlockCount];
        run.ForEach(laws.Length, block => laws[block] = LawOf(pairs, block, run));

        var shares = new double[maxDegree + 1];
        for (var block = 0; block < laws.Length; block++)
        {
            laws[block].MixInto(shares, (double)pairs.Size(block) / pairs.NodeCount);
        }

        return shares;
    }

    private static CountDistribution LawOf(BlockPairs pairs, int block, RunContext run)
    {
        // Blocks reached with one probability make one binomial, and most kernels have few distinct entries.
        var partners = Enumerable.Range(0, pairs.BlockCount).AggregateBy(
            other => pairs.Probability(block, other),
            seed: 0,
            (nodes, other) => nodes + pairs.Size(other) - (other == block ? 1 : 0));

        var law = CountDistribution.Certain(0);
        foreach (var (p, nodes) in partners)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            law = law.Plus(CountDistribution.Binomial(nodes, p));
        }

        return law;
    }
}
