namespace Corewalk.Api.Jobs.Scheduling;

internal sealed class MemoryLease(MemoryBudget budget, long bytes) : IDisposable
{
    private readonly Lock gate = new();

    /// <summary>
    /// Raises the reservation, or throws. Waiting here could deadlock two growing jobs, so the job starts over with
    /// its new estimate instead.
    /// </summary>
    public void GrowTo(double needed)
    {
        budget.CheckFits(needed);
        lock (gate)
        {
            if (needed <= bytes)
            {
                return;
            }

            if (!budget.TryTake((long)needed - bytes))
            {
                throw new NoRoomYetException((long)needed);
            }

            bytes = (long)needed;
        }
    }

    /// <summary>Refuses work that could not fit even alone.</summary>
    public void CheckFits(double needed) => budget.CheckFits(needed);

    public void Dispose()
    {
        lock (gate)
        {
            budget.GiveBack(bytes);
            bytes = 0;
        }
    }
}

/// <summary>A job has outgrown its estimate, and must wait for others to finish.</summary>
internal sealed class NoRoomYetException(long bytes) : Exception("The job must wait for memory.")
{
    public long Bytes { get; } = bytes;
}
