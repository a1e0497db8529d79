using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.News;

/// <summary>How far a job has come, from 0 to 1, and what it is doing.</summary>
internal sealed record JobProgress(double Fraction, string Stage)
{
    public static JobProgress Of(JobRow row) => row.State switch
    {
        JobState.Queued when row.WaitsForMemory =>
            new(0, $"Waiting for {Math.Max(1, row.EstimatedBytes >> 20):N0} MB of memory, which other jobs hold"),
        JobState.Queued => new(0, "Waiting"),
        JobState.Running when row.PartCount > 0 => OfParts(row.PartsDone, row.PartCount),
        JobState.Running => new(0, "Starting"),
        JobState.Succeeded => new(1, "Done"),
        _ => new(0, row.State.ToString()),
    };

    public static JobProgress OfParts(double done, int count) =>
        new(Math.Min(1, done / count), $"Batch {Math.Min((int)done + 1, count)} of {count}");
}
