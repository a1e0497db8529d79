using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs;

/// <summary>Gets a job's id to a <see cref="JobExecutor"/> at least once. A second delivery is harmless.</summary>
internal interface IJobQueue
{
    Task EnqueueAsync(string jobId, Lane lane);

    /// <summary>Returns at once, and queues the many parts of a split job in order in the background.</summary>
    void EnqueueParts(IEnumerable<JobRow> parts);
}
