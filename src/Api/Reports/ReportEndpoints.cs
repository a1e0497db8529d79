using System.Text.Json;
using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Reports;

internal static class ReportEndpoints
{
    // A result is held as text, as a parsed document, and in the page while that grows.
    private const int BytesPerResultByte = 8;

    public static void MapReports(this IEndpointRouteBuilder api, string version)
    {
        api.MapGet("/jobs/{id}/report.html", GetAsync)
            .WithTags("Jobs")
            .WithSummary("Get a result as one page that opens offline")
            .WithMetadata(new Download())
            .Produces<string>(contentType: "text/html");

        async Task<IResult> GetAsync(
            string id,
            Query<DownloadQuery> query,
            JobReader jobs,
            JobResults results,
            GraphReader graphs,
            GraphInspector inspector,
            CorewalkSettings settings,
            HttpContext http)
        {
            var job = await jobs.FindSucceededAsync(id);
            if (query.Value.Check)
            {
                return TypedResults.NoContent();
            }

            var parameters = JsonElement.Parse(await results.ReadParametersAsync(job));
            await using var result = await results.OpenAsync(job);
            var page = await graphs.FindIfNamedAsync(job.GraphId) is { } graph
                ? await inspector.InspectAsync(
                    graph,
                    jobId: null,
                    (network, _, run) => Write(network, run),
                    http.RequestAborted,
                    extraBytes: BytesPerResultByte * result.Length)
                : await OwnThread.Run(() => Write(network: null, settings.NewRun(http.RequestAborted)));

            var headers = http.Response.Headers;
            headers.ContentDisposition = $"inline; filename={job.Kind}-report.html";
            headers.ContentSecurityPolicy = $"{new ReportBundle().ContentSecurityPolicy}; frame-ancestors 'none'";
            return TypedResults.Stream(page, "text/html; charset=utf-8");

            // The page is whole before it is sent, so a slow reader does not keep the graph's memory reserved.
            MemoryStream Write(Network? network, RunContext run)
            {
                using var document = JsonDocument.Parse(result);
                var report = new Report(job.Kind, parameters, document.RootElement)
                {
                    NetworkName = job.GraphName,
                    Network = network,
                    Version = version,
                };
                var written = new MemoryStream();
                ReportWriter.Write(written, report, run);
                written.Position = 0;
                return written;
            }
        }
    }
}
