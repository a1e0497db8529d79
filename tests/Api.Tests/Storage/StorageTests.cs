using System.Collections.Concurrent;
using System.Net;
using Corewalk.Api.Hosting;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Tests.Storage;

public sealed class SqliteStorageTests(SqliteMode mode) : StorageTests(mode), IClassFixture<SqliteMode>;

public sealed class PostgresStorageTests(PostgresMode mode) : StorageTests(mode), IClassFixture<PostgresMode>;

public abstract class StorageTests(Mode mode)
{
    [SkippableFact]
    public async Task Graphs_results_and_tables_are_all_there_after_a_restart()
    {
        await using var host = await mode.NewHostAsync();
        var made = await host.Client.RunAsync("generations/preferential-attachment", new { n = 300, m = 3 });
        var graphId = made["graphId"].Text();
        var study = await host.Client.RunAsync("experiments/pseudo-cores", new { graphId });
        string[] paths =
        [
            "/api/graphs",
            "/api/jobs",
            $"/api/jobs/{study.Id()}",
            $"/api/jobs/{study.Id()}/tables/shells.csv",
            $"/api/graphs/{graphId}/export",
        ];
        var before = await Task.WhenAll(paths.Select(host.Client.GetStringAsync));

        await host.StopAsync();

        Assert.Equal(before, await Task.WhenAll(paths.Select(host.Client.GetStringAsync)));
        var again = await host.Client.RunAsync("experiments/pseudo-cores", study["parameters"]!);
        ApiCalls.AssertSameJson(study["result"], again["result"]);
    }

    [SkippableFact]
    public async Task Long_parameters_stay_out_of_lists_but_are_kept_whole()
    {
        await using var host = await mode.NewHostAsync();
        var job = await host.Client.RunAsync("generations/chung-lu", new { weights = Enumerable.Repeat(2.5, 2000) });

        await host.StopAsync();

        Assert.Null((await host.Client.ReadAsync("/api/jobs")).Items().Single()["parameters"]);
        Assert.Null((await host.Client.ReadAsync("/api/graphs")).Items().Single()["parameters"]);
        var graph = await host.Client.ReadAsync($"/api/graphs/{job["graphId"]}");
        ApiCalls.AssertSameJson(job["parameters"], graph["parameters"]);
        var degrees = await host.Client.RunAsync("experiments/degrees", new { graphId = job["graphId"] });
        Assert.NotNull(degrees["result"]!["theory"]);
    }

    [SkippableFact]
    public async Task Deleting_a_graph_takes_its_experiments_and_blobs_but_not_a_graph_rewired_from_it()
    {
        await using var host = await mode.NewHostAsync();
        var graphId = (await host.Client.ImportAsync("a b\nc d\ne f\n")).Id();
        var experiment = await host.Client.RunAsync("experiments/cascades", new { graphId });
        var rewired = (await host.Client.RunAsync("generations/rewired", new { graphId }))["graphId"].Text();

        Assert.Equal(HttpStatusCode.NoContent, await host.Client.DeleteAsync($"/api/graphs/{graphId}").StatusAsync());

        await host.StopAsync();
        await host.Client.GetAsync($"/api/graphs/{graphId}").ProblemAsync(HttpStatusCode.NotFound);
        await host.Client.GetAsync($"/api/jobs/{experiment.Id()}").ProblemAsync(HttpStatusCode.NotFound);
        var nodes = (await host.Client.ReadAsync($"/api/graphs/{rewired}/nodes")).Items();
        Assert.Equal("abcdef", string.Concat(nodes.Select(row => row["node"].Text())));
        Assert.Equal(1, await host.Database.ReadAsync(db => db.BlobSets.CountAsync()));
    }

    [SkippableFact]
    public async Task A_bad_checksum_fails_the_job_that_meets_it_and_harms_nothing_else()
    {
        await using var host = await mode.NewHostAsync();
        var damaged = await host.Client.GenerateAsync();
        await host.Database.WriteAsync(db =>
            db.Chunks.ExecuteUpdateAsync(chunk => chunk.SetProperty(row => row.Data, [1, 2, 3])));
        var sound = await host.Client.GenerateAsync();
        await host.StopAsync();

        var id = await host.Client.SubmitAsync("experiments/shells", new { graphId = damaged });
        var job = await host.Client.WaitAsync(id);

        Assert.Equal("failed", job.State());
        Assert.Contains("fails its checksum", job["error"].Text());
        await host.Client.RunAsync("experiments/shells", new { graphId = sound });
        Assert.Equal(HttpStatusCode.NoContent, await host.Client.DeleteAsync($"/api/graphs/{damaged}").StatusAsync());
    }

