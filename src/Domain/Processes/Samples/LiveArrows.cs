using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>Any set of live arrows. A process says which are live by calling <see cref="Keep"/>.</summary>
internal abstract class LiveArrows(Adjacency outgoing, CancellationToken cancellation) : ArrowSample(outgoing.NodeCount)
{
    public const int BytesPerNode = 12 + ReachCounter.BytesPerNode;
    public const int BytesPerLiveArrow = 16;

    // Node v's live arrows point to targets[offsets[v]..offsets[v + 1]]. The offsets are set up to nextSource.
    private readonly int[] offsets = LargeArray.Zeroed<int>(outgoing.NodeCount + 1);
    private int[] targets = [];
    private int arrowCount;
    private int nextSource;
    private ReachCounter? counter;

    protected Adjacency Outgoing { get; } = outgoing;

    public sealed override void Draw(ref RandomStream random)
    {
        (arrowCount, nextSource) = (0, 0);
        DrawArrows(ref random);
        offsets.AsSpan(nextSource).Fill(arrowCount);
    }

    protected abstract void DrawArrows(ref RandomStream random);

    /// <summary>Makes the arrows at these places in the outgoing lists live. Places rise within a draw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Keep(ReadOnlySpan<int> places)
    {
        cancellation.ThrowIfCancellationRequested();
        if (targets.Length - arrowCount < places.Length)
        {
            Array.Resize(ref targets, (int)Math.Min(2L * (arrowCount + places.Length), Outgoing.Targets.Length));
        }

        var (allOffsets, allTargets, source, count) = (Outgoing.Offsets, Outgoing.Targets, nextSource, arrowCount);
        foreach (var place in places)
        {
            while (allOffsets[source] <= place)
            {
                offsets[source++] = count;
            }

            targets[count++] = allTargets[place];
        }

        (nextSource, arrowCount) = (source, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected sealed override int FollowLiveArrows(int count)
    {
        cancellation.ThrowIfCancellationRequested();
        var (queue, reached) = (Queue, Reached);
        for (var head = 0; head < count; head++)
        {
            foreach (var target in targets.AsSpan(offsets[queue[head]]..offsets[queue[head] + 1]))
            {
                if (reached.Add(target))
                {
                    queue[count++] = target;
                }
            }
        }

        return count;
    }

    protected sealed override void DropArrowsIntoReached()
    {
        for (int node = 0, arrow = 0, kept = 0; node < Outgoing.NodeCount; node++)
        {
            for (; arrow < offsets[node + 1]; arrow++)
            {
                targets[kept] = targets[arrow];
                kept += Reached.Contains(targets[arrow]) ? 0 : 1;
            }

            offsets[node + 1] = kept;
        }
    }

    protected sealed override ReadOnlySpan<int> ReachOfEach() =>
        (counter ??= new ReachCounter(Outgoing.NodeCount, cancellation)).Count(offsets, targets);
}
