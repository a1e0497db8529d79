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
    public static void MapImports(this IEndpointRouteBuilder api)
    {
        var upload = new UploadShape(typeof(Naming), typeof(ImportOptions));
        api.MapPost("/imports", ImportAsync)
            .WithTags("Imports")
            .WithName(ImportJobs.Kind)
            .WithSummary("Import a network from a file")
            .WithDescription(
                "Send the file as the form field `file`, or as the raw body with `?fileName=`. Its format is " +
                "detected. A second file, `nodes`, gives the nodes attributes. Every option can be given in the form " +
                "or in the query string. A file that can be read in several ways is refused with `readings`.")
            .WithMetadata(new QueryShape(typeof(WaitQuery)), upload, new ResultShape(typeof(ImportResult)));
        api.MapPost("/imports/preview", PreviewAsync)
            .WithTags("Imports")
            .WithName("preview-import")
            .WithSummary("Show how a file would be read")
            .WithDescription("Takes what an import takes, answers at once, and stores nothing.")
            .WithMetadata(new QueryShape(typeof(WaitQuery)), upload);
    }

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
        var receiver = new UploadReceiver(new StoredUpload(upload), fields, settings.Limits.MaxUploadBytes);
        var length = await receiver.ReceiveAsync(http);
        await upload.FlushAsync();
        var (request, wait) = Read(fields);
        return await starter.StartAsync(ImportJobs.Plan(request, upload, length), wait, http);
    }

    private static async Task<ImportPreview> PreviewAsync(HttpContext http, CorewalkSettings settings)
    {
        // It takes name and wait too, so that one request serves both routes.
        var fields = new TextFields(typeof(ImportOptions), typeof(Naming), typeof(WaitQuery));
        fields.Add(http.Request.Query);
        Read(fields);

        await using var upload = new BufferedUpload();
        await new UploadReceiver(upload, fields, settings.Limits.MaxUploadBytes).ReceiveAsync(http);
        var options = fields.Read<ImportOptions>();
        var run = settings.NewRun(http.RequestAborted);
        return await OwnThread.Run(() => ImportPreviewer.Preview(upload.File, upload.NodeTable, options, run));
    }

    private static (ImportRequest Request, WaitQuery Wait) Read(TextFields fields) =>
        (new ImportRequest(fields.Read<ImportOptions>(), fields.Read<Naming>().Name), fields.Read<WaitQuery>());
}