    [SkippableFact]
    public async Task An_attempt_that_was_given_up_for_dead_can_write_nothing()
    {
        var host = mode.Shared;
        var lifecycle = host.Get<JobLifecycle>();
        var row = new JobRow
        {
            Id = Ids.New(),
            Type = JobType.Experiment,
            Kind = "shells",
            Lane = Lane.Small,
            CreatedAt = Clock.Now(),
        };
        await host.Database.InsertAsync(row);
        await host.Database.InsertAsync(new JobDocumentRow { JobId = row.Id, Parameters = "{}" });
        await using var blobs = new BlobDraft(host.Database, host.Get<BlobSweeper>());

        var frozen = (await lifecycle.ClaimAsync(row))!;
        Assert.Null(await lifecycle.ClaimAsync(row));
        await lifecycle.RecoverAsync(frozen.Unit);
        var second = (await lifecycle.ClaimAsync(row))!;
        await lifecycle.SucceedAsync(frozen, new JobCompletion("\"stale\""), blobs);
        await lifecycle.FailAsync(frozen, "stale", onInput: false);
        await lifecycle.SucceedAsync(second, new JobCompletion("\"fresh\""), blobs);
        await lifecycle.SucceedAsync(frozen, new JobCompletion("\"stale\""), blobs);

        Assert.Equal("fresh", (await host.Client.ResultAsync(row.Id)).Text());
    }

    [SkippableFact]
    public async Task A_database_from_a_newer_release_is_refused()
    {
        var postgres = await mode.NewDatabaseAsync();
        await using var server = await ServerProcess.StartNewAsync($"--Corewalk:Postgres={postgres}");
        await server.StopAsync();
        await using (var host = new ApiHost(postgres, $"Corewalk:DataDirectory={server.DataDirectory}"))
        {
            await host.Database.WriteAsync(db => db.Database.ExecuteSqlRawAsync(
                """INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99.0')"""));
        }

        Assert.Equal(1, await server.RunToExitAsync());
        Assert.Contains("newer release", server.Output);
    }

    [SkippableFact]
    public async Task The_migrations_match_the_model() =>
        Assert.False(await mode.Shared.Database.ReadAsync(db => Task.FromResult(db.Database.HasPendingModelChanges())));

    [SkippableFact]
    public async Task A_blob_of_several_chunks_reads_back_the_same_in_any_order()
    {
        const int chunk = BlobWriteStream.ChunkBytes;
        var database = mode.Shared.Database;
        var bytes = new byte[(3 * chunk) + 100];
        new Random(1).NextBytes(bytes);
        await using var draft = new BlobDraft(database, mode.Shared.Get<BlobSweeper>());
        await Task.Run(() => BlobWriteStream.Store(draft, BlobKinds.Upload, blob => blob.Write(bytes)));
        await draft.FlushAsync();

        await using var stored = await new StoredBlob(database, draft.Id, BlobKinds.Upload).OpenAsync();
        foreach (var start in new[] { 0, (2 * chunk) + 50, 7, chunk - 1, 0 })
        {
            var read = new byte[Math.Min(chunk + 60, bytes.Length - start)];
            stored.Position = start;
            await stored.ReadExactlyAsync(read);
            Assert.True(bytes.AsSpan(start, read.Length).SequenceEqual(read));
        }
    }

    [SkippableFact]
    public async Task The_warm_up_runs_its_jobs_under_any_limits_and_leaves_no_trace()
    {
        await using var host = await mode.NewHostAsync("Corewalk:Limits:MaxNodes=2");
        var news = new ConcurrentBag<JobNews>();
        host.Get<JobFeed>().Received += news.Add;

        // It throws unless all its jobs succeed.
        await WarmUp.RunAsync(host.Get<IServiceProvider>());

        Assert.Empty(news);
        Assert.Equal(0, await host.Database.ReadAsync(async db =>
            await db.Jobs.CountAsync() + await db.Graphs.CountAsync() + await db.BlobSets.CountAsync()));
    }

    [SkippableFact]
    public async Task A_new_database_gets_the_sample_and_its_study_once()
    {
        await using var host = await mode.NewHostAsync("Corewalk:Sample=true");
        await Eventually.HoldsAsync(() => host.Database.ReadAsync(db => db.Milestones.AnyAsync()));
        var study = (await host.Client.ReadAsync("/api/jobs?kind=pseudo-cores")).Items().Single();

        Assert.InRange((await host.Client.ResultAsync(study.Id()))["shells"]!["shells"]!.AsArray().Count, 30, 40);

        await host.Client.DeleteAsync($"/api/graphs/{study["graphId"]}");
        await host.Client.DeleteAsync("/api/jobs/sample-graph");
        await host.StopAsync();
        Assert.Empty((await host.Client.ReadAsync("/api/jobs")).Items());
    }
}
