using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Models;

/// <summary>A drawn graph, with what the user should know about it.</summary>
public sealed record GeneratedGraph(Graph Graph)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Parameters that the model drew for itself, by field name.</summary>
    public IReadOnlyDictionary<string, int>? Drawn { get; init; }

    public IReadOnlyList<TracedArrival>? Trace { get; init; }

    /// <summary>What the model drew for each node, such as its block or its weight.</summary>
    public IReadOnlyList<NodeColumn> Columns { get; init; } = [];

    /// <summary>For a part of another graph, each node's number there. Null if the nodes are the same.</summary>
    internal int[]? SourceNodes { get; init; }
}
