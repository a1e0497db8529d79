using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>
/// Every change of a job's state. Each is one transaction, and those of a worker count only while its attempt is
/// the latest, so a worker that was canceled or given up for dead can write nothing.
/// </summary>
internal sealed class JobLifecycle(Database database, IJobRelay relay, BlobSweeper sweeper)
{
    public const int MaxCrashes = 3;

    /// <summary>Records whether a queued job waits for memory, which its stage then says.</summary>
    public Task<bool> NoteWaitAsync(JobRow unit, bool forMemory) =>
        ChangeAsync(unit, change => change.Unit.State == JobState.Queued, async change =>
        {
            change.NoteWait(forMemory);
            await change.Db.Jobs.Where(job => job.Id == unit.Id).MarkSeenAsync();
        });

    /// <summary>Starts a queued job. Null if it is no longer queued.</summary>
    public async Task<JobAttempt?> ClaimAsync(JobRow unit)
    {
        JobAttempt? attempt = null;
        await ChangeAsync(unit, change => change.Unit.State == JobState.Queued, async change =>
        {
            change.Start();
            await change.Db.Jobs.Where(job => job.Id == unit.Id).MarkSeenAsync();
            var document = await change.ReadDocumentAsync();
            attempt = new JobAttempt(change.Job, change.Unit, document.Parameters);
        });
        return attempt;
    }

    /// <summary>Commits the result, the graph and the blobs together with the state.</summary>
    public Task SucceedAsync(JobAttempt attempt, JobCompletion output, BlobDraft blobs) =>
        ChangeIfHeldAsync(attempt.Unit, async change =>
        {
            if (attempt.IsPart)
            {
                change.FinishPart(output.Result!);
            }
            else
            {
                await CompleteAsync(change, output, blobs);
            }
        });

    /// <param name="readings">As JSON, the ways in which an ambiguous file can be read.</param>
    public Task<bool> FailAsync(JobAttempt attempt, string error, bool onInput, string? readings = null) =>
        ChangeIfHeldAsync(attempt.Unit, async change =>
        {
            await change.FailAsync(error, onInput);
            (await change.ReadDocumentAsync()).Readings = readings;
        });

    /// <summary>Fails a job that cannot be started or ended in the ordinary way.</summary>
    public Task GiveUpAsync(JobRow unit, string error) =>
        ChangeAsync(unit, change => !change.Job.IsFinished(), change => change.FailAsync(error, onInput: false));

    /// <summary>Puts a job that was stopped through no fault of its own back in the queue.</summary>
    public Task<bool> ReleaseAsync(JobAttempt attempt, long neededBytes = 0, Lane? lane = null) =>
        ChangeIfHeldAsync(attempt.Unit, change =>
        {
            change.Requeue();
            change.Unit.EstimatedBytes = Math.Max(change.Unit.EstimatedBytes, neededBytes);
            change.Unit.Lane = lane ?? change.Unit.Lane;
            return Task.CompletedTask;
        });

    /// <summary>Requeues a running job whose process died, unless that has happened too often.</summary>
    public Task<bool> RecoverAsync(JobRow abandoned) =>
        ChangeIfHeldAsync(abandoned, async change =>
        {
            if (++change.Unit.Crashes < MaxCrashes)
            {
                change.Requeue();
                return;
            }

            var reason =
                $"The process went down {MaxCrashes} times while running this job, so it is not started again.";
            await change.FailAsync(reason, onInput: false);
        });

    /// <summary>Ends the job at once. Its worker finds that out and stops.</summary>
    public Task CancelAsync(JobRow job) =>
        ChangeAsync(job, change => !change.Job.IsFinished(), change => change.FinishAsync(JobState.Canceled));

    private static async Task CompleteAsync(JobChange change, JobCompletion output, BlobDraft blobs)
    {
        var (db, job, _) = change;
        await change.FinishAsync(JobState.Succeeded);
        await blobs.KeepAsync(db);
        job.Tables = output.Tables;
        job.BlobSetId = output.Tables.Count > 0 || output.Result is null ? blobs.Id : null;

        var document = await change.ReadDocumentAsync();
        document.Result = output.Result;
        if (output.Parameters is not null)
        {
            document.Parameters = output.Parameters;
            job.ListedParameters = LongJson.Listed(document.Parameters);
        }

        if (output.Graph is { } graph)
        {
            db.Add(graph);
            job.GraphId = graph.Id;
            job.GraphName = graph.Name;
            job.InputGraphId = null;
        }
    }

    private Task<bool> ChangeIfHeldAsync(JobRow claimed, Func<JobChange, Task> apply) =>
        ChangeAsync(claimed, change => change.IsStillHeldBy(claimed), apply);

    /// <summary>Whether the change applied.</summary>
    private async Task<bool> ChangeAsync(JobRow unit, Predicate<JobChange> applies, Func<JobChange, Task> apply)
    {
        var applied = await database.WriteAsync(async db =>
        {
            var change = await JobChange.BeginAsync(db, unit);
            if (change is null || !applies(change))
            {
                return null;
            }

            await apply(change);
            return change;
        });

        if (applied is not null)
        {
            relay.Publish(new JobNews(applied.Job.Id, JobSummary.Of(applied.Job)));
        }

        if (applied is { DiscardedBlobs: true })
        {
            sweeper.Wake();
        }

        return applied is not null;
    }
}
