using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>Does a worker's reads and writes of a job's row, which cannot be skipped.</summary>
internal sealed partial class Bookkeeper(ILogger<Bookkeeper> logger)
{
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(1);

    /// <summary>Waits out an outage or a full disk.</summary>
    public async Task<T> PersistAsync<T>(Func<Task<T>> step, CancellationToken stopping)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return await step();
            }
            catch (StorageException error) when (error.Fault is StorageFault.Unavailable or StorageFault.Full)
            {
                if (tries % 60 == 0)
                {
                    LogWaiting(error.Message);
                }

                await Task.Delay(Retry, stopping);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "A job is waiting for the database. {Reason}")]
    private partial void LogWaiting(string reason);
}
