using System.Runtime.CompilerServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Graphs;

/// <summary>
/// Strongly connected components by depth-first search (Tarjan 1972, doi:10.1137/0201010), without recursion. They
/// are numbered so that every arrow between two of them points to the lower number. Reused from graph to graph.
/// </summary>
internal sealed class StrongComponents(int nodeCount)
{
    public const int BytesPerNode = 28;

    private const int Unvisited = 0;
    private const int Finished = int.MaxValue;
    private const int NodesBetweenChecks = 1 << 14;

    // The earliest visit, counted from 1, among the unfinished nodes that a node is known to reach.
    private readonly int[] lowLink = LargeArray.Uninitialized<int>(nodeCount);
    private readonly Frame[] path = LargeArray.Uninitialized<Frame>(nodeCount);

    // Finished nodes fill this from the front, and the stack of those that wait for their root from the back.
    private readonly int[] nodes = LargeArray.Uninitialized<int>(nodeCount);
    private readonly int[] starts = LargeArray.Zeroed<int>(nodeCount + 1);

    public int Count { get; private set; }

    public int[] ComponentOf { get; } = LargeArray.Uninitialized<int>(nodeCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Members(int component) => nodes.AsSpan(starts[component]..starts[component + 1]);

    /// <summary>Node v points to targets[offsets[v]..offsets[v + 1]].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(int[] offsets, int[] targets, CancellationToken cancellation)
    {
        var (low, path, nodes, componentOf) = (lowLink, this.path, this.nodes, ComponentOf);
        Array.Clear(low);
        int visits = 0, finished = 0, waiting = nodes.Length, count = 0;
        for (var root = 0; root < low.Length; root++)
        {
            if (low[root] != Unvisited)
            {
                continue;
            }

            var depth = 0;
            var (node, arrow, visit) = (root, offsets[root], ++visits);
            var lowest = low[node] = visit;
            while (true)
            {
                if (arrow < offsets[node + 1])
                {
                    var target = targets[arrow++];
                    if (low[target] != Unvisited)
                    {
                        lowest = Math.Min(lowest, low[target]);
                        continue;
                    }

                    low[node] = lowest;
                    path[depth++] = new Frame(node, arrow, visit);
                    (node, arrow, visit) = (target, offsets[target], ++visits);
                    lowest = low[node] = visit;
                    continue;
                }

                if (visit % NodesBetweenChecks == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                }

                if (lowest < visit)
                {
                    low[node] = lowest;
                    nodes[--waiting] = node;
                }
                else
                {
                    while (waiting < nodes.Length && low[nodes[waiting]] >= visit)
                    {
                        var member = nodes[finished++] = nodes[waiting++];
                        (low[member], componentOf[member]) = (Finished, count);
                    }

                    nodes[finished++] = node;
                    (low[node], componentOf[node]) = (Finished, count);
                    starts[++count] = finished;
                }

                if (depth == 0)
                {
                    break;
                }

                (node, arrow, visit) = path[--depth];
                lowest = Math.Min(lowest, low[node]);
            }
        }

        Count = count;
    }

    /// <summary>A node on the search path, the next of its arrows to follow, and when it was first visited.</summary>
    private readonly record struct Frame(int Node, int Arrow, int Visit);
}
