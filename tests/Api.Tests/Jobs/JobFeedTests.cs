using System.Diagnostics;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Tests.Jobs;

public sealed class JobFeedTests : IDisposable
{
    private readonly JobFeed feed = new();
    private readonly List<JobSummary?> told = [];

    public JobFeedTests() => feed.Received += news => told.Add(news.Job);

    public void Dispose() => feed.Dispose();

    [Fact]
    public void News_that_a_later_state_or_a_deletion_has_overtaken_is_dropped()
    {
        Publish(revision: 1, JobState.Running);
        Publish(revision: 2, JobState.Canceled);
        Publish(revision: 1, JobState.Running, fraction: 0.5);
        feed.Publish(new JobNews("job", null));
        Publish(revision: 3, JobState.Failed);

        Assert.Equal([JobState.Running, JobState.Canceled, null], told.Select(job => job?.State));
    }

    [Fact]
    public void Progress_is_passed_on_at_most_ten_times_a_second()
    {
        var clock = Stopwatch.StartNew();
        for (var step = 0; told.Count < 4; step++)
        {
            Publish(revision: 1, JobState.Running, fraction: step * 1e-12);
        }

        Assert.True(clock.Elapsed >= TimeSpan.FromMilliseconds(300));
    }

    private void Publish(int revision, JobState state, double fraction = 0)
    {
        var row = new JobRow
        {
            Id = "job",
            Type = JobType.Import,
            Kind = "import",
            Lane = Lane.Small,
            CreatedAt = default,
        };
        var job = JobSummary.Of(row) with { Revision = revision, State = state, Progress = new(fraction, "Reading") };
        feed.Publish(new JobNews(job.Id, job));
    }
}
