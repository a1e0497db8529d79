using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Opens a graph for a request, on the terms of a job: within the memory budget and off the thread pool.</summary>
internal sealed class GraphInspector(GraphReader graphs, MemoryBudget memory, CorewalkSettings settings)
{
    private static readonly TimeSpan MemoryPoll = TimeSpan.FromMilliseconds(100);

    public async Task<T> InspectAsync<T>(GraphRow graph, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class
    {
        memory.CheckFits(NetworkCache.BytesToOpen(graph));
        while (true)
        {
            if (await TryInspectAsync(graph, inspect, aborted) is { } outcome)
            {
                return outcome;
            }

            await Task.Delay(MemoryPoll, aborted);
        }
    }

    /// <summary>Null if there is no memory for the graph just now.</summary>
    public async Task<T?> TryInspectAsync<T>(GraphRow graph, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class
    {
        using var lease = memory.TryReserve((long)NetworkCache.BytesToOpen(graph));
        var run = settings.NewRun(aborted);
        return lease is null ? null : await OwnThread.Run(() => inspect(graphs.Load(graph, run), run));
    }
}
