using Corewalk.Api.Settings;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>
/// The memory that work may use at once, shared out by estimates in the order of asking. Later work may go first
/// only where that hardly delays earlier work, so a large request is never passed for ever.
/// </summary>
internal sealed class MemoryBudget(long capacity)
{
    private const long ServerBytes = 64 << 20;

    private readonly Lock gate = new();
    private readonly List<MemoryLease> waiting = [];
    private readonly List<MemoryLease> granted = [];
    private long asked;
    private long reserved;

    /// <summary>Raised when a reservation grows, so that caches can make way.</summary>
    public event Action? Tightened;

    /// <summary>Raised when a lease ends, so that those that wait can try again.</summary>
    public event Action? Loosened;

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

    /// <summary>A place in the queue for memory, which holds none until <see cref="TryGrant"/> succeeds.</summary>
    /// <param name="isQuick">Whether the work is expected to take a second at most.</param>
    public MemoryLease Ask(long bytes, bool isQuick)
    {
        lock (gate)
        {
            var lease = new MemoryLease(this, asked++, bytes, isQuick);
            waiting.Add(lease);
            return lease;
        }
    }

    public bool TryGrant(MemoryLease lease)
    {
        lock (gate)
        {
            if (lease.Bytes > Free || !AheadOf(lease).All(earlier => MayPass(lease, earlier)))
            {
                return false;
            }

            waiting.Remove(lease);
            granted.Add(lease);
            Interlocked.Add(ref reserved, lease.Bytes);
        }

        Tightened?.Invoke();
        return true;
    }

    /// <summary>A lease for a request, or null if there has been no room for that long.</summary>
    public async Task<MemoryLease?> ReserveAsync(long bytes, TimeSpan patience, CancellationToken cancellation)
    {
        var lease = Ask(bytes, isQuick: true);
        var deadline = Environment.TickCount64 + (long)patience.TotalMilliseconds;
        var changed = new SemaphoreSlim(0);
        Loosened += Wake;
        try
        {
            while (!TryGrant(lease))
            {
                var left = (int)(deadline - Environment.TickCount64);
                if (left <= 0 || !await changed.WaitAsync(left, cancellation))
                {
                    lease.Dispose();
                    return null;
                }
            }

            return lease;
        }
        catch (OperationCanceledException)
        {
            lease.Dispose();
            throw;
        }
        finally
        {
            Loosened -= Wake;
        }

        void Wake() => changed.Release();
    }

    /// <summary>How many that asked earlier are still waiting.</summary>
    public int CountAheadOf(MemoryLease lease)
    {
        lock (gate)
        {
            return AheadOf(lease).Count();
        }
    }

    /// <summary>Whether this lease was let ahead as quick, and holds memory that an earlier one needs.</summary>
    public bool HoldsUpEarlier(MemoryLease lease)
    {
        lock (gate)
        {
            return AheadOf(lease).Any(earlier => GrantedAfter(earlier) + earlier.Bytes > capacity);
        }
    }

    internal bool TryGrow(MemoryLease lease, long bytes)
    {
        lock (gate)
        {
            var more = Math.Max(0, bytes - lease.Bytes);
            if (more > Free)
            {
                return false;
            }

            lease.Bytes += more;
            Interlocked.Add(ref reserved, more);
        }

        Tightened?.Invoke();
        return true;
    }

    internal void End(MemoryLease lease)
    {
        lock (gate)
        {
            if (granted.Remove(lease))
            {
                Interlocked.Add(ref reserved, -lease.Bytes);
            }
            else if (!waiting.Remove(lease))
            {
                return;
            }
        }

        Loosened?.Invoke();
    }

    private IEnumerable<MemoryLease> AheadOf(MemoryLease lease) =>
        waiting.TakeWhile(other => other.Number < lease.Number);

    private long GrantedAfter(MemoryLease lease) =>
        granted.Where(other => other.Number > lease.Number).Sum(other => other.Bytes);

    /// <summary>
    /// Any work may take what the earlier lease will not need. Quick work may also take more, for as long as the
    /// earlier lease must wait for still earlier ones anyway.
    /// </summary>
    private bool MayPass(MemoryLease lease, MemoryLease earlier)
    {
        var later = GrantedAfter(earlier);
        var fitsBeside = later + lease.Bytes + earlier.Bytes <= capacity;
        var waitsAnyway = reserved - later + earlier.Bytes > capacity;
        return fitsBeside || (lease.IsQuick && waitsAnyway);
    }
}
