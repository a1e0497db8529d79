using System.Text;
using System.Text.Json;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Jobs;

/// <summary>
/// Stores and reads jobs' results. A short one lies in the job's document. A long one is a blob, streamed in and
/// out, so that its JSON is never in memory whole.
/// </summary>
internal sealed class JobResults(Database database)
{
    private const int MaxShortBytes = 1 << 20;

    /// <summary>The memory that storing a result takes: the chunks under way, and the database's copies.</summary>
    public static double EstimateBytes(double rows) => Math.Min(6 * BlobWriteStream.ChunkBytes, 1000 * rows);

    /// <summary>Writes a long result among the blobs, and returns what is left to commit.</summary>
    public static async Task<JobCompletion> StoreAsync(JobOutput output, JobWork work)
    {
        // A graph takes the job's blobs with it, and a part of a job keeps none.
        var json = output.Graph is not null || work.Attempt.IsPart
            ? JsonSerializer.Serialize(output.Result, JsonContract.Options)
            : await StoreIfLongAsync(output.Result, work);
        await work.Blobs.FlushAsync();
        return new JobCompletion(json)
        {
            Graph = output.Graph,
            Parameters = output.Parameters?.ToJsonString(),
            Tables = output.Tables,
        };
    }

    public async Task<JobDocumentRow> FindDocumentAsync(JobRow job) =>
        await database.ReadAsync(db => db.JobDocuments.FirstOrDefaultAsync(document => document.JobId == job.Id))
        ?? throw ProblemException.NotFound("job", job.Id);

    public async Task<string> ReadParametersAsync(JobRow job) => (await FindDocumentAsync(job)).Parameters;

    /// <summary>The JSON of a succeeded job's result.</summary>
    public async Task<Stream> OpenAsync(JobRow job) => (await FindDocumentAsync(job)).Result is { } json
        ? new MemoryStream(Encoding.UTF8.GetBytes(json))
        : await OpenLongAsync(job);

    /// <summary>The same where the job's document does not hold it.</summary>
    public Task<Stream> OpenLongAsync(JobRow job) =>
        new StoredBlob(database, job.BlobSetId!, BlobKinds.Result).OpenAsync();

    /// <summary>The CSV of one of a succeeded job's tables.</summary>
    public Task<Stream> OpenTableAsync(JobRow job, string name)
    {
        if (job.Tables.Contains(name))
        {
            return new StoredBlob(database, job.BlobSetId!, TableBlobs.NameOf(name)).OpenAsync();
        }

        var offered = job.Tables.Count == 0 ? "It has no tables." : $"Its tables are {string.Join(", ", job.Tables)}.";
        throw new ProblemException(StatusCodes.Status404NotFound, $"This job has no table \"{name}\". {offered}");
    }

    /// <summary>The JSON if it is short, or null once it is stored.</summary>
    private static async Task<string?> StoreIfLongAsync(object result, JobWork work)
    {
        await using var blob = new BlobWriteStream(work.Blobs, BlobKinds.Result);
        await JsonSerializer.SerializeAsync(blob, result, JsonContract.Options, work.Run.Cancellation);
        if (blob.Length <= MaxShortBytes)
        {
            return Encoding.UTF8.GetString(blob.Unstored);
        }

        await blob.CompleteAsync();
        return null;
    }
}
