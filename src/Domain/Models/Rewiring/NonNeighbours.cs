using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>
/// The unlinked pairs of a dense graph, as a list for each node that changes in constant time. It takes 4n² bytes.
/// A graph that links over half of its pairs within the size limits has fewer than 65,536 nodes.
/// </summary>
internal sealed class NonNeighbours(int nodes)
{
    private readonly ushort[][] lists = NewRows(nodes);
    private readonly ushort[][] places = NewRows(nodes);
    private readonly int[] counts = new int[nodes];

    public ReadOnlySpan<ushort> Of(int node) => lists[node].AsSpan(0, counts[node]);

    public void Add(int one, int other)
    {
        Place(one, other, counts[one]++);
        Place(other, one, counts[other]++);
    }

    /// <summary>The last of each list takes the place of the node that leaves it.</summary>
    public void Remove(int one, int other)
    {
        Place(one, lists[one][--counts[one]], places[one][other]);
        Place(other, lists[other][--counts[other]], places[other][one]);
    }

    private static ushort[][] NewRows(int nodes) =>
        [.. Enumerable.Range(0, nodes).Select(_ => LargeArray.Uninitialized<ushort>(nodes))];

    private void Place(int node, int member, int place)
    {
        lists[node][place] = (ushort)member;
        places[node][member] = (ushort)place;
    }
}
