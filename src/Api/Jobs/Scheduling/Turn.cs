using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>A job's place with the <see cref="JobScheduler"/>, from when it queues until it has run.</summary>
/// <param name="isLastChance">Whether one more crash would fail the job.</param>
internal sealed class Turn(JobScheduler scheduler, Lane lane, long bytes, bool isLastChance) : IDisposable
{
    private readonly TaskCompletionSource reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource granted = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Lane Lane => lane;

    public long Bytes => bytes;

    public bool IsLastChance => isLastChance;

    /// <summary>Ends when the lane first has room. If the turn is not granted then, it waits for memory.</summary>
    public Task Reached => reached.Task;

    /// <summary>Ends when the job may start.</summary>
    public Task Granted => granted.Task;

    /// <summary>Null until the lane has had room.</summary>
    public MemoryLease? Memory { get; set; }

    /// <summary>Whether the job runs on past its lane's time limit, and so outside the lane.</summary>
    public bool IsOverdue { get; set; }

    public bool HasPrecedence => lane == Lane.Tiny && !IsOverdue;

    public void Reach() => reached.TrySetResult();

    public void Grant()
    {
        granted.SetResult();
        Reach();
    }

    public void Dispose() => scheduler.Leave(this);
}
