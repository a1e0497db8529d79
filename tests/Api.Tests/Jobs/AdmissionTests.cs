using System.Net;
using Corewalk.Api.Jobs.Scheduling;
using Microsoft.Extensions.DependencyInjection;

namespace Corewalk.Api.Tests.Jobs;

public sealed class AdmissionTests : IAsyncLifetime
{
    private const long Capacity = 64 << 20;

    private readonly MemoryBudget memory = new(Capacity);
    private ApiHost host = null!;

    public Task InitializeAsync()
    {
        host = new ApiHost(postgres: null) { Services = services => services.AddSingleton(memory) };
        return Task.CompletedTask;
    }

    public async Task DisposeAsync() => await host.DisposeAsync();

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
        var others = memory.TryReserve(Capacity)!;
        var id = await host.Client.SubmitAsync("generations/barabasi-albert", new { n = 1000, m = 2 });

        Assert.Equal("queued", (await host.Client.ReadAsync($"/api/jobs/{id}?wait=1")).State());
        others.Dispose();
        await host.Client.ResultAsync(id);
        await Eventually.HoldsAsync(() => memory.Free == Capacity);
    }

    [Fact]
    public async Task An_import_that_outgrows_the_free_memory_starts_over_when_there_is_room()
    {
        var others = memory.TryReserve(Capacity - (17 << 20))!;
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
