using System.Globalization;
using Microsoft.Data.Sqlite;
using Xunit.Abstractions;

namespace Corewalk.Api.Tests.Hosting;

public sealed class CrashTests(ITestOutputHelper log)
{
    private static readonly byte[] Upload = EdgeLists.Path(600_000);

    /// <summary>Set COREWALK_KILLS for a longer run.</summary>
    [Fact]
    public async Task After_a_kill_at_any_moment_every_accepted_job_ends_as_it_would_have()
    {
        var setting = Environment.GetEnvironmentVariable("COREWALK_KILLS");
        var kills = int.Parse(setting ?? "6", CultureInfo.InvariantCulture);
        await using var server = await ServerProcess.StartNewAsync();
        var client = server.Client;
        var graphId = await client.GenerateAsync(30_000);
        Func<Task<string>>[] starters =
        [
            () => client.SubmitAsync("generations/barabasi-albert", new { n = 400_000, m = 8, seed = 7 }),
            () => client.SubmitImportAsync(Upload, "path.txt"),
            () => client.SubmitAsync("experiments/pseudo-cores", new { graphId, seed = 7 }),
        ];

        var undisturbed = new List<string>();
        var durations = new List<TimeSpan>();
        foreach (var start in starters)
        {
            var id = await start();
            durations.Add(Duration(await client.WaitAsync(id)));
            undisturbed.Add(await TakeOutcomeAsync(client, id));
        }

        var moments = new Random(20);
        for (var killed = 0; killed < kills;)
        {
            var kind = killed % starters.Length;
            var id = await starters[kind]();
            await Task.Delay(durations[kind] * moments.NextDouble());
            var before = await client.ReadAsync($"/api/jobs/{id}");

            // Killing an idle server would show nothing, so a job that has already ended is tried again.
            if (before["finishedAt"] is null)
            {
                await server.KillAsync();
                killed++;
                log.WriteLine($"Killed {before["kind"]}: {before.State()}, {before["progress"]!["stage"]}");
                await server.StartAsync();
            }

            durations[kind] = Duration(await client.WaitAsync(id));
            Assert.Equal(undisturbed[kind], await TakeOutcomeAsync(client, id));
            Assert.Equal(graphId, Assert.Single((await client.ReadAsync("/api/graphs")).Items()).Id());
        }

        await Eventually.HoldsAsync(() => CountBlobSets(server) == 1);
    }

    [Fact]
    public async Task A_job_is_failed_after_three_crashes_but_never_for_a_clean_shutdown()
    {
        await using var server = await ServerProcess.StartNewAsync("--Corewalk:Threads=1");
        var id = await server.Client.StartEndlessAsync();

        Assert.Equal(0, await server.StopAsync());
        await server.StartAsync();
        for (var crash = 0; crash < 3; crash++)
        {
            await server.Client.UntilStateAsync(id, "running");
            await server.KillAsync();
            await server.StartAsync();
        }

        var job = await server.Client.ReadAsync($"/api/jobs/{id}");
        Assert.Equal("failed", job.State());
        Assert.Contains("went down 3 times", job["error"].Text());
    }

    private static TimeSpan Duration(JsonNode job) => (DateTime)job["finishedAt"]! - (DateTime)job["startedAt"]!;

    /// <summary>What a job gave, read back from storage. The job and any graph that it made are then deleted.</summary>
    private static async Task<string> TakeOutcomeAsync(HttpClient client, string jobId)
    {
        var result = await client.ResultAsync(jobId);
        await client.DeleteAsync($"/api/jobs/{jobId}");
        if (result["checksum"] is null)
        {
            return result.ToJsonString();
        }

        var hubs = await client.ReadAsync($"/api/graphs/{result.Id()}/nodes?sort=degree&order=desc&limit=5");
        await client.DeleteAsync($"/api/graphs/{result.Id()}");
        return $"{result["checksum"]} {hubs.ToJsonString()}";
    }

    private static long CountBlobSets(ServerProcess server)
    {
        var readOnly = $"Data Source={server.DataDirectory}/corewalk.db;Mode=ReadOnly;Pooling=false";
        using var connection = new SqliteConnection(readOnly);
        connection.Open();
        using var count = new SqliteCommand("SELECT COUNT(*) FROM BlobSets", connection);
        return (long)count.ExecuteScalar()!;
    }
}
