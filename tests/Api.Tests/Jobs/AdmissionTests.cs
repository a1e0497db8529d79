using System.Net;
using Corewalk.Api.Jobs.Scheduling;

namespace Corewalk.Api.Tests.Jobs;

public sealed class AdmissionTests(SmallMemory<SqliteMode> mode) : IClassFixture<SmallMemory<SqliteMode>>
{
    private const long Capacity = HeldJobs.Capacity;

    private readonly ApiHost host = mode.Shared;
    private readonly MemoryBudget memory = mode.Shared.Get<MemoryBudget>();

    [Fact]
    public async Task A_job_that_can_never_fit_is_refused_with_its_estimate()
    {
        var detail = await host.Client.SendAsync("/api/generations/barabasi-albert", new { n = 1_000_000, m = 10 })
            .ProblemAsync(HttpStatusCode.BadRequest);

        Assert.Matches(@"estimated [\d,]+ MB of memory, and the server can use 64 MB", detail);
    }

    [Fact]
    public async Task A_job_that_cannot_fit_yet_waits_and_then_runs()
    {
        var others = await memory.HoldAsync(Capacity);
        var id = await host.Client.SubmitAsync("generations/barabasi-albert", new { n = 1000, m = 2 });

        Assert.Equal("queued", (await host.Client.UntilStageAsync(id, "Waiting for 1 MB of memory")).State());
        others.Dispose();
        await host.Client.ResultAsync(id);
        await Eventually.HoldsAsync(() => memory.Free == Capacity);
    }

    [Fact]
    public async Task A_client_that_stops_reading_an_export_holds_no_memory_and_can_read_on()
    {
        var path = $"/api/graphs/{await host.Client.GenerateAsync(20_000)}/export?format=gexf";

        using var stalled = await host.Client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);
        await Eventually.HoldsAsync(() => memory.Free == Capacity);

        var whole = await host.Client.GetStringAsync(path);
        Assert.True(whole.Length > 2 << 20);
        Assert.Equal(whole, await stalled.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_request_on_a_cached_graph_does_not_reserve_the_graph_again()
    {
        var graph = (await host.Client.RunAsync("generations/erdos-renyi", new { n = 500, p = 0.5 }))["result"];
        await Eventually.HoldsAsync(() => memory.Free == Capacity);
        var reserved = new List<long>();
        memory.Tightened += () => reserved.Add(Capacity - memory.Free);

        await host.Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes");
        host.Evict(graph.Id());
        await host.Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes");

        // An edge is two ends in the edge list and two in the neighbour lists.
        Assert.InRange(reserved[1] - reserved[0], 16 * (long)graph!["edges"]!, Capacity);
    }

    [Fact]
    public async Task An_import_that_outgrows_the_free_memory_starts_over_when_there_is_room()
    {
        var others = await memory.HoldAsync(Capacity - (17 << 20));
        var id = await host.Client.SubmitImportAsync(EdgeLists.Path(150_000), "path.txt");

        await Eventually.HoldsAsync(async () =>
        {
            var job = await host.Client.ReadAsync($"/api/jobs/{id}");
            return job.State() == "queued" && (int)job["revision"]! > 0;
        });
        others.Dispose();

        Assert.Equal(150_000, (int)(await host.Client.ResultAsync(id))["edges"]!);
    }
}
