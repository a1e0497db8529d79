using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats;

/// <summary>What was read from a file, and how much of it was dropped to leave a simple graph.</summary>
/// <param name="Format">The format that the file was read as.</param>
/// <param name="Records">The edges that the file lists, loops and repeats included.</param>
/// <param name="SelfLoopsDropped">The records that join a node to itself.</param>
/// <param name="DuplicatesMerged">The records that repeat an earlier one, in either direction.</param>
public sealed record ImportSummary(ImportFormat Format, int Records, int SelfLoopsDropped, int DuplicatesMerged);

/// <summary>The simple graph in a file, with notes on what was assumed and dropped.</summary>
public sealed record ImportedGraph(Graph Graph, NodeLabels Labels, ImportSummary Import, IReadOnlyList<string> Notes)
{
    /// <summary>The attributes that the file gives its nodes.</summary>
    public IReadOnlyList<NodeColumn> Columns { get; init; } = [];
}
