using System.Text.Json.Nodes;
using Corewalk.Api.Experiments;
using Corewalk.Api.Generations;
using Corewalk.Api.Imports;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace Corewalk.Api.Hosting;

/// <summary>
/// Runs a tiny generation, study and import before the server listens, so that the first real job does not wait for
/// its queries and its code to be compiled. They have a queue, a feed and a cache of their own, and their writes are
/// never committed.
/// </summary>
internal sealed class WarmUp(IServiceProvider services)
{
    public static async Task RunAsync(IServiceProvider server)
    {
        await using var database = server.GetRequiredService<Database>().Uncommitted();
        await database.PrepareAsync();

        // The server's own limits could refuse even these jobs.
        var settings = new CorewalkSettings { Threads = server.GetRequiredService<CorewalkSettings>().Threads };
        settings.Limits.MaxQueuedJobs = int.MaxValue;
        await using var services = new ServiceCollection()
            .AddSingleton(settings)
            .AddSingleton<Database>(database)
            .AddSingleton(server.GetRequiredService<IHostApplicationLifetime>())
            .AddSingleton(server.GetRequiredService<IOptions<JsonOptions>>())
            .AddSingleton<IJobRelay>(provider => provider.GetRequiredService<JobFeed>())
            .AddSingleton<IJobQueue, ImmediateQueue>()
            .AddLogging()
            .AddJobs()
            .AddFeatures()
            .BuildServiceProvider();
        var warmUp = new WarmUp(services);
        await Task.WhenAll(Task.Run(warmUp.GenerateAndStudyAsync), Task.Run(warmUp.ImportAsync));
    }

    private async Task GenerateAndStudyAsync()
    {
        var model = new JsonObject { ["n"] = 200, ["m"] = 5, ["mMin"] = 1, ["seed"] = 1 };
        var generation = await RunAsync(await PlanAsync<GenerationJobs>("barabasi-albert", model));

        var study = new JsonObject { ["graphId"] = generation.GraphId, ["p"] = 0.15, ["trials"] = 40, ["seed"] = 1 };
        await RunAsync(await PlanAsync<ExperimentJobs>("pseudo-cores", study));
    }

    private async Task ImportAsync()
    {
        var file = "0 1\n1 2\n2 0\n2 3\n"u8.ToArray();
        await using var upload = ActivatorUtilities.CreateInstance<BlobDraft>(services);
        await new StoredUpload(upload).StoreAsync(UploadReceiver.FileField, blob => blob.WriteAsync(file).AsTask());
        await upload.FlushAsync();
        await RunAsync(ImportJobs.Plan(ImportRequest.Read([]), upload, file.Length));
    }

    private Task<JobPlan> PlanAsync<TPlanner>(string kind, JsonObject body)
        where TPlanner : IJobPlanner => Get<TPlanner>().PlanAsync(kind, body, CancellationToken.None);

    private async Task<JobRow> RunAsync(JobPlan plan)
    {
        var http = new DefaultHttpContext { RequestServices = services };
        var answer = await Get<JobStarter>().StartAsync(plan, new WaitQuery { Wait = 1 }, http);
        await answer.ExecuteAsync(http);
        return await Get<JobReader>().FindSucceededAsync(plan.Id);
    }

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>Runs a job to its end as it is queued.</summary>
    private sealed class ImmediateQueue(JobExecutor executor, IHostApplicationLifetime lifetime) : IJobQueue
    {
        public Task EnqueueAsync(string jobId, Lane lane) =>
            executor.ExecuteAsync(jobId, onLaneExit: _ => { }, lifetime.ApplicationStopping);

        public void EnqueueParts(IEnumerable<JobRow> parts)
        {
            // None of these jobs is split.
        }
    }
}
