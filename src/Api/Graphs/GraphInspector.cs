using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Opens a graph for a request as a job would: within the memory budget and off the thread pool.</summary>
internal sealed class GraphInspector(GraphReader graphs, MemoryBudget memory, CorewalkSettings settings)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public async Task<T> InspectAsync<T>(
        GraphRow graph, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class
    {
        memory.CheckFits(NetworkCache.BytesToOpen(graph));
        return await TryInspectAsync(graph, inspect, Patience, aborted) ?? throw new ProblemException(
            StatusCodes.Status503ServiceUnavailable,
            "Running jobs hold the memory that this graph needs. Try again when they have finished.");
    }

    /// <summary>Null if there has been no memory for the graph for that long.</summary>
    public async Task<T?> TryInspectAsync<T>(
        GraphRow graph, Func<Network, RunContext, T> inspect, TimeSpan patience, CancellationToken aborted)
        where T : class
    {
        using var lease = await memory.ReserveAsync((long)NetworkCache.BytesToOpen(graph), patience, aborted);
        var run = settings.NewRun(aborted);
        return lease is null ? null : await OwnThread.Run(() => inspect(graphs.Load(graph, run), run));
    }
}
