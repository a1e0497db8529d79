using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Imports;

/// <summary>An import's parameters, as they are checked and stored.</summary>
internal sealed record ImportRequest(ImportOptions Options, string? Name)
{
    /// <summary>Checks the fields, consuming them.</summary>
    public static ImportRequest Read(JsonObject fields)
    {
        var name = JobRequest.TakeText(fields, JobRequest.NameField);
        return new ImportRequest(ParameterReader.ReadOptions<ImportOptions>(fields), name);
    }

    public JsonObject ToJson()
    {
        var json = JsonSerializer.SerializeToNode(Options, JsonContract.Options)!.AsObject();
        json[JobRequest.NameField] = Name;
        return json;
    }
}
