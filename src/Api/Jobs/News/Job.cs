using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using Corewalk.Api.Storage;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace Corewalk.Api.Jobs.News;

/// <summary>A job with its result.</summary>
internal sealed record Job : JobSummary
{
    public const string ContentType = "application/json; charset=utf-8";

    [SetsRequiredMembers]
    public Job(JobSummary summary, JobDocumentRow document)
        : base(summary)
    {
        Parameters = JsonElement.Parse(document.Parameters);

        // The job may have ended since its row was read, and an outcome must not show before its state does.
        Readings = State == JobState.Failed ? Parse(document.Readings) : null;
        Result = State == JobState.Succeeded ? Parse(document.Result) : null;
    }

    /// <summary>For a file that can be read in several ways: each with its description and its options.</summary>
    [JsonPropertyOrder(1)]
    public JsonElement? Readings { get; }

    /// <summary>Null until the job has succeeded.</summary>
    [JsonPropertyOrder(2)]
    public JsonElement? Result { get; }

    /// <summary>Answers with this job, and copies a long result in from storage.</summary>
    public IResult WithLongResult(Stream result) => new StreamedJob(this, result);

    private static JsonElement? Parse(string? json) => json is null ? null : JsonElement.Parse(json);

    private sealed class StreamedJob(Job job, Stream result) : IResult
    {
        public async Task ExecuteAsync(HttpContext httpContext)
        {
            var options = httpContext.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value;
            var json = JsonSerializer.SerializeToUtf8Bytes(job, options.SerializerOptions);

            // The result is the last field, and takes the place of its null.
            var opening = json.AsMemory(..^"null}".Length);
            var closing = json.AsMemory(^1..);
            var (response, aborted) = (httpContext.Response, httpContext.RequestAborted);
            response.ContentType = ContentType;
            response.ContentLength = opening.Length + result.Length + closing.Length;
            await response.Body.WriteAsync(opening, aborted);
            await result.CopyToAsync(response.Body, aborted);
            await response.Body.WriteAsync(closing, aborted);
        }
    }
}
