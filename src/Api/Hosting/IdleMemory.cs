using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Hosting;

/// <summary>
/// Gives a large job's memory back to the system once the server is idle. The collector runs only when more is
/// allocated, so it would otherwise hold those gigabytes for days.
/// </summary>
internal sealed class IdleMemory(MemoryBudget memory) : BackgroundService
{
    private const long WorthReturning = 256 << 20;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    private volatile bool wasBusy;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        memory.Tightened += () => wasBusy = true;
        using var timer = new PeriodicTimer(Interval);
        var hasGarbage = false;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            var isIdle = !wasBusy && memory.Free == memory.Capacity;
            wasBusy = false;
            if (isIdle && hasGarbage && Environment.WorkingSet > WorthReturning)
            {
                LargeArray.ReturnGarbage();
            }

            hasGarbage = !isIdle;
        }
    }
}
