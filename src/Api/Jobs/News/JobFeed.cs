using System.Diagnostics;
using Corewalk.Api.Storage;
using Microsoft.Extensions.Caching.Memory;

namespace Corewalk.Api.Jobs.News;

/// <summary>A job's new state or progress, or its deletion if <paramref name="Job"/> is null.</summary>
internal sealed record JobNews(string Id, JobSummary? Job);

/// <summary>Carries news to the <see cref="JobFeed"/> of every process. It never blocks, and may lose news.</summary>
internal interface IJobRelay
{
    void Publish(JobNews news);
}

/// <summary>The news that reaches this process, less what is out of date or too frequent.</summary>
internal sealed class JobFeed : IJobRelay, IDisposable
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Retention = TimeSpan.FromMinutes(5);

    private readonly Lock gate = new();
    private readonly MemoryCache latest = new(new MemoryCacheOptions());

    /// <summary>Raised in order. A handler must not block.</summary>
    public event Action<JobNews>? Received;

    public void Publish(JobNews news)
    {
        lock (gate)
        {
            if (news.Job is null || IsWorthTelling(news.Job))
            {
                latest.Set(news.Id, new Told(news.Job, Stopwatch.GetTimestamp()), Retention);
                Received?.Invoke(news);
            }
        }
    }

    /// <summary>A stored job with its live progress, which is never written to the database.</summary>
    public JobSummary Describe(JobRow row)
    {
        var job = JobSummary.Of(row);
        var told = latest.Get<Told>(row.Id)?.Job;
        var isFresher = told?.Revision == job.Revision && told.Progress.Fraction >= job.Progress.Fraction;
        return isFresher ? job with { Progress = told!.Progress } : job;
    }

    public void Dispose() => latest.Dispose();

    private bool IsWorthTelling(JobSummary job) => latest.Get<Told>(job.Id) switch
    {
        null => true,
        { Job: null } => false,
        { Job: var last } when last.Revision != job.Revision => job.Revision > last.Revision,
        { Job: var last, At: var at } => job.Progress != last.Progress
            && job.Progress.Fraction >= last.Progress.Fraction
            && Stopwatch.GetElapsedTime(at) >= ProgressInterval,
    };

    private sealed record Told(JobSummary? Job, long At);
}
