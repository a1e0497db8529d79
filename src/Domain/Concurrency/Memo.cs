using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Concurrency;

/// <summary>
/// A value that the first run to need it computes for all. Unlike <see cref="Lazy{T}"/> it forgets a canceled
/// attempt, and a run that waits for another can itself be canceled.
/// </summary>
internal sealed class Memo<T>
    where T : class
{
    private readonly Lock gate = new();
    private T? value;

    public T Get(Func<T> compute, RunContext run)
    {
        if (Volatile.Read(ref value) is { } known)
        {
            return known;
        }

        while (!gate.TryEnter(millisecondsTimeout: 50))
        {
            run.Cancellation.ThrowIfCancellationRequested();
        }

        try
        {
            return value ??= compute();
        }
        finally
        {
            gate.Exit();
        }
    }
}
