using System.Runtime.ExceptionServices;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Concurrency;

/// <summary>
/// Spreads numbered units of work over a run's threads, reporting progress after each. The threads are its own, so
/// the thread pool stays free to answer requests. Which thread takes which unit varies: draw randomness from the
/// unit's number, and combine the workers' states in an order-free way.
/// </summary>
internal static class ParallelWork
{
    public static void ForEach(this RunContext run, int units, Action<int> work) =>
        run.ForEach(units, () => 0, (_, unit) => work(unit));

    /// <summary>Gives each thread one state to reuse for all its units, and returns those states.</summary>
    public static TState[] ForEach<TState>(
        this RunContext run, int units, Func<TState> newState, Action<TState, int> work)
    {
        var states = new TState[Math.Max(1, Math.Min(run.Threads, units))];
        long taken = 0;
        long finished = 0;
        ExceptionDispatchInfo? failure = null;

        var helpers = new Thread[states.Length - 1];
        for (var i = 0; i < helpers.Length; i++)
        {
            var worker = i + 1;
            helpers[i] = new Thread(() => Work(worker)) { IsBackground = true };
            helpers[i].Start();
        }

        Work(0);
        foreach (var helper in helpers)
        {
            helper.Join();
        }

        failure?.Throw();
        return states;

        void Work(int worker)
        {
            try
            {
                var state = states[worker] = newState();
                long unit;
                while (Volatile.Read(ref failure) is null && (unit = Interlocked.Increment(ref taken) - 1) < units)
                {
                    work(state, (int)unit);
                    run.Report((double)Interlocked.Increment(ref finished) / units);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
