namespace Corewalk.Domain.Runs;

/// <summary>The size of a graph. Doubles, because a size that is asked for can be past any integer.</summary>
public readonly record struct GraphSize(double Nodes, double Edges)
{
    /// <summary>Spreading along arrows takes more memory and time than along undirected edges.</summary>
    internal bool IsDirected { get; init; }
}
