using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Formats;

namespace Corewalk.Api.Imports;

/// <summary>Tells the API's description that an endpoint takes a file, with these records' fields beside it.</summary>
internal sealed record UploadShape(params Type[] Fields);

/// <summary>The one field of an import that is not the engine's.</summary>
internal sealed record Naming
{
    /// <summary>What to call the graph. By default, the file's name.</summary>
    public string? Name { get; init; }
}

internal static class ImportEndpoints
{
    public static void MapImports(this IEndpointRouteBuilder api) => api
        .MapPost("/imports", ImportAsync)
        .WithTags("Imports")
        .WithName(ImportJobs.Kind)
        .WithSummary("Import a network from a file")
        .WithDescription(
            "Send the file as the form field `file`, or as the raw body with `?fileName=`. Its format is detected. " +
            "Every option can be given in the form or in the query string.")
        .WithMetadata(
            new QueryShape(typeof(WaitQuery)),
            new UploadShape(typeof(Naming), typeof(ImportOptions)),
            new ResultShape(typeof(ImportResult)));

    private static async Task<IResult> ImportAsync(
        HttpContext http,
        Database database,
        BlobSweeper sweeper,
        JobSubmitter submitter,
        JobStarter starter,
        CorewalkSettings settings)
    {
        var fields = new TextFields(typeof(ImportOptions), typeof(Naming), typeof(WaitQuery));
        fields.Add(http.Request.Query);

        // What can be refused before the upload is.
        Read(fields);
        await submitter.CheckQueueAsync();

        await using var upload = new BlobDraft(database, sweeper);
        var receiver = new UploadReceiver(upload, fields, settings.Limits.MaxUploadBytes);
        var length = await receiver.ReceiveAsync(http);
        var (request, wait) = Read(fields);
        return await starter.StartAsync(ImportJobs.Plan(request, upload, length), wait, http);
    }

    private static (ImportRequest Request, WaitQuery Wait) Read(TextFields fields) =>
        (new ImportRequest(fields.Read<ImportOptions>(), fields.Read<Naming>().Name), fields.Read<WaitQuery>());
}
