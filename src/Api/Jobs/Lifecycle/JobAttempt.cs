using System.Text.Json.Nodes;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>One start of a job. <paramref name="Unit"/> is what was queued: the job, or one of its parts.</summary>
internal sealed record JobAttempt(JobRow Job, JobRow Unit, string Parameters)
{
    /// <summary>
    /// Whether this attempt computes one part of a split job. The part that finishes last is run once more, to join
    /// them all, so no worker ever waits for another.
    /// </summary>
    public bool IsPart => Job.PartsDone < Job.PartCount;

    public JsonObject ReadParameters() => JsonNode.Parse(Parameters)!.AsObject();

    /// <summary>The parts' results as JSON, in order.</summary>
    public Task<List<string>> ReadPartResultsAsync(CorewalkDb db)
    {
        var results =
            from part in db.Jobs
            where part.ParentId == Job.Id
            join document in db.JobDocuments on part.Id equals document.JobId
            orderby part.PartIndex
            select document.Result!;
        return results.ToListAsync();
    }
}
