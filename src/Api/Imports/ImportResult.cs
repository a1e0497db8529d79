using System.Text.Json.Serialization;
using Corewalk.Api.Graphs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Formats;

namespace Corewalk.Api.Imports;

/// <summary>The graph that was read.</summary>
internal sealed class ImportResult(GraphRow row, string parameters, ImportSummary summary) : GraphView(row, parameters)
{
    [JsonPropertyOrder(1)]
    public ImportSummary Import => summary;
}
