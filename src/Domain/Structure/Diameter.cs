using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Structure;

/// <summary>The longest finite distance within a shell.</summary>
internal static class Diameter
{
    public const int ExactUpTo = 2000;

    private const int SourcesAtOnce = 64;
    private const int MaxSweeps = 4;

    /// <summary>Searches breadth-first from every node, 64 sources at a time, each with one bit of a word.</summary>
    public static int Exact(ShellSubgraph shell, RunContext run)
    {
        var search = new ManySourceSearch(shell);
        var longest = 0;
        for (var first = 0; first < shell.NodeCount; first += SourcesAtOnce)
        {
            longest = Math.Max(longest, search.Depth(first, Math.Min(SourcesAtOnce, shell.NodeCount - first), run));
        }

        return longest;
    }

    /// <summary>In each component, searches again from the farthest node found while that goes farther.</summary>
    public static int LowerBound(ShellSubgraph shell, RunContext run)
    {
        var search = new OneSourceSearch(shell);
        var longest = 0;
        for (var start = 0; start < shell.NodeCount; start++)
        {
            if (search.HasVisited(start))
            {
                continue;
            }

            var (farthest, depth) = search.Farthest(start, run);
            for (int sweep = 1, before = 0; sweep < MaxSweeps && depth > before && 2 * depth > longest; sweep++)
            {
                before = depth;
                (farthest, depth) = search.Farthest(farthest, run);
            }

            longest = Math.Max(longest, depth);
        }

        return longest;
    }

    private sealed class ManySourceSearch(ShellSubgraph shell)
    {
        // Bit s of a node's word stands for source s.
        private readonly ulong[] seen = new ulong[shell.NodeCount];
        private readonly ulong[] fresh = new ulong[shell.NodeCount];
        private readonly ulong[] arriving = new ulong[shell.NodeCount];

        /// <summary>The greatest distance from any of these sources.</summary>
        public int Depth(int firstSource, int sources, RunContext run)
        {
            Array.Clear(seen);
            for (var source = 0; source < sources; source++)
            {
                arriving[firstSource + source] = 1UL << source;
            }

            var depth = -1;
            while (Arrive())
            {
                depth++;
                PassOn();
                run.Cancellation.ThrowIfCancellationRequested();
            }

            return depth;
        }

        private bool Arrive()
        {
            ulong anyFresh = 0;
            for (var node = 0; node < seen.Length; node++)
            {
                anyFresh |= fresh[node] = arriving[node] & ~seen[node];
                seen[node] |= arriving[node];
                arriving[node] = 0;
            }

            return anyFresh != 0;
        }

        private void PassOn()
        {
            for (var node = 0; node < fresh.Length; node++)
            {
                var sources = fresh[node];
                if (sources != 0)
                {
                    foreach (var neighbour in shell.Neighbours(node))
                    {
                        arriving[neighbour] |= sources;
                    }
                }
            }
        }
    }

    private sealed class OneSourceSearch(ShellSubgraph shell)
    {
        private readonly int[] queue = LargeArray.Uninitialized<int>(shell.NodeCount);

        // How many searches have reached each node. A search covers a whole component, so its nodes agree.
        private readonly byte[] visits = new byte[shell.NodeCount];

        public bool HasVisited(int node) => visits[node] > 0;

        public (int Node, int Distance) Farthest(int source, RunContext run)
        {
            var mark = ++visits[source];
            queue[0] = source;
            int head = 0, tail = 1, distance = -1;
            while (head < tail)
            {
                distance++;
                for (var levelEnd = tail; head < levelEnd; head++)
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    foreach (var neighbour in shell.Neighbours(queue[head]))
                    {
                        if (visits[neighbour] != mark)
                        {
                            visits[neighbour] = mark;
                            queue[tail++] = neighbour;
                        }
                    }
                }
            }

            return (queue[tail - 1], distance);
        }
    }
}
