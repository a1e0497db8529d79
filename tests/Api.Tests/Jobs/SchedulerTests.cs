using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;

namespace Corewalk.Api.Tests.Jobs;

public sealed class SchedulerTests : IDisposable
{
    private readonly MemoryBudget memory = new(capacity: 100);
    private readonly Precedence precedence = new();
    private readonly JobScheduler scheduler;

    public SchedulerTests() => scheduler = new JobScheduler(memory, precedence);

    public void Dispose() => precedence.Dispose();

    [Theory]
    [InlineData(1.0)]
    [InlineData(1e9)]
    public void A_large_job_is_not_passed_for_ever_by_small_ones_that_overlap(double stepsOfSmall)
    {
        var small = new Queue<Turn>([scheduler.Enter(Lane.Small, 20), scheduler.Enter(Lane.Small, 20)]);
        var large = scheduler.Enter(Lane.Large, 90);

        // Each small job is joined by the next before it ends, so that the memory is never free by chance.
        for (var round = 0; round < 4 && !large.Granted.IsCompleted; round++)
        {
            small.Enqueue(scheduler.Enter(Lanes.For(stepsOfSmall), 20));
            small.Dequeue().Dispose();
        }

        Assert.True(large.Granted.IsCompleted);
    }

    [Fact]
    public void Only_quick_jobs_and_those_that_fit_beside_it_pass_a_job_that_waits_for_memory()
    {
        scheduler.Enter(Lane.Large, 50);
        var waiting = scheduler.Enter(Lane.Medium, 80);

        var slow = scheduler.Enter(Lane.Medium, 30);
        var beside = scheduler.Enter(Lane.Medium, 10);
        var quick = scheduler.Enter(Lane.Tiny, 30);

        Assert.Equal([false, false, true, true], new[] { waiting, slow, beside, quick }.Select(IsGranted));

        // It was let ahead only as a quick job.
        Assert.False(scheduler.TryRunOverdue(quick));
    }

    [Fact]
    public void Jobs_on_their_last_chance_run_one_at_a_time_and_hold_up_no_other()
    {
        var first = scheduler.Enter(Lane.Large, 0, isLastChance: true);
        var second = scheduler.Enter(Lane.Medium, 0, isLastChance: true);
        var other = scheduler.Enter(Lane.Medium, 0);

        Assert.Equal([true, false, true], new[] { first, second, other }.Select(IsGranted));
        first.Dispose();
        other.Dispose();
        Assert.True(IsGranted(second));
    }

    [Fact]
    public async Task A_request_that_gives_up_leaves_the_queue_for_memory()
    {
        using var held = await memory.HoldAsync(50);

        Assert.Null(await memory.ReserveAsync(100, TimeSpan.FromMilliseconds(1), CancellationToken.None));

        Assert.True(IsGranted(scheduler.Enter(Lane.Large, 50)));
    }

    [Fact]
    public void Only_a_tiny_job_that_runs_within_its_time_limit_has_precedence()
    {
        var large = scheduler.Enter(Lane.Large, 90);
        var tiny = scheduler.Enter(Lane.Tiny, 20);

        // Slowing the job that holds the memory would only make the tiny one wait longer.
        Assert.False(precedence.IsClaimed);
        large.Dispose();
        Assert.True(precedence.IsClaimed);
        Assert.True(scheduler.TryRunOverdue(tiny));
        Assert.False(precedence.IsClaimed);

        var next = scheduler.Enter(Lane.Tiny, 0);
        Assert.True(precedence.IsClaimed);
        next.Dispose();
        Assert.False(precedence.IsClaimed);
    }

    [Fact]
    public async Task Work_that_gives_way_pauses_and_still_goes_on()
    {
        using var tiny = scheduler.Enter(Lane.Tiny, 0);
        var isWanted = true;
        var worker = new Thread(() =>
        {
            while (Volatile.Read(ref isWanted))
            {
                precedence.GiveWay();
            }
        });
        worker.IsBackground = true;
        worker.Start();

        await Eventually.HoldsAsync(() => Task.FromResult(worker.ThreadState.HasFlag(ThreadState.WaitSleepJoin)));
        Volatile.Write(ref isWanted, false);
        await Eventually.HoldsAsync(() => Task.FromResult(!worker.IsAlive));
    }

    private static bool IsGranted(Turn turn) => turn.Granted.IsCompleted;
}
