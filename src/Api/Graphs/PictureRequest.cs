using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

internal enum PictureView
{
    Rings,
    Growth,
}

/// <summary>Which part of a graph to draw. It is a POST only because a list of nodes can outgrow a URL.</summary>
internal sealed record PictureRequest
{
    /// <summary>Nodes from every shell (rings), or the oldest nodes with their edges in order (growth).</summary>
    public PictureView View { get; init; }

    /// <summary>Whether the rings are k-shells or onion layers.</summary>
    public Layering Layering { get; init; }

    /// <summary>The size of the sample.</summary>
    [Range(1, PictureSampler.NodeLimit)]
    public int MaxNodes { get; init; } = 1500;

    /// <summary>Nodes that the rings must hold, such as those of an example cascade.</summary>
    public IReadOnlyList<NodeName> Include { get; init; } = [];

    public NetworkPicture Sample(Network network, RunContext run) => View == PictureView.Growth
        ? PictureSampler.Growth(network, MaxNodes, run)
        : PictureSampler.Rings(network, Layering, MaxNodes, [.. Include.Select(node => node.Label)], run);
}
