using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Wording;

namespace Corewalk.Api.Commands.Files;

/// <summary>What --json prints about a graph: the API's fields, but for those of a stored one.</summary>
internal sealed record GraphSummary(
    string Name,
    string Source,
    int Nodes,
    int Edges,
    int SelfLoops,
    int ParallelEdges,
    bool Directed,
    bool Weighted,
    IReadOnlyList<GraphSummary.Column> NodeColumns,
    JsonNode Parameters,
    string Checksum,
    IReadOnlyList<string> Notes)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ImportSummary? Import { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, int>? Drawn { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<TracedArrival>? Trace { get; init; }

    public static GraphSummary Of(string name, string source, Network network, JsonNode parameters, string[] notes)
    {
        var graph = network.Graph;
        return new GraphSummary(
            name,
            source,
            graph.NodeCount,
            graph.EdgeCount,
            graph.SelfLoops,
            graph.ParallelEdges,
            graph.IsDirected,
            graph.IsWeighted,
            [.. network.Columns.Select(column => new Column(column.Name, column.Type))],
            parameters,
            graph.Checksum(),
            notes);
    }

    /// <summary>"34 nodes, 78 edges", with "directed" and "weighted" where they apply.</summary>
    public static string SizeOf(Graph graph)
    {
        var edge = $"{(graph.IsDirected ? "directed " : "")}{(graph.IsWeighted ? "weighted " : "")}edge";
        return $"{Words.Count(graph.NodeCount, "node")}, {Words.Count(graph.EdgeCount, edge)}";
    }

    internal sealed record Column(string Name, NodeColumnType Type);
}
