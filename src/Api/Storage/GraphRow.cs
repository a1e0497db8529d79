using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Storage;

/// <summary>A graph that is stored whole: the row is written after its last chunk.</summary>
internal sealed class GraphRow
{
    public required string Id { get; init; }

    public required string Name { get; set; }

    public required string Source { get; init; }

    public required int Nodes { get; init; }

    public required int Edges { get; init; }

    public required int SelfLoops { get; init; }

    public required int ParallelEdges { get; init; }

    public required bool Directed { get; init; }

    public required bool Weighted { get; init; }

    public required IReadOnlyList<StoredColumn> NodeColumns { get; init; }

    /// <summary>The length of all labels in UTF-8, or null where the nodes are simply numbered.</summary>
    public required int? LabelBytes { get; init; }

    public required string Checksum { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required string JobId { get; init; }

    public required string BlobSetId { get; init; }

    public required List<string> Notes { get; init; }

    /// <summary>The parameters as JSON, or null if they are too long for lists and so lie among the blobs.</summary>
    public required string? ListedParameters { get; init; }

    public GraphSize Size() => new(Nodes, Edges) { IsDirected = Directed };
}

/// <summary>A node column, whose values are a blob.</summary>
/// <param name="Bytes">The memory that it takes once it is loaded.</param>
internal sealed record StoredColumn(string Name, NodeColumnType Type, long Bytes);
