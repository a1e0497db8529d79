using System.Diagnostics;
using System.Net;
using System.Text.Json;
using Corewalk.Api.Jobs;
using Corewalk.Api.Tests.Jobs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;
using Xunit.Abstractions;

namespace Corewalk.Api.Tests.Cluster;

public sealed class ClusterTests(ClusterFixture cluster, ITestOutputHelper log) : IClassFixture<ClusterFixture>
{
    // Some seconds of work on one thread: long enough to be caught in the middle.
    private static readonly object Graph = new { n = 2_000_000, m = 4, sampler = "cumulative", seed = 3 };

    private HttpClient Client => cluster.Api.Client;

    [SkippableFact]
    public async Task An_upload_reaches_a_worker_and_a_worker_serves_no_API()
    {
        Assert.Equal(2, (int)(await Client.ImportAsync("a b\nb c\n"))["edges"]!);
        Assert.Equal(HttpStatusCode.NotFound, await cluster.Workers[0].Client.GetAsync("/api/jobs").StatusAsync());
    }

    [SkippableFact]
    public async Task Progress_reaches_a_hub_client_and_a_cancel_frees_the_worker()
    {
        await using var hub = await HubProbe.ConnectAsync(cluster.Api.Address);
        var graphId = await Client.GenerateAsync(20_000);

        // The third can start only on a worker that has really stopped.
        for (var round = 0; round < 3; round++)
        {
            var id = await Client.StartEndlessAsync(graphId);
            await Eventually.HoldsAsync(() => hub.Fractions(id).Distinct().Count() >= 3);
            await Client.CancelAsync(id);
            await hub.UntilStateAsync(id, "canceled");
        }
    }

    [SkippableFact]
    public async Task An_ensemble_is_shared_between_the_workers_and_gives_the_result_of_one_process()
    {
        var before = await cluster.QueryAsync("SELECT COALESCE(MAX(id), 0) FROM hangfire.state");

        var job = await Client.RunAsync("experiments/ensemble", EnsembleTests.Request);

        ApiCalls.AssertSameJson(EnsembleTests.Unsplit(), job["result"]);
        var workers = await cluster.QueryAsync(
            $"SELECT COUNT(DISTINCT data->>'ServerId') FROM hangfire.state WHERE id > {before}");
        Assert.Equal(2L, workers);
    }

    [SkippableFact]
    public async Task A_killed_workers_job_is_run_again_by_the_other()
    {
        var (id, worker) = await FreezeInMidJobAsync();

        await worker.KillAsync();
        var sinceKill = Stopwatch.StartNew();
        await UntilStartedAgainAsync(id);
        log.WriteLine($"Started again {sinceKill.Elapsed.TotalSeconds:F0} s after the kill.");

        await AssertOneRightGraphAsync(id);
        await worker.StartAsync();
    }

    [SkippableFact]
    public async Task A_frozen_worker_that_wakes_up_neither_overwrites_nor_doubles_the_result()
    {
        var (id, worker) = await FreezeInMidJobAsync();

        await UntilStartedAgainAsync(id);
        await Client.ResultAsync(id);
        var finished = await Client.ReadAsync($"/api/jobs/{id}");
        worker.Send(ProcessSignal.Resume);

        // Two jobs of the same lane can run at once only when the woken worker is done with the old one.
        var slow = new { graphId = await Client.GenerateAsync(20_000), p = 0.5, trials = 50_000 };
        string[] probes =
        [
            await Client.SubmitAsync("experiments/cascades", slow),
            await Client.SubmitAsync("experiments/cascades", slow),
        ];
        await Eventually.HoldsAsync(async () => await CountRunningAsync() == 2);
        await Task.WhenAll(probes.Select(Client.CancelAsync));

        ApiCalls.AssertSameJson(finished, await Client.ReadAsync($"/api/jobs/{id}"));
        await AssertOneRightGraphAsync(id);
    }

