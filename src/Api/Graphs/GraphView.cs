using System.Text.Json;
using Corewalk.Api.Storage;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;

namespace Corewalk.Api.Graphs;

/// <summary>A node column's name, and whether it holds numbers or text.</summary>
internal sealed record NodeColumnHeading(string Name, NodeColumnType Type);

/// <summary>A stored graph.</summary>
internal class GraphView(GraphRow row, string? parameters)
{
    public string Id => row.Id;

    public string Name => row.Name;

    /// <summary>The model's name, or "import".</summary>
    public string Source => row.Source;

    public int Nodes => row.Nodes;

    /// <summary>All stored edges, loops and parallel edges included.</summary>
    public int Edges => row.Edges;

    public int SelfLoops => row.SelfLoops;

    public int ParallelEdges => row.ParallelEdges;

    public bool Directed => row.Directed;

    public bool Weighted => row.Weighted;

    /// <summary>The attributes that came with the file, or the model's own.</summary>
    public IReadOnlyList<NodeColumnHeading> NodeColumns =>
        [.. row.NodeColumns.Select(column => new NodeColumnHeading(column.Name, column.Type))];

    /// <summary>Whether its nodes arrived one at a time, in the order of their numbers.</summary>
    public bool Grows => ModelCatalog.Named(row.Source)?.Example.Grows() ?? false;

    /// <summary>Those of the job that made it. Lists give null for very long ones.</summary>
    public JsonElement? Parameters => parameters is null ? null : JsonElement.Parse(parameters);

    /// <summary>A hash of the node count and the edge list, with its directions and weights.</summary>
    public string Checksum => row.Checksum;

    /// <summary>The job that made it, which may have been deleted since.</summary>
    public string JobId => row.JobId;

    public DateTime CreatedAt => row.CreatedAt;

    public IReadOnlyList<string> Notes => row.Notes;
}
