namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>
/// Kendall's rank correlation: the pairs that two rankings order alike, less those that they order oppositely
/// (Kendall 1938 and 1945). It is counted in O(n log n).
/// </summary>
/// <param name="A">As a share of all pairs. Null for a single node.</param>
/// <param name="B">With the correction for ties. Null where a ranking ties every pair.</param>
internal readonly record struct KendallTau(double? A, double? B)
{
    public static KendallTau Of(NodeRanking first, NodeRanking second)
    {
        double excess = first.Groups > second.Groups ? Excess(first, second) : Excess(second, first);
        var untied = (double)(first.Pairs - first.TiedPairs) * (second.Pairs - second.TiedPairs);
        return new KendallTau(
            first.Pairs > 0 ? excess / first.Pairs : null,
            untied > 0 ? Math.Clamp(excess / Math.Sqrt(untied), -1, 1) : null);
    }

    /// <summary>Goes up one ranking, while a Fenwick tree counts the nodes passed by their other group.</summary>
    private static long Excess(NodeRanking walked, NodeRanking counted)
    {
        var tree = new int[counted.Groups + 1];
        var passedIn = new int[counted.Groups];
        long excess = 0, passed = 0;
        for (var step = 0; step < walked.Groups; step++)
        {
            var tied = walked.Group(step);
            foreach (var node in tied)
            {
                var group = counted.GroupOf[node];
                long below = 0;
                for (var i = group; i > 0; i &= i - 1)
                {
                    below += tree[i];
                }

                var above = passed - below - passedIn[group];
                excess += below - above;
            }

            foreach (var node in tied)
            {
                var group = counted.GroupOf[node];
                passedIn[group]++;
                for (var i = group + 1; i < tree.Length; i += i & -i)
                {
                    tree[i]++;
                }
            }

            passed += tied.Length;
        }

        return excess;
    }
}
