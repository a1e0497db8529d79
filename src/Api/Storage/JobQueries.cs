using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Storage;

internal static class JobQueries
{
    /// <summary>Sets <see cref="JobRow.SeenAt"/>. The time is read inside the query, so it is the database's.</summary>
    public static Task<int> MarkSeenAsync(this IQueryable<JobRow> jobs, CancellationToken cancellation = default) =>
        jobs.ExecuteUpdateAsync(job => job.SetProperty(row => row.SeenAt, _ => DateTime.UtcNow), cancellation);
}
