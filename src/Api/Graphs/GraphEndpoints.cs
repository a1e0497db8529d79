using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Storage;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Graphs;

/// <summary>What can be changed about a stored graph.</summary>
internal sealed record GraphChange
{
    /// <summary>What to call the graph.</summary>
    public required string Name { get; init; }
}

internal static class GraphEndpoints
{
    public static void MapGraphs(this IEndpointRouteBuilder api)
    {
        var graphs = api.MapGroup("/graphs").WithTags("Graphs");
        graphs.MapGet("/", ListAsync).WithSummary("List graphs, newest first");
        graphs.MapGet("/{id}", GetAsync).WithSummary("Get a graph");
        graphs.MapPatch("/{id}", RenameAsync)
            .WithSummary("Rename a graph")
            .WithMetadata(new BodyShape(new GraphChange { Name = "Friendships, 2012" }));
        graphs.MapDelete("/{id}", DeleteAsync).WithSummary("Delete a graph and its experiments");
        graphs.MapGraphContents();
    }

    private static Task<Page<GraphView>> ListAsync(Query<PageQuery> query, Database database) =>
        database.ReadAsync(async db =>
        {
            var rows = await db.Graphs.AsNoTracking()
                .OrderByDescending(graph => graph.CreatedAt)
                .ThenByDescending(graph => graph.Id)
                .Skip(query.Value.Offset)
                .Take(query.Value.Limit)
                .ToListAsync();
            var views = rows.ConvertAll(row => new GraphView(row, row.ListedParameters));
            return new Page<GraphView>(views, await db.Graphs.CountAsync());
        });

    private static async Task<GraphView> GetAsync(string id, GraphReader graphs)
    {
        var row = await graphs.FindAsync(id);
        return new GraphView(row, await graphs.ReadParametersAsync(row));
    }

    private static async Task<GraphView> RenameAsync(
        string id, GraphReader graphs, Database database, HttpRequest request)
    {
        var change = ParameterReader.ReadOptions<GraphChange>(await JsonBody.ReadAsync(request));
        var name = PlainText.Check(change.Name.Trim(), JobRequest.NameField);
        if (name.Length == 0)
        {
            throw new InputException("name must not be blank.", JobRequest.NameField);
        }

        await database.WriteAsync(async db =>
        {
            await db.Graphs
                .Where(graph => graph.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(graph => graph.Name, name));
            await db.Jobs
                .Where(job => job.GraphId == id)
                .ExecuteUpdateAsync(set => set.SetProperty(job => job.GraphName, name));
        });
        return await GetAsync(id, graphs);
    }

    private static async Task<NoContent> DeleteAsync(
        string id, GraphReader graphs, Database database, NetworkCache cache, IJobRelay relay, BlobSweeper sweeper)
    {
        var graph = await graphs.FindAsync(id);
        foreach (var jobId in await database.WriteAsync(db => DeleteRowsAsync(db, graph)))
        {
            relay.Publish(new JobNews(jobId, null));
        }

        cache.Remove(id);

        // The graph is gone whatever happens here, and a later sweep does what this one could not.
        await sweeper.SweepAsync(CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return TypedResults.NoContent();
    }

    /// <summary>Returns the ids of the experiments that went with the graph.</summary>
    private static async Task<List<string>> DeleteRowsAsync(CorewalkDb db, GraphRow graph)
    {
        var jobs = db.Jobs.Where(job => job.GraphId == graph.Id);
        if (await jobs.FirstOrDefaultAsync(job => job.FinishedAt == null) is { } busy)
        {
            throw ProblemException.Conflict(
                $"The {busy.Kind} job {busy.Id} still needs this graph. Wait for it, or cancel it.");
        }

        var finished = jobs.Where(job => job.FinishedAt != null);
        var experiments = finished.Where(job => job.Type == JobType.Experiment);
        var experimentIds = await experiments.Select(job => job.Id).ToListAsync();
        await BlobSweeper.DiscardAsync(db.BlobSets.Where(set =>
            set.Id == graph.BlobSetId || experiments.Any(job => job.BlobSetId == set.Id)));
        await experiments.ExecuteDeleteAsync();

        // The job that made the graph stays, as the recipe for making it again.
        await finished.ExecuteUpdateAsync(job => job
            .SetProperty(row => row.GraphId, (string?)null)
            .SetProperty(row => row.InputGraphId, (string?)null));
        await db.Graphs.Where(row => row.Id == graph.Id).ExecuteDeleteAsync();
        return experimentIds;
    }
}
