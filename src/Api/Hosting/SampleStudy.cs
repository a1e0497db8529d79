using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Experiments;
using Corewalk.Api.Generations;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Hosting;

/// <summary>
/// Gives a new database a graph and its study to open on. The jobs have fixed ids, so neither a restart halfway nor
/// a second process queues them twice.
/// </summary>
internal sealed partial class SampleStudy(
    Database database,
    GenerationJobs generations,
    ExperimentJobs experiments,
    JobSubmitter submitter,
    JobReader reader,
    CorewalkSettings settings,
    ILogger<SampleStudy> logger) : BackgroundService
{
    private const string Milestone = "sample";

    private JobRow? generation;

    /// <summary>The graph is queued before the first request is served, so the page never opens on nothing.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        if (await database.ReadAsync(db => db.Milestones.AnyAsync(done => done.Id == Milestone, cancellationToken)))
        {
            return;
        }

        var body = JsonSerializer.SerializeToNode(SampleNetwork.Model(), JsonContract.Options)!.AsObject();
        body["name"] = "Sample (a core and three communities)";
        body["seed"] = 1;
        generation = settings.Sample
            ? await SubmitOnceAsync("sample-graph", generations, "stochastic-block", body)
            : null;
        if (generation is null)
        {
            await MarkDoneAsync();
            return;
        }

        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            var made = await reader.WaitAsync(generation!.Id, TimeSpan.FromDays(1).TotalSeconds, stoppingToken);
            if (made.GraphId is not null)
            {
                var body = new JsonObject { ["graphId"] = made.GraphId, ["p"] = SampleNetwork.P, ["seed"] = 1 };
                await SubmitOnceAsync("sample-study", experiments, "pseudo-cores", body);
            }

            if (made.IsFinished())
            {
                await MarkDoneAsync();
            }
        }
        catch (Exception error) when (error is StorageException or ProblemException)
        {
            LogSkipped(error.Message);
        }
    }

    private async Task<JobRow?> SubmitOnceAsync(string id, IJobPlanner planner, string kind, JsonObject body)
    {
        try
        {
            var plan = await planner.PlanAsync(kind, body, CancellationToken.None);
            return await submitter.SubmitAsync(plan with { Id = id });
        }
        catch (StorageException error) when (error.Fault == StorageFault.Conflict)
        {
            return await reader.FindAsync(id);
        }
        catch (Exception error) when (error is InputException or ProblemException or StorageException)
        {
            LogSkipped(error.Message);
            return null;
        }
    }

    private async Task MarkDoneAsync()
    {
        try
        {
            await database.InsertAsync(new MilestoneRow { Id = Milestone });
        }
        catch (StorageException error) when (error.Fault == StorageFault.Conflict)
        {
            // Another process got there first.
        }
    }

    [LoggerMessage(LogLevel.Warning, "The sample study was skipped. {Reason}")]
    private partial void LogSkipped(string reason);
}
