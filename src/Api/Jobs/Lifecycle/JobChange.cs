using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>
/// A job as it stands inside a transaction that has locked it. <paramref name="Unit"/> is what was queued: the job
/// itself, or one of its parts.
/// </summary>
internal sealed record JobChange(CorewalkDb Db, JobRow Job, JobRow Unit)
{
    private const int MaxErrorLength = 2000;

    /// <summary>Whether blobs were marked for sweeping.</summary>
    public bool DiscardedBlobs { get; private set; }

    /// <summary>Null if the job or the part is gone. A job's lock guards its parts, so no order can deadlock.</summary>
    public static async Task<JobChange?> BeginAsync(CorewalkDb db, JobRow unit)
    {
        var jobId = unit.ParentId ?? unit.Id;

        // An update that changes nothing is the one way to lock a row that every provider has.
        await db.Jobs
            .Where(job => job.Id == jobId)
            .ExecuteUpdateAsync(job => job.SetProperty(row => row.Revision, row => row.Revision));
        var job = await db.Jobs.FindAsync(jobId);
        var current = await db.Jobs.FindAsync(unit.Id);
        return job is null || current is null ? null : new JobChange(db, job, current);
    }

    /// <summary>Whether the attempt that <paramref name="claimed"/> began is still the one that may write.</summary>
    public bool IsStillHeldBy(JobRow claimed) => Unit.State == JobState.Running && Unit.Attempt == claimed.Attempt;

    public Task<JobDocumentRow> ReadDocumentAsync() => Db.JobDocuments.SingleAsync(row => row.JobId == Job.Id);

    public void Start()
    {
        Unit.Attempt++;
        foreach (var row in QueuedRows())
        {
            Move(row, JobState.Running);
            row.StartedAt = Clock.Now();
        }
    }

    public void NoteWait(bool forMemory)
    {
        foreach (var row in QueuedRows().Where(row => row.WaitsForMemory != forMemory))
        {
            row.WaitsForMemory = forMemory;
            row.Revision++;
        }
    }

    public void Requeue()
    {
        Move(Unit, JobState.Queued);
        Unit.StartedAt = null;
        Unit.SeenAt = null;
    }

    /// <summary>Records a part's result. The last part is queued again, to join them all.</summary>
    public void FinishPart(string result)
    {
        Db.Add(new JobDocumentRow { JobId = Unit.Id, Parameters = "{}", Result = result });
        if (++Job.PartsDone < Job.PartCount)
        {
            Move(Unit, JobState.Succeeded);
        }
        else
        {
            Requeue();
        }
    }

    public Task FailAsync(string error, bool onInput)
    {
        // The message may quote a user's file, and PostgreSQL's text cannot hold every character.
        var printable = error.EnumerateRunes()
            .Take(MaxErrorLength)
            .Select(rune => rune.Value == 0 ? "\uFFFD" : rune.ToString());
        Job.Error = string.Concat(printable);
        Job.FailedOnInput = onInput;
        return FinishAsync(JobState.Failed);
    }

    /// <summary>Ends the whole job, and lets go of its parts and its upload.</summary>
    public async Task FinishAsync(JobState state)
    {
        Move(Job, state);
        Job.FinishedAt = Clock.Now();
        if (Job.PartCount > 0)
        {
            await Db.SaveChangesAsync();
            await Db.Jobs.Where(part => part.ParentId == Job.Id).ExecuteDeleteAsync();
        }

        if (Job.BlobSetId is { } upload)
        {
            await BlobSweeper.DiscardAsync(Db.BlobSets.Where(set => set.Id == upload));
            Job.BlobSetId = null;
            DiscardedBlobs = true;
        }
    }

    private static void Move(JobRow row, JobState state)
    {
        row.State = state;
        row.WaitsForMemory = false;
        row.Revision++;
    }

    private IEnumerable<JobRow> QueuedRows() =>
        new[] { Job, Unit }.Distinct().Where(row => row.State == JobState.Queued);
}
