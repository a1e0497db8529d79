using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Peeling;

/// <summary>A binary heap of all nodes, least key first, in which a key can be lowered.</summary>
internal sealed class NodeHeap
{
    private const int Removed = -1;

    private readonly double[] keys;
    private readonly int[] nodes;
    private readonly int[] placeOf;

    /// <summary>Takes over <paramref name="keys"/>, one for each node.</summary>
    public NodeHeap(double[] keys)
    {
        this.keys = keys;
        Count = keys.Length;
        nodes = LargeArray.Uninitialized<int>(Count);
        placeOf = LargeArray.Uninitialized<int>(Count);
        for (var node = Count - 1; node >= 0; node--)
        {
            SiftDown(node, keys[node], place: node);
        }
    }

    public int Count { get; private set; }

    public bool Contains(int node) => placeOf[node] != Removed;

    public (int Node, double Key) RemoveLeast()
    {
        var least = (Node: nodes[0], Key: keys[0]);
        Count--;
        SiftDown(nodes[Count], keys[Count], place: 0);
        placeOf[least.Node] = Removed;
        return least;
    }

    public void Lower(int node, double key)
    {
        var place = placeOf[node];
        while (place > 0 && keys[(place - 1) / 2] > key)
        {
            var parent = (place - 1) / 2;
            Put(nodes[parent], keys[parent], place);
            place = parent;
        }

        Put(node, key, place);
    }

    private void SiftDown(int node, double key, int place)
    {
        while (place < Count / 2)
        {
            var child = (2 * place) + 1;
            child += child + 1 < Count && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key)
            {
                break;
            }

            Put(nodes[child], keys[child], place);
            place = child;
        }

        Put(node, key, place);
    }

    private void Put(int node, double key, int place) =>
        (nodes[place], keys[place], placeOf[node]) = (node, key, place);
}
