using System.Text.Json;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.News;

/// <summary>A job as lists and hub messages show it.</summary>
internal record JobSummary
{
    public required string Id { get; init; }

    public required JobType Type { get; init; }

    /// <summary>The model's or the experiment's name, or "import".</summary>
    public required string Kind { get; init; }

    public required JobState State { get; init; }

    /// <summary>Rises with each change of state or of what the job waits for. A lower one is out of date.</summary>
    public required int Revision { get; init; }

    public required JobProgress Progress { get; init; }

    /// <summary>The seed and every default as used. Lists and hub messages give null for very long ones.</summary>
    public required JsonElement? Parameters { get; init; }

    /// <summary>The graph studied, or the graph made once there is one.</summary>
    public required string? GraphId { get; init; }

    public required string? GraphName { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required DateTime? StartedAt { get; init; }

    public required DateTime? FinishedAt { get; init; }

    /// <summary>Why the job failed, in a sentence.</summary>
    public required string? Error { get; init; }

    /// <summary>The names of the result's CSV tables.</summary>
    public required IReadOnlyList<string> Tables { get; init; }

    public static JobSummary Of(JobRow row) => new()
    {
        Id = row.Id,
        Type = row.Type,
        Kind = row.Kind,
        State = row.State,
        Revision = row.Revision,
        Progress = JobProgress.Of(row),
        Parameters = row.ListedParameters is null ? null : JsonElement.Parse(row.ListedParameters),
        GraphId = row.GraphId,
        GraphName = row.GraphName,
        CreatedAt = row.CreatedAt,
        StartedAt = row.StartedAt,
        FinishedAt = row.FinishedAt,
        Error = row.Error,
        Tables = row.Tables,
    };
}
