using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Tests.Jobs;

public sealed class SqliteFairnessTests(SmallMemory<SqliteMode> mode)
    : FairnessTests(mode), IClassFixture<SmallMemory<SqliteMode>>;

public sealed class PostgresFairnessTests(SmallMemory<PostgresMode> mode)
    : FairnessTests(mode), IClassFixture<SmallMemory<PostgresMode>>;

public abstract class FairnessTests(SmallMemory mode)
{
    private const double TinySteps = 1;
    private const double LargeSteps = 1e12;
    private const double MostMemory = 0.6 * HeldJobs.Capacity;

    private HttpClient Client => mode.Shared.Client;

    [SkippableFact]
    public async Task Jobs_that_outrun_their_lane_leave_it_and_past_a_few_start_over_in_a_slower_one()
    {
        var slow = new List<string>();
        while (slow.Count < JobScheduler.MaxOverdue + Lane.Tiny.Width())
        {
            slow.Add(await SubmitAsync(TinySteps));
        }

        await RunTinyJobAsync();

        var held = (CorewalkDb db) => db.Jobs.Where(job => slow.Contains(job.Id));
        var demoted = (CorewalkDb db) => held(db).CountAsync(job => job.Lane == Lane.Medium);
        await Eventually.HoldsAsync(async () => await mode.Shared.Database.ReadAsync(demoted) == Lane.Tiny.Width());
        var undisturbed = await mode.Shared.Database.ReadAsync(db => held(db).CountAsync(job => job.Revision == 1));
        Assert.Equal(JobScheduler.MaxOverdue, undisturbed);
        await FinishAsync([.. slow]);
    }

    [SkippableFact]
    public async Task Jobs_that_wait_for_memory_say_so_and_leave_their_lane_free()
    {
        var running = await SubmitAsync(LargeSteps, MostMemory);
        await Client.UntilStateAsync(running, "running");
        var waiting = new List<string>();
        while (waiting.Count < Lane.Tiny.Width())
        {
            waiting.Add(await SubmitAsync(TinySteps, MostMemory));
        }

        await RunTinyJobAsync();

        foreach (var id in waiting)
        {
            Assert.Equal("queued", (await Client.UntilStageAsync(id, "Waiting for 38 MB of memory")).State());
        }

        await FinishAsync([running, .. waiting]);
    }

    [SkippableFact]
    public async Task A_canceled_job_gives_up_its_place_in_the_queue_for_memory()
    {
        using var others = await mode.Shared.Get<MemoryBudget>().HoldAsync(HeldJobs.Capacity / 2);
        var large = await SubmitAsync(LargeSteps, HeldJobs.Capacity);
        await Client.UntilStageAsync(large, "Waiting for 64 MB");
        var behind = await SubmitAsync(LargeSteps, HeldJobs.Capacity / 4);
        await Client.UntilStageAsync(behind, "Waiting for 16 MB");

        await Client.CancelAsync(large);

        await FinishAsync(behind);
    }

    [SkippableFact]
    public async Task Jobs_outside_their_lanes_are_queued_again_by_a_shutdown()
    {
        var overdue = await SubmitAsync(TinySteps, MostMemory);
        var beside = await SubmitAsync(TinySteps);
        await Client.UntilStateAsync(overdue, "running");
        var waiting = await SubmitAsync(TinySteps, MostMemory);
        await Client.UntilStageAsync(waiting, "Waiting for 38 MB");

        await mode.Shared.StopAsync();

        await FinishAsync(overdue, beside, waiting);
        Assert.Equal(0, await mode.Shared.Database.ReadAsync(db => db.Jobs.SumAsync(job => job.Crashes)));
    }

    private Task<string> SubmitAsync(double steps, double bytes = 0) =>
        mode.Held.SubmitAsync(mode.Shared, steps, bytes);

    private Task<JsonNode> RunTinyJobAsync() => Client.RunAsync("generations/erdos-renyi", new { n = 10, p = 0.5 });

    private async Task FinishAsync(params string[] jobIds)
    {
        Array.ForEach(jobIds, mode.Held.Release);
        await Task.WhenAll(jobIds.Select(Client.ResultAsync));
    }
}
