using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;

namespace Corewalk.Domain.Pictures;

/// <summary>How much of a network to draw, and with which values.</summary>
internal sealed record PictureOptions
{
    /// <summary>The most edges that may be asked for.</summary>
    public const int EdgeLimit = 200_000;

    public Layering Layering { get; init; }

    public int MaxNodes { get; init; } = PictureSampler.NodeLimit;

    public int MaxEdges { get; init; } = EdgeLimit;

    /// <summary>The labels of nodes that a sample must hold.</summary>
    public IReadOnlyList<string> Include { get; init; } = [];

    /// <summary>A result's values for every node of the graph.</summary>
    public IReadOnlyList<NodeColumn> JobColumns { get; init; } = [];
}
