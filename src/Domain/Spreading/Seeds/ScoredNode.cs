using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Spreading.Seeds;

/// <summary>A node with a score. The better one sorts first: the higher score, and then the earlier node.</summary>
internal readonly record struct ScoredNode(int Node, long Score) : IComparable<ScoredNode>
{
    /// <summary>The best few in order, without holding the rest.</summary>
    public static ScoredNode[] Best(IEnumerable<ScoredNode> nodes, int count)
    {
        var reversed = Comparer<ScoredNode>.Create((first, second) => second.CompareTo(first));
        var worstFirst = new PriorityQueue<ScoredNode, ScoredNode>(reversed);
        foreach (var node in nodes)
        {
            if (worstFirst.Count < count)
            {
                worstFirst.Enqueue(node, node);
            }
            else if (node.CompareTo(worstFirst.Peek()) < 0)
            {
                worstFirst.EnqueueDequeue(node, node);
            }
        }

        return [.. worstFirst.UnorderedItems.Select(item => item.Element).Order()];
    }

    /// <summary>The nodes with the longest lists, in order.</summary>
    public static int[] Hubs(Adjacency graph, int count)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).Select(node => new ScoredNode(node, graph.Degree(node)));
        return Array.ConvertAll(Best(nodes, count), hub => hub.Node);
    }

    public int CompareTo(ScoredNode other) =>
        Score != other.Score ? other.Score.CompareTo(Score) : Node.CompareTo(other.Node);
}
