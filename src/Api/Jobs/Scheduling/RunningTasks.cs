using System.Collections.Concurrent;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>Tasks that nobody awaits, kept so that a shutdown can wait for them.</summary>
internal sealed class RunningTasks
{
    private readonly ConcurrentDictionary<Task, bool> tasks = new();

    public int Count => tasks.Count;

    public void Add(Task task)
    {
        tasks[task] = true;
        task.ContinueWith(ended => tasks.TryRemove(ended, out _), TaskScheduler.Default);
    }

    /// <summary>Waits for all, however they end.</summary>
    public async Task DrainAsync() =>
        await Task.WhenAll(tasks.Keys).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
