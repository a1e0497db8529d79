using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// Live arrows of which at most one points to each node. They form trees, some of which hang from a cycle, so a node
/// reaches its subtree, and a node on a cycle its whole component.
/// </summary>
internal abstract class LiveForest(Adjacency outgoing, CancellationToken cancellation) : ArrowSample(outgoing.NodeCount)
{
    public const int NoParent = -1;

    private const int NodesBetweenChecks = 1 << 14;

    private readonly int[] subtree = LargeArray.Uninitialized<int>(outgoing.NodeCount);

    // Each node's children whose subtrees have not been added to its own.
    private readonly int[] pending = LargeArray.Uninitialized<int>(outgoing.NodeCount);

    /// <summary>Where each node's live arrow comes from.</summary>
    protected int[] Parents { get; } = LargeArray.Uninitialized<int>(outgoing.NodeCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override int FollowLiveArrows(int count)
    {
        var (queue, parents) = (Queue, Parents);
        for (var head = 0; head < count; head++)
        {
            if (head % NodesBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            var node = queue[head];
            foreach (var target in outgoing.Neighbours(node))
            {
                if (parents[target] == node && Reached.Add(target))
                {
                    queue[count++] = target;
                }
            }
        }

        return count;
    }

    protected sealed override void DropArrowsIntoReached()
    {
        for (var node = 0; node < Parents.Length; node++)
        {
            Parents[node] = Reached.Contains(node) ? NoParent : Parents[node];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override ReadOnlySpan<int> ReachOfEach()
    {
        Array.Fill(subtree, 1);
        Array.Clear(pending);
        foreach (var parent in Parents)
        {
            if (parent != NoParent)
            {
                pending[parent]++;
            }
        }

        AddUpTrees();
        cancellation.ThrowIfCancellationRequested();
        for (var node = 0; node < pending.Length; node++)
        {
            if (pending[node] > 0)
            {
                ShareAroundCycle(node);
            }
        }

        return subtree;
    }

    /// <summary>Passes subtrees up from the leaves. Only the nodes on cycles are left pending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUpTrees()
    {
        var (ready, parents, pending, subtree) = (Queue, Parents, this.pending, this.subtree);
        var count = 0;
        for (var node = 0; node < pending.Length; node++)
        {
            ready[count] = node;
            count += pending[node] == 0 ? 1 : 0;
        }

        for (var head = 0; head < count; head++)
        {
            var parent = parents[ready[head]];
            if (parent != NoParent)
            {
                subtree[parent] += subtree[ready[head]];
                ready[count] = parent;
                count += --pending[parent] == 0 ? 1 : 0;
            }
        }
    }

    private void ShareAroundCycle(int start)
    {
        var total = subtree[start];
        for (var node = Parents[start]; node != start; node = Parents[node])
        {
            total += subtree[node];
        }

        for (var node = start; pending[node] > 0; node = Parents[node])
        {
            (subtree[node], pending[node]) = (total, 0);
        }
    }
}
