using Corewalk.Api.Http;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Opens a graph for a request as a job would: within the memory budget and off the thread pool.</summary>
internal sealed class GraphInspector(
    GraphReader graphs, JobColumns jobColumns, MemoryBudget memory, Precedence precedence, CorewalkSettings settings)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public Task<T> InspectAsync<T>(GraphRow graph, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class => InspectAsync(graph, extraBytes: 0, inspect, aborted);

    /// <summary>Also gives the graph's node columns, with those of a job's result if one is named.</summary>
    /// <param name="extraBytes">What <paramref name="inspect"/> needs beyond a few numbers a node.</param>
    public async Task<T> InspectAsync<T>(
        GraphRow graph,
        string? jobId,
        Func<Network, IReadOnlyList<NodeColumn>, RunContext, T> inspect,
        CancellationToken aborted,
        double extraBytes = 0)
        where T : class
    {
        var job = jobId is null ? null : await jobColumns.FindAsync(jobId, graph);
        var bytes = extraBytes + (job is null ? 0 : await jobColumns.EstimateBytesAsync(job, graph));
        return await InspectAsync(graph, bytes, WithColumns, aborted);

        T WithColumns(Network network, RunContext run)
        {
            var ofJob = job is null ? [] : jobColumns.Load(job, graph, run);
            return inspect(network, JobColumns.Join(network.Columns, ofJob), run);
        }
    }

    /// <summary>Null if there is no memory for the graph just now.</summary>
    public Task<T?> TryInspectAsync<T>(GraphRow graph, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class => TryInspectAsync(graph, extraBytes: 0, inspect, TimeSpan.Zero, aborted);

    private async Task<T> InspectAsync<T>(
        GraphRow graph, double extraBytes, Func<Network, RunContext, T> inspect, CancellationToken aborted)
        where T : class
    {
        memory.CheckFits(GraphMemory.BytesToOpen(graph) + extraBytes);
        return await TryInspectAsync(graph, extraBytes, inspect, Patience, aborted) ?? throw new ProblemException(
            StatusCodes.Status503ServiceUnavailable,
            "Running jobs hold the memory that this graph needs. Try again when they have finished.");
    }

    private async Task<T?> TryInspectAsync<T>(
        GraphRow graph,
        double extraBytes,
        Func<Network, RunContext, T> inspect,
        TimeSpan patience,
        CancellationToken aborted)
        where T : class
    {
        // A cached graph is in memory already, so only the buffers for working on it are reserved.
        var cached = graphs.FindCached(graph);
        var bytes = extraBytes + (cached is null ? GraphMemory.BytesToOpen(graph) : GraphMemory.ScratchBytes(graph));
        using var lease = await memory.ReserveAsync((long)bytes, patience, aborted);
        var run = settings.NewRun(aborted) with { OnProgress = (_, _) => precedence.GiveWay() };
        return lease is null ? null : await OwnThread.Run(() => inspect(cached ?? graphs.Load(graph, run), run));
    }
}
