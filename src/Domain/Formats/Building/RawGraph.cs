using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>The edges that a file lists, loops and repeats included, and the labels of their nodes.</summary>
internal sealed record RawGraph(ImportFormat Format, EdgeRecords Edges, NodeLabels Labels)
{
    public IReadOnlyList<NodeColumn> Columns { get; init; } = [];
}
