using System.Net;

namespace Corewalk.Api.Tests.Jobs;

public sealed class SqliteJobTests(SqliteMode mode) : JobTests(mode), IClassFixture<SqliteMode>;

public sealed class PostgresJobTests(PostgresMode mode) : JobTests(mode), IClassFixture<PostgresMode>;

public abstract class JobTests(Mode mode)
{
    private HttpClient Client => mode.Shared.Client;

    [SkippableFact]
    public async Task A_job_is_accepted_with_its_location_and_can_be_waited_for_there()
    {
        using var response = await Client.SendAsync("/api/generations/barabasi-albert", new { n = 50, m = 3 });

        Assert.Equal(HttpStatusCode.Accepted, response.StatusCode);
        var job = await Client.ReadAsync($"{response.Headers.Location}?wait=300");
        Assert.Equal(("succeeded", "barabasi-albert"), (job.State(), job["kind"].Text()));
        Assert.Equal(144, (int)job["result"]!["edges"]!);
        Assert.Equal(job["result"].Id(), job["graphId"].Text());
        Assert.EndsWith("Z", job["finishedAt"].Text());
        ApiCalls.AssertSameJson(job["result"], await Client.ReadAsync($"/api/jobs/{job.Id()}/result"));
    }

    [SkippableFact]
    public async Task Parameters_show_the_drawn_seed_and_every_default_and_give_the_same_result_again()
    {
        var first = await Client.RunAsync("experiments/walks", new { graphId = await Client.GenerateAsync() });
        var again = await Client.RunAsync("experiments/walks", first["parameters"]!);

        Assert.Equal(1000, (int)first["parameters"]!["maxSteps"]!);
        Assert.NotNull(first["parameters"]!["seed"]);
        ApiCalls.AssertSameJson(first["result"]!["targetShells"], first["parameters"]!["targetShells"]);
        ApiCalls.AssertSameJson(first["result"], again["result"]);
    }

    [SkippableFact]
    public async Task A_running_job_has_no_result_holds_its_graph_and_can_be_canceled()
    {
        var graphId = await Client.GenerateAsync(20_000);
        var id = await Client.StartEndlessAsync(graphId);

        Assert.Equal("running", (await Client.ReadAsync($"/api/jobs/{id}?wait=0.05")).State());
        await Client.GetAsync($"/api/jobs/{id}/result").ProblemAsync(HttpStatusCode.Conflict);
        await Client.DeleteAsync($"/api/jobs/{id}").ProblemAsync(HttpStatusCode.Conflict);
        Assert.Contains(id, await Client.DeleteAsync($"/api/graphs/{graphId}").ProblemAsync(HttpStatusCode.Conflict));

        Assert.Equal("canceled", (await Client.CancelAsync(id)).State());

        // The next one can start only if the first has really stopped.
        await Client.CancelAsync(await Client.StartEndlessAsync(graphId));
    }

    [SkippableFact]
    public async Task A_small_job_does_not_wait_behind_huge_ones()
    {
        var graphId = await Client.GenerateAsync(20_000);
        var running = await Client.StartEndlessAsync(graphId);
        var huge = new { graphId, p = 0.5, trials = 1_000_000 };
        var waiting = await Client.SendAsync("/api/experiments/cascades?wait=0.05", huge)
            .JsonAsync(HttpStatusCode.Accepted);

        await Client.RunAsync("experiments/shells", new { graphId });

        Assert.Equal("queued", (await Client.ReadAsync($"/api/jobs/{waiting.Id()}")).State());
        Assert.Null((await Client.CancelAsync(waiting.Id()))["startedAt"]);
        await Client.CancelAsync(running);
    }

    [SkippableFact]
    public async Task The_hub_tells_of_each_state_and_of_rising_progress_without_the_result()
    {
        await using var hub = await HubProbe.ConnectAsync(mode.Shared);
        var quick = await Client.RunAsync("generations/erdos-renyi", new { n = 10, p = 0.5 });
        var slow = await Client.StartEndlessAsync();
        await Eventually.HoldsAsync(() => hub.Fractions(slow).Distinct().Count() >= 3);
        var polled = await Client.ReadAsync($"/api/jobs/{slow}");
        await Client.CancelAsync(slow);
        await hub.UntilStateAsync(slow, "canceled");

        Assert.Equal(["queued", "running", "succeeded"], hub.About(quick.Id()).Select(job => job.State()).Distinct());
        Assert.All(hub.About(quick.Id()), job => Assert.False(job.AsObject().ContainsKey("result")));
        Assert.Equal(hub.Fractions(slow).Order(), hub.Fractions(slow));
        Assert.True((double)polled["progress"]!["fraction"]! > 0);
    }

