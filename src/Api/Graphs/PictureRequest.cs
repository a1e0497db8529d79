using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Pictures;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

internal enum PictureView
{
    Rings,
    Growth,
    Network,
}

/// <summary>Which part of a graph to draw. It is a POST only because a list of nodes can outgrow a URL.</summary>
internal sealed record PictureRequest
{
    /// <summary>
    /// Nodes from every shell (rings), the oldest nodes with their edges in order (growth), or the graph with its
    /// directions, weights and node columns (network).
    /// </summary>
    public PictureView View { get; init; }

    /// <summary>What the shell numbers stand for.</summary>
    public Layering Layering { get; init; }

    /// <summary>The size of the sample.</summary>
    [Range(1, PictureSampler.NodeLimit)]
    public int MaxNodes { get; init; } = 1500;

    /// <summary>The most edges in the network view.</summary>
    [Range(0, PictureOptions.EdgeLimit)]
    public int MaxEdges { get; init; } = PictureOptions.EdgeLimit;

    /// <summary>Nodes that a sample must hold, such as those of an example cascade.</summary>
    public IReadOnlyList<NodeName> Include { get; init; } = [];

    /// <summary>A job on this graph, whose table of nodes joins the columns of the network view.</summary>
    public string? Job { get; init; }

    public NetworkPicture Sample(Network network, IReadOnlyList<NodeColumn> jobColumns, RunContext run)
    {
        var options = new PictureOptions
        {
            Layering = Layering,
            MaxNodes = MaxNodes,
            MaxEdges = MaxEdges,
            Include = [.. Include.Select(node => node.Label)],
            JobColumns = jobColumns,
        };
        return View switch
        {
            PictureView.Growth => PictureSampler.Growth(network, MaxNodes, run),
            PictureView.Network => PictureSampler.Network(network, options, run),
            _ => PictureSampler.Rings(network, Layering, MaxNodes, options.Include, run),
        };
    }
}
