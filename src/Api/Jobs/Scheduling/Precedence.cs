using System.Diagnostics;

namespace Corewalk.Api.Jobs.Scheduling;

/// <summary>
/// Leaves the cores to tiny jobs while there are any. Such a job is mostly a chain of short database calls, and each
/// link would otherwise wait its turn behind every thread of every long job.
/// </summary>
internal sealed class Precedence : IDisposable
{
    // So a stream of tiny jobs that never ends still leaves the others a tenth of the time.
    private static readonly TimeSpan LeastWork = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(45);

    [ThreadStatic]
    private static long workingSince;

    private readonly ManualResetEventSlim unclaimed = new(initialState: true, spinCount: 0);

    public bool IsClaimed
    {
        get => !unclaimed.IsSet;
        set
        {
            if (value)
            {
                unclaimed.Reset();
            }
            else
            {
                unclaimed.Set();
            }
        }
    }

    /// <summary>Pauses the calling thread, if it has had its share.</summary>
    public void GiveWay()
    {
        if (!IsClaimed)
        {
            return;
        }

        if (workingSince == 0)
        {
            workingSince = Stopwatch.GetTimestamp();
        }
        else if (Stopwatch.GetElapsedTime(workingSince) >= LeastWork)
        {
            unclaimed.Wait(LongestPause);
            workingSince = Stopwatch.GetTimestamp();
        }
    }

    public void Dispose() => unclaimed.Dispose();
}