    [SkippableFact]
    public async Task Lists_are_filtered_paged_and_newest_first()
    {
        var graphId = await Client.GenerateAsync();
        var shells = await Client.RunAsync("experiments/shells", new { graphId });
        var degrees = await Client.RunAsync("experiments/degrees", new { graphId });

        var page = await Client.ReadAsync($"/api/jobs?graphId={graphId}&state=succeeded&limit=2");

        Assert.Equal(3, (int)page["total"]!);
        Assert.Equal([degrees.Id(), shells.Id()], page.Items().Select(job => job.Id()));
        Assert.All(page.Items(), job => Assert.False(job.AsObject().ContainsKey("result")));
        Assert.Equal("chung-lu", (await ListAsync("offset=2")).Single()["kind"].Text());
        Assert.Equal(shells.Id(), (await ListAsync("kind=shells")).Single().Id());
        Assert.Empty(await ListAsync("state=failed"));

        async Task<IEnumerable<JsonNode>> ListAsync(string filter) =>
            (await Client.ReadAsync($"/api/jobs?graphId={graphId}&{filter}")).Items();
    }

    [SkippableFact]
    public async Task Tables_hold_a_row_for_each_shell_and_node_and_no_formula()
    {
        var graph = await Client.ImportAsync("=1+1 b\nb c\nc =1+1\nc d\n");
        var job = await Client.RunAsync("experiments/cascades", new { graphId = graph.Id(), p = 1 });

        var shells = (await Client.GetStringAsync($"/api/jobs/{job.Id()}/tables/shells.csv")).Trim().Split('\n');
        var nodes = (await Client.GetStringAsync($"/api/jobs/{job.Id()}/tables/nodes.csv")).Trim().Split('\n');

        Assert.Equal(3, shells.Length);
        Assert.StartsWith("2,3,4,0", shells[2]);
        Assert.Equal(5, nodes.Length);
        Assert.DoesNotContain(nodes, row => row.TrimStart('"').StartsWith('='));
        var unknownTable = Client.GetAsync($"/api/jobs/{job.Id()}/tables/other.csv");
        Assert.Contains("shells", await unknownTable.ProblemAsync(HttpStatusCode.NotFound));
    }

    [SkippableFact]
    public async Task A_finished_job_cannot_be_canceled_and_deleting_it_leaves_its_graph()
    {
        await using var hub = await HubProbe.ConnectAsync(mode.Shared);
        var job = await Client.RunAsync("generations/erdos-renyi", new { n = 10, p = 0.5 });

        await Client.PostAsync($"/api/jobs/{job.Id()}/cancel", null).ProblemAsync(HttpStatusCode.Conflict);
        Assert.Equal(HttpStatusCode.NoContent, await Client.DeleteAsync($"/api/jobs/{job.Id()}").StatusAsync());

        await Client.GetAsync($"/api/jobs/{job.Id()}").ProblemAsync(HttpStatusCode.NotFound);
        await Client.ReadAsync($"/api/graphs/{job["graphId"]}");
        await Eventually.HoldsAsync(() => hub.Deleted.Contains(job.Id()));
    }

    [SkippableFact]
    public async Task An_unknown_graph_node_or_shell_is_named_before_anything_is_queued()
    {
        var graphId = await Client.GenerateAsync();

        Assert.Contains("nope", await Refusal("shells", new { graphId = "nope" }, HttpStatusCode.NotFound));
        Assert.Contains("nobody", await Refusal("spread", new { graphId, nodes = new[] { "nobody" } }));
        Assert.Contains("777", await Refusal("walks", new { graphId, targetShells = new[] { 777 } }));
        Assert.Equal(1, (int)(await Client.ReadAsync($"/api/jobs?graphId={graphId}"))["total"]!);

        Task<string> Refusal(string kind, object body, HttpStatusCode status = HttpStatusCode.BadRequest) =>
            Client.SendAsync($"/api/experiments/{kind}", body).ProblemAsync(status);
    }

    [SkippableFact]
    public async Task Limits_refuse_a_size_at_once_or_as_soon_as_it_is_drawn_and_a_full_queue_with_429()
    {
        await using var host = await mode.NewHostAsync(
            "Corewalk:Limits:MaxEdges=200000", "Corewalk:Limits:MaxQueuedJobs=1");
        var client = host.Client;

        var known = await client.SendAsync("/api/generations/erdos-renyi", new { n = 1001, p = 1 })
            .ProblemAsync(HttpStatusCode.BadRequest);
        var sizedByChance = new { n = 100_000, auto = true, seed = 1 };
        var drawn = await client.SendAsync("/api/generations/barabasi-albert?wait=300", sizedByChance)
            .JsonAsync(HttpStatusCode.UnprocessableEntity);
        Assert.Contains("500,500 edges", known);
        Assert.Contains("past the limit of 200,000", drawn["detail"].Text());
        Assert.Equal("failed", (await client.ReadAsync($"/api/jobs/{drawn["jobId"]}")).State());

        var huge = new { graphId = await client.GenerateAsync(20_000), p = 0.5, trials = 1_000_000 };
        await client.StartEndlessAsync(huge.graphId);
        await client.SubmitAsync("experiments/cascades", huge);
        var oneTooMany = client.SendAsync("/api/experiments/cascades", huge);
        Assert.Contains("MaxQueuedJobs", await oneTooMany.ProblemAsync(HttpStatusCode.TooManyRequests));
    }
}
