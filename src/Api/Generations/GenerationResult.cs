using System.Text.Json.Serialization;
using Corewalk.Api.Graphs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Models;

namespace Corewalk.Api.Generations;

/// <summary>The graph that was generated.</summary>
internal sealed class GenerationResult(GraphRow row, string parameters, GeneratedGraph generated)
    : GraphView(row, parameters)
{
    /// <summary>Parameters that the model drew for itself.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyDictionary<string, int>? Drawn => generated.Drawn;

    /// <summary>The real draws of the first arrivals, where the cumulative sampler made them.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<TracedArrival>? Trace => generated.Trace;
}
