using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs;

/// <summary>The answer that every route which starts a job gives.</summary>
internal sealed class JobStarter(JobSubmitter submitter, JobReader reader)
{
    public async Task<IResult> StartAsync(JobPlan plan, WaitQuery query, HttpContext http)
    {
        var job = await submitter.SubmitAsync(plan);
        var location = $"/api/jobs/{job.Id}";
        http.Response.Headers.Location = location;
        var document = new JobDocumentRow { JobId = job.Id, Parameters = plan.Parameters.ToJsonString() };
        var accepted = new Job(JobSummary.Of(job), document);
        if (query.Wait == 0)
        {
            return TypedResults.Accepted(location, accepted);
        }

        try
        {
            job = await reader.WaitAsync(job.Id, query.Wait, http.RequestAborted);
            return job.State switch
            {
                JobState.Succeeded => await reader.AnswerAsync(job),
                JobState.Failed when job.FailedOnInput => Refusal(await reader.DescribeAsync(job)),
                JobState.Failed => Problem(StatusCodes.Status500InternalServerError, job.Error, job),
                JobState.Canceled => Problem(StatusCodes.Status409Conflict, "The job was canceled.", job),
                _ => TypedResults.Accepted(location, await reader.DescribeAsync(job)),
            };
        }
        catch (StorageException error) when (error.Fault == StorageFault.Unavailable)
        {
            // A 503 would invite the client to submit again a job that is safely stored.
            return TypedResults.Accepted(location, accepted);
        }
    }

    private static IResult Refusal(Job job)
    {
        var extensions = new Dictionary<string, object?> { ["jobId"] = job.Id };
        if (job.Readings is { } readings)
        {
            extensions["readings"] = readings;
        }

        return Results.Problem(job.Error, statusCode: StatusCodes.Status422UnprocessableEntity, extensions: extensions);
    }

    private static IResult Problem(int status, string? detail, JobRow job) =>
        Results.Problem(detail, statusCode: status, extensions: [new("jobId", job.Id)]);
}
