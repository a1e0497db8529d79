namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>Memory that one piece of work holds or waits for.</summary>
internal sealed class MemoryLease(MemoryBudget budget, long number, long bytes, bool isQuick) : IDisposable
{
    /// <summary>Its place in the order of asking.</summary>
    public long Number => number;

    public bool IsQuick => isQuick;

    /// <summary>Changed only by the budget, under its lock.</summary>
    public long Bytes { get; set; } = bytes;

    /// <summary>
    /// Raises the reservation, or throws. Waiting here could deadlock two growing jobs, so the job starts over with
    /// its new estimate instead.
    /// </summary>
    public void GrowTo(double needed)
    {
        budget.CheckFits(needed);
        if (needed > Bytes && !budget.TryGrow(this, (long)needed))
        {
            throw new NoRoomYetException((long)needed);
        }
    }

    /// <summary>Refuses work that could not fit even alone.</summary>
    public void CheckFits(double needed) => budget.CheckFits(needed);

    public void Dispose() => budget.End(this);
}

/// <summary>A job has outgrown its estimate, and must wait for others to finish.</summary>
internal sealed class NoRoomYetException(long bytes) : Exception("The job must wait for memory.")
{
    public long Bytes { get; } = bytes;
}
