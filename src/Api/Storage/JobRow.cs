namespace Corewalk.Api.Storage;

/// <summary>The truth about a job. Queues and messages only point at it.</summary>
internal sealed class JobRow
{
    public required string Id { get; init; }

    public required JobType Type { get; init; }

    public required string Kind { get; init; }

    public JobState State { get; set; }

    /// <summary>Rises with each change of state, so that a message that arrives late can be told from news.</summary>
    public int Revision { get; set; }

    /// <summary>How often the job was started. Only the latest attempt may write.</summary>
    public int Attempt { get; set; }

    /// <summary>How many attempts ended with their process.</summary>
    public int Crashes { get; set; }

    public required Lane Lane { get; set; }

    public long EstimatedBytes { get; set; }

    /// <summary>Whether the job is queued only because running jobs hold the memory that it needs.</summary>
    public bool WaitsForMemory { get; set; }

    public required DateTime CreatedAt { get; init; }

    public DateTime? StartedAt { get; set; }

    public DateTime? FinishedAt { get; set; }

    /// <summary>
    /// When a shared queue or a worker last vouched for the job, by the database's clock. Null, also after a requeue,
    /// means that no delivery can be counted on: a spare one is harmless, and a missing one is not.
    /// </summary>
    public DateTime? SeenAt { get; set; }

    /// <summary>The graph that the job reads.</summary>
    public string? InputGraphId { get; set; }

    /// <summary>The graph that the job is shown with: the one it made, or else the one it reads.</summary>
    public string? GraphId { get; set; }

    public string? GraphName { get; set; }

    /// <summary>The upload of an import that is still to finish, or a result's tables and long JSON.</summary>
    public string? BlobSetId { get; set; }

    public List<string> Tables { get; set; } = [];

    public string? Error { get; set; }

    public bool FailedOnInput { get; set; }

    /// <summary>For a job that is split, the number of its parts. Only the parts are queued.</summary>
    public int PartCount { get; init; }

    public int PartsDone { get; set; }

    /// <summary>For a part, the job that it belongs to. Users never see parts.</summary>
    public string? ParentId { get; init; }

    public int PartIndex { get; init; }

    /// <summary>The parameters as JSON, or null if they are too long for lists and messages.</summary>
    public string? ListedParameters { get; set; }

    public bool IsFinished() => State is not (JobState.Queued or JobState.Running);
}

/// <summary>A job's JSON, which can be long and so is kept out of the row that is listed and updated.</summary>
internal sealed class JobDocumentRow
{
    public required string JobId { get; init; }

    public required string Parameters { get; set; }

    /// <summary>Null for a succeeded job if the result is so long that it lies among the blobs.</summary>
    public string? Result { get; set; }

    /// <summary>For an import that failed because its file can be read in several ways, those ways.</summary>
    public string? Readings { get; set; }
}

internal enum JobType
{
    Generation,
    Import,
    Experiment,
}

internal enum JobState
{
    Queued,
    Running,
    Succeeded,
    Failed,
    Canceled,
}

/// <summary>Jobs queue by their expected work, so that a small one never waits behind a huge one.</summary>
internal enum Lane
{
    Tiny,
    Small,
    Medium,
    Large,
}
