using System.Net;
using System.Text.Json;

namespace Corewalk.Api.Tests.Hosting;

public sealed class LoadTests
{
    [Fact]
    public async Task A_thousand_jobs_from_fifty_clients_each_run_once()
    {
        await using var server = await ServerProcess.StartNewAsync();

        // A cold process on a busy machine is so slow that its first jobs could be moved to another lane.
        var first = await server.Client.RunAsync("generations/erdos-renyi", new { n = 100, p = 0.1 });
        await server.Client.DeleteAsync($"/api/graphs/{first["graphId"]}");
        await server.Client.DeleteAsync($"/api/jobs/{first.Id()}");

        await Task.WhenAll(Enumerable.Range(0, 50).Select(async client =>
        {
            for (var job = 0; job < 20; job++)
            {
                var seed = (20 * client) + job;
                await server.Client.RunAsync("generations/erdos-renyi", new { n = 100, p = 0.1, seed });
            }
        }));

        var jobs = (await server.Client.ReadAsync("/api/jobs?limit=2000")).Items().ToList();
        var graphs = (await server.Client.ReadAsync("/api/graphs?limit=2000")).Items();
        Assert.Equal(Enumerable.Range(0, 1000), graphs.Select(graph => (int)graph["parameters"]!["seed"]!).Order());
        Assert.Equal(1000, jobs.Count);

        // Queued, running, succeeded: a second start would have raised the revision further.
        Assert.All(jobs, job => Assert.Equal(2, (int)job["revision"]!));
        Assert.Single(server.Output.Trim().Split('\n'));
    }

    [Fact]
    public async Task Under_a_heap_limit_of_1_GB_an_oversized_request_is_refused_and_the_server_lives_on()
    {
        await using var server = new ServerProcess { Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } };
        await server.StartAsync();

        var known = server.Client.SendAsync("/api/generations/barabasi-albert", new { n = 10_000_000, m = 15 });
        var drawn = server.Client.SendAsync(
            "/api/generations/chung-lu?wait=300", new { n = 1_000_000, alpha = 1.5, b = 100, seed = 1 });

        Assert.Contains("MB of memory", await known.ProblemAsync(HttpStatusCode.BadRequest));
        using var refusal = await drawn;
        Assert.Contains("MB of memory", await refusal.Content.ReadAsStringAsync());
        var fitting = await server.Client.RunAsync("generations/barabasi-albert", new { n = 1_000_000, m = 15 });
        await server.Client.RunAsync("experiments/shells", new { graphId = fitting["graphId"] });
    }

    [Fact]
    public async Task Under_a_heap_limit_of_512_MB_a_result_of_half_a_million_rows_is_stored_and_read()
    {
        await using var server = new ServerProcess { Environment = { ["DOTNET_GCHeapHardLimit"] = "0x20000000" } };
        await server.StartAsync();
        var path = await server.Client.ImportAsync(EdgeLists.Path(1_000_000), "path.txt");

        var id = await server.Client.SubmitAsync("experiments/shells", new { graphId = path.Id(), layering = "onion" });
        var reads = Enumerable.Range(0, 3).Select(_ => server.Client.GetStreamAsync($"/api/jobs/{id}?wait=300"));

        foreach (var read in await Task.WhenAll(reads))
        {
            using var job = await JsonDocument.ParseAsync(read);
            Assert.Equal(500_001, job.RootElement.GetProperty("result").GetProperty("shells").GetArrayLength());
        }
    }

    [Fact]
    public async Task One_seed_gives_one_study_in_any_process_at_any_thread_count()
    {
        ApiCalls.AssertSameJson(await StudyAsync(threads: 1), await StudyAsync(threads: 2));

        static async Task<JsonNode?> StudyAsync(int threads)
        {
            await using var server = await ServerProcess.StartNewAsync($"--Corewalk:Threads={threads}");
            var graphId = await server.Client.GenerateAsync(20_000);
            return (await server.Client.RunAsync("experiments/pseudo-cores", new { graphId, seed = 5 }))["result"];
        }
    }
}
