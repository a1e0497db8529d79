using Corewalk.Api.Settings;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>The memory that work may use at once, shared out by estimates.</summary>
internal sealed class MemoryBudget(long capacity)
{
    private const long ServerBytes = 64 << 20;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    private readonly Lock gate = new();
    private long reserved;

    /// <summary>Raised when a reservation grows, so that caches can make way.</summary>
    public event Action? Tightened;

    public long Capacity => capacity;

    public long Free => capacity - Interlocked.Read(ref reserved);

    /// <summary>The collector's figure honours container and heap limits. A fifth is left for its own slack.</summary>
    public static MemoryBudget Of(CorewalkSettings settings) =>
        new(settings.Limits.MemoryBytes ?? ((GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 5 * 4) - ServerBytes));

    /// <summary>Refuses work that could not fit even alone.</summary>
    public void CheckFits(double bytes)
    {
        if (!(bytes <= capacity))
        {
            throw new InputException(
                $"This needs an estimated {bytes / (1 << 20):N0} MB of memory, " +
                $"and the server can use {capacity >> 20:N0} MB. Ask for less, or give the server more memory.");
        }
    }

    /// <summary>A lease, or null if there is no room just now.</summary>
    public MemoryLease? TryReserve(long bytes) => TryTake(bytes) ? new MemoryLease(this, bytes) : null;

    /// <summary>A lease, or null if there has been no room for that long.</summary>
    public async Task<MemoryLease?> ReserveAsync(long bytes, TimeSpan patience, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; ; waited += Poll)
        {
            cancellation.ThrowIfCancellationRequested();
            var lease = TryReserve(bytes);
            if (lease is not null || waited >= patience)
            {
                return lease;
            }

            await Task.Delay(Poll, cancellation);
        }
    }

    internal bool TryTake(long bytes)
    {
        lock (gate)
        {
            if (bytes > Free)
            {
                return false;
            }

            Interlocked.Add(ref reserved, bytes);
        }

        Tightened?.Invoke();
        return true;
    }

    internal void GiveBack(long bytes) => Interlocked.Add(ref reserved, -bytes);
}