    [SkippableFact]
    public async Task The_API_answers_503_while_the_database_is_down_and_then_no_job_is_lost()
    {
        await using var hub = await HubProbe.ConnectAsync(cluster.Api.Address);
        var id = await SubmitAsync();
        await UntilStartedAsync(id);
        string[] behind = [await SubmitAsync(), await SubmitAsync()];

        await cluster.Postgres.StopAsync();
        await Client.GetAsync("/api/jobs").ProblemAsync(HttpStatusCode.ServiceUnavailable);
        await Client.GetAsync("/health").ProblemAsync(HttpStatusCode.ServiceUnavailable);
        await Client.SendAsync("/api/generations/barabasi-albert", Graph)
            .ProblemAsync(HttpStatusCode.ServiceUnavailable);
        await Eventually.HoldsAsync(() => cluster.Workers.All(worker => worker.Output.Contains("is postponed")));
        await cluster.Postgres.StartAsync();
        await Eventually.HoldsAsync(async () => await Client.GetAsync("/health").StatusAsync() == HttpStatusCode.OK);

        foreach (var job in behind.Prepend(id))
        {
            await AssertOneRightGraphAsync(job);
        }

        var afterwards = await Client.SubmitAsync("generations/erdos-renyi", new { n = 5, p = 1 });
        await hub.UntilStateAsync(afterwards, "succeeded");
    }

    [SkippableTheory]
    [InlineData(""" "State" = 'Queued', "SeenAt" = NULL """)]
    [InlineData(""" "State" = 'Queued', "WaitsForMemory" = true, "SeenAt" = now() - interval '1 hour' """)]
    [InlineData(""" "State" = 'Running', "SeenAt" = now() - interval '1 hour' """)]
    public async Task A_job_that_neither_the_queue_nor_a_worker_holds_is_picked_up(string leftAs)
    {
        var template = (await Client.RunAsync("generations/erdos-renyi", new { n = 5, p = 1 })).Id();

        await cluster.QueryAsync($"""UPDATE "Jobs" SET {leftAs}, "FinishedAt" = NULL WHERE "Id" = '{template}'""");

        await UntilStartedAgainAsync(template);
        Assert.Equal(10, (int)(await Client.ResultAsync(template))["edges"]!);
    }

    private Task<string> SubmitAsync() => Client.SubmitAsync("generations/barabasi-albert", Graph);

    private Task UntilStartedAsync(string id) => Eventually.HoldsAsync(async () => await CountAttemptsAsync(id) > 0);

    /// <summary>On a busy machine a job can end before its worker is frozen, and another is then tried.</summary>
    private async Task<(string Id, ServerProcess Worker)> FreezeInMidJobAsync()
    {
        while (true)
        {
            var id = await SubmitAsync();
            await UntilStartedAsync(id);
            var worker = await cluster.WorkerOfAsync(id);
            worker.Send(ProcessSignal.Freeze);
            if ((await Client.ReadAsync($"/api/jobs/{id}?wait=0.2")).State() == "running")
            {
                return (id, worker);
            }

            worker.Send(ProcessSignal.Resume);
        }
    }

    private async Task<int> CountRunningAsync() => (int)(await Client.ReadAsync("/api/jobs?state=running"))["total"]!;

    private async Task<int> CountAttemptsAsync(string id) =>
        (int)(await cluster.QueryAsync($"""SELECT "Attempt" FROM "Jobs" WHERE "Id" = '{id}'"""))!;

    private Task UntilStartedAgainAsync(string id) =>
        Eventually.HoldsAsync(async () => await CountAttemptsAsync(id) > 1);

    private async Task AssertOneRightGraphAsync(string jobId)
    {
        var result = await Client.ResultAsync(jobId);
        var graphs = (await Client.ReadAsync("/api/graphs")).Items().Where(graph => graph["jobId"].Text() == jobId);

        Assert.Equal(result.Id(), Assert.Single(graphs).Id());
        Assert.Equal(Expected.Value, result["checksum"].Text());
    }

    private static Lazy<string> Expected { get; } = new(() =>
    {
        var kind = ModelCatalog.Named("barabasi-albert")!;
        var request = JobRequest.Read(kind, JsonSerializer.SerializeToNode(Graph)!.AsObject());
        return request.Parameters.Generate(request.Seed, new RunContext()).Graph.Checksum();
    });
}
