namespace Corewalk.Domain.Spreading;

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
            else
            {
                worstFirst.EnqueueDequeue(node, node);
            }
        }

        return [.. worstFirst.UnorderedItems.Select(item => item.Element).Order()];
    }

    public int CompareTo(ScoredNode other) =>
        Score != other.Score ? other.Score.CompareTo(Score) : Node.CompareTo(other.Node);
}
