namespace Corewalk.Api.Http;

internal static class OwnThread
{
    /// <summary>Runs long synchronous work off the thread pool, which must stay free to answer requests.</summary>
    public static Task<T> Run<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
