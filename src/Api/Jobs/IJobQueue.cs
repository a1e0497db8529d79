using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs;

/// <summary>Gets a job's id to a <see cref="JobExecutor"/> at least once. A second delivery is harmless.</summary>
internal interface IJobQueue
{
    Task EnqueueAsync(string jobId, Lane lane);
}
