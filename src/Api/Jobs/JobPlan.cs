using System.Text.Json.Nodes;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs;

/// <summary>A checked request, with what it is expected to cost.</summary>
/// <param name="Bytes">Peak memory.</param>
/// <param name="Steps">Work, in visits to a node or an edge.</param>
internal sealed record JobPlan(JobType Type, string Kind, JsonObject Parameters, double Bytes, double Steps)
{
    public string Id { get; init; } = Ids.New();

    public GraphRow? Graph { get; init; }

    public BlobDraft? Upload { get; init; }

    /// <summary>How many parts to split the job into, or 0 to run it whole.</summary>
    public int Parts { get; init; }
}
