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

/// <summary>The draws that linked one arriving node.</summary>
public sealed record TracedArrival(string Node, IReadOnlyList<TracedDraw> Draws);

/// <summary>One uniform number and the node in whose cumulative bin it landed.</summary>
/// <param name="Accepted">False for a repeat, which is drawn again.</param>
/// <param name="BinStart">Where the target's bin begins, as a share of the total weight.</param>
/// <param name="BinEnd">Where it ends.</param>
public sealed record TracedDraw(double U, string Target, bool Accepted, double BinStart, double BinEnd);
